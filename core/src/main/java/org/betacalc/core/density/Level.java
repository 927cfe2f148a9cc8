package org.betacalc.core.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The integrals over all lines at one value of the response, and how far to trust them. */
final class Level {
  static final double PROMISED = 1e-3;

  private static final double FAR_OFF = 0.25;
  private static final double NEGLIGIBLE = 1e-9;
  private static final double MOST_UNDEFINED = 0.01;

  private final double level;
  private final boolean isDensity;
  private final double[] terms;
  private final double[] errors;

  /** Takes the terms of the level at {@code index} from those of many. */
  Level(double level, boolean isDensity, double[] terms, double[] errors, int index) {
    this.level = level;
    this.isDensity = isDensity;
    this.terms =
        Arrays.copyOfRange(terms, index * Integrands.COUNT, (index + 1) * Integrands.COUNT);
    this.errors =
        Arrays.copyOfRange(errors, index * Integrands.COUNT, (index + 1) * Integrands.COUNT);
  }

  double level() {
    return level;
  }

  /** The term whose relative error counts: the density, or the smaller side of the level. */
  static int decisive(double[] terms, boolean isDensity) {
    if (isDensity) {
      return Integrands.DENSITY;
    }
    return terms[Integrands.BELOW] <= terms[Integrands.ABOVE] ? Integrands.BELOW : Integrands.ABOVE;
  }

  double value() {
    return isDensity
        ? term(Integrands.DENSITY)
        : term(Integrands.BELOW) / (term(Integrands.BELOW) + term(Integrands.ABOVE));
  }

  double tail() {
    return Math.min(term(Integrands.BELOW), term(Integrands.ABOVE));
  }

  double relativeError() {
    return error() == 0 ? 0 : error() / size();
  }

  /** The other estimate, if it is far more precise and lies within this one's error. */
  Level sharpenedBy(Level other) {
    boolean agrees = Math.abs(size() - other.size()) <= 1.5 * error() + other.error();
    return agrees && other.size() > 0 && 4 * other.error() < error() ? other : this;
  }

  /** Of two estimates the more precise; but if they disagree, the smaller has missed a region. */
  Level orBetter(Level other) {
    if (Math.abs(size() - other.size()) > 2 * (error() + other.error())) {
      return size() > other.size() ? this : other;
    }
    return other.size() > 0 && other.relativeError() < relativeError() ? other : this;
  }

  /** Why there is no answer, if there is none. */
  Optional<String> failure() {
    double undefined = term(Integrands.UNDEFINED);
    if (undefined > MOST_UNDEFINED || (undefined > NEGLIGIBLE && undefined > tail() / 2)) {
      return Optional.of(
          say(
              "the result has no value in a share of %.2g of the outcomes, too much to leave out at"
                  + " %s; make its formulas hold there, or give a spline a wider range of inputs",
              undefined));
    }
    if (term(Integrands.FLAT) > NEGLIGIBLE) {
      return Optional.of(
          say(
              "in a share of at least %.2g of the outcomes the result is exactly %s, so it has no"
                  + " density there; use the CDF",
              term(Integrands.FLAT)));
    }
    if (Double.isInfinite(value())) {
      return Optional.of(
          "the result turns round at "
              + text()
              + ", where its density jumps or is infinite; use the CDF or a value beside it");
    }
    if (!(relativeError() <= FAR_OFF) && !(tail() < NEGLIGIBLE)) {
      return Optional.of(
          "the integration does not settle at "
              + text()
              + "; the result is too rough, or that value too rare, so use a simulation");
    }
    return Optional.empty();
  }

  List<String> warnings(int dimension) {
    List<String> warnings = new ArrayList<>();
    if (relativeError() > PROMISED && (isDensity || error() > 1e-12)) {
      warnings.add(
          say(
              "the integration has settled only to a relative error of about %.0e at %s",
              relativeError()));
    }
    if (term(Integrands.UNDEFINED) > Math.max(1e-15, 1e-5 * tail())) {
      warnings.add(
          say(
              "the result has no value in a share of %.2g of the outcomes, so the answer at %s holds"
                  + " only if it keeps its trend there",
              term(Integrands.UNDEFINED)));
    }
    if (isDensity && size() == 0 && term(Integrands.JUMP) > NEGLIGIBLE) {
      warnings.add("the result jumps over " + text() + ", so its density there is 0; use the CDF");
    } else if (size() == 0 && dimension > 1 && term(Integrands.TURNING) > NEGLIGIBLE) {
      warnings.add(
          "no outcome was found to reach " + text() + ", but rare ones may have been missed");
    }
    return warnings;
  }

  private double size() {
    return term(decisive(terms, isDensity));
  }

  private double error() {
    return errors[decisive(terms, isDensity)];
  }

  private double term(int term) {
    return terms[term];
  }

  private String say(String format, double figure) {
    return String.format(Locale.ROOT, format, figure, text());
  }

  private String text() {
    return String.valueOf((float) level).replaceFirst("\\.0$", "");
  }
}
