package org.betacalc.sheets.analysis;

import java.util.List;
import java.util.Optional;
import org.betacalc.sheets.workbook.Value;

/** What a {@link Question} has come to. */
public sealed interface Answer<A> {
  /** The value, unless the question was refused. */
  Optional<A> result();

  /** Why there is no value: the cell, the cause and the cure. */
  Optional<String> problem();

  /** What to beware of in the value. */
  List<String> warnings();

  /** Those of the warnings that concern the model, and so hold for every method. */
  List<String> doubts();

  /** A value with its warnings. */
  record Given<A>(A value, List<String> warnings, List<String> doubts) implements Answer<A> {
    @Override
    public Optional<A> result() {
      return Optional.of(value);
    }

    @Override
    public Optional<String> problem() {
      return Optional.empty();
    }
  }

  /** No right answer can be given; a cell shows the {@code fault}. */
  record Refused<A>(Value.Fault fault, String reason) implements Answer<A> {
    @Override
    public Optional<A> result() {
      return Optional.empty();
    }

    @Override
    public Optional<String> problem() {
      return Optional.of(reason);
    }

    @Override
    public List<String> warnings() {
      return List.of();
    }

    @Override
    public List<String> doubts() {
      return List.of();
    }
  }
}
