package org.betacalc.sheets.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.betacalc.core.dependence.DependenceException;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.sheets.workbook.SheetException;
import org.jspecify.annotations.Nullable;

/** How the variables of a model vary together. Worked out when first asked for. */
public final class Dependence {
  private final List<NamedVariable> variables;
  private final List<Correlation> correlations;
  private @Nullable JointDistribution joint;

  /** The Pearson correlation of the variables at two places of x. */
  public record Correlation(int first, int second, double rho) {}

  Dependence(List<NamedVariable> variables, List<Correlation> correlations) {
    this.variables = variables;
    this.correlations = correlations;
  }

  /** The correlations that the user gave, other than 0. */
  public List<Correlation> correlations() {
    return correlations;
  }

  public synchronized JointDistribution joint() {
    if (joint == null) {
      List<Distribution> marginals =
          variables.stream().map(named -> named.variable().distribution()).toList();
      if (variables.stream().anyMatch(named -> named.variable().isConditional())) {
        throw new SheetException("a variable's distribution depends on another variable");
      }
      try {
        joint =
            correlations.isEmpty() ? Nataf.independent(marginals) : Nataf.of(marginals, pearson());
      } catch (DependenceException problem) {
        throw named(problem);
      }
    }
    return joint;
  }

  /** Throws unless the variables can have the correlations given. */
  public void requireValid() {
    if (!correlations.isEmpty()) {
      joint();
    }
  }

  boolean isThreadSafe() {
    return variables.stream().allMatch(named -> named.variable().definition().isThreadSafe());
  }

  private double[][] pearson() {
    double[][] matrix = new double[variables.size()][variables.size()];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] = 1;
    }
    for (Correlation pair : correlations) {
      matrix[pair.first][pair.second] = pair.rho;
      matrix[pair.second][pair.first] = pair.rho;
    }
    return matrix;
  }

  private SheetException named(DependenceException problem) {
    List<NamedVariable> culprits =
        Arrays.stream(problem.variables()).mapToObj(variables::get).toList();
    if (culprits.isEmpty()) {
      return new SheetException(String.valueOf(problem.getMessage()));
    }
    String names =
        culprits.stream()
            .limit(6)
            .map(NamedVariable::describe)
            .collect(Collectors.joining(" and "));
    return new SheetException(
        culprits.get(0).variable().cell(), "for " + names + ", " + problem.getMessage());
  }
}
