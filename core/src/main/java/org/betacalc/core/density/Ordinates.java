package org.betacalc.core.density;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.betacalc.core.AnalysisException;

/** A density or CDF at the values asked for. One value that has no answer spoils no other. */
public final class Ordinates {
  private final List<Level> levels;
  private final int dimension;

  Ordinates(List<Level> levels, int dimension) {
    this.levels = List.copyOf(levels);
    this.dimension = dimension;
  }

  public int size() {
    return levels.size();
  }

  /** Whether {@link #value} has an answer. */
  public boolean hasValue(int index) {
    return levels.get(index).failure().isEmpty();
  }

  /**
   * The density or probability at one of the values.
   *
   * @throws AnalysisException if there is no right answer there
   */
  public double value(int index) {
    Optional<String> failure = levels.get(index).failure();
    if (failure.isPresent()) {
      throw new AnalysisException(AnalysisException.Reason.NOT_APPLICABLE, failure.get());
    }
    return levels.get(index).value();
  }

  /** The estimated error, relative to the density or to the smaller of F and 1 − F. */
  public double relativeError(int index) {
    return levels.get(index).relativeError();
  }

  /** Why the first value without an answer has none, and what to beware of at the worst other. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    levels.stream().flatMap(level -> level.failure().stream()).findFirst().ifPresent(warnings::add);
    List<Level> doubtful =
        levels.stream()
            .filter(level -> level.failure().isEmpty() && !level.warnings(dimension).isEmpty())
            .toList();
    doubtful.stream()
        .max(Comparator.comparingDouble(Level::relativeError))
        .ifPresent(worst -> warnings.addAll(worst.warnings(dimension)));
    if (doubtful.size() > 1) {
      warnings.add(doubtful.size() + " of the " + size() + " values have a doubt of this kind");
    }
    return List.copyOf(warnings);
  }
}
