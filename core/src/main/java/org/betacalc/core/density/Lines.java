package org.betacalc.core.density;

import java.util.Arrays;
import java.util.List;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.quadrature.SobolPoints;

/**
 * The parallel lines of one direction. The coordinate along them is the variable that is changed,
 * and the n − 1 coordinates across them are the ones to integrate over.
 */
final class Lines {
  private static final double REACH = 8.5;
  private static final double STEP = 1e-6;
  private static final int COARSEST = 32;
  private static final int FINEST = 512;

  private final Surface surface;
  private final double[] direction;
  private final double[] scan;
  private final double precision;

  private Lines(Surface surface, double[] direction, double[] scan, double precision) {
    this.surface = surface;
    this.direction = direction;
    this.scan = scan;
    this.precision = precision;
  }

  /** The one line of a single variable, scanned in fine steps and on to the end of the doubles. */
  static Lines single(Surface surface, int steps) {
    int outer = 57;
    double[] scan = new double[steps + 1 + 2 * outer];
    Arrays.setAll(scan, j -> REACH * (2.0 * (j - outer) / steps - 1));
    for (int j = 1; j <= outer; j++) {
      scan[outer - j] = -REACH - j / 2.0;
      scan[outer + steps + j] = REACH + j / 2.0;
    }
    return new Lines(surface, new double[] {1}, scan, 1e-13);
  }

  /** Lines scanned in the longest steps that find every turning point on a few trial lines. */
  static Lines along(Surface surface, double[] direction) {
    double[][] trials = new SobolPoints(direction.length - 1, 1, 1).next(8)[0].columns();
    Lines finest = new Lines(surface, direction, scan(FINEST), 1e-9);
    long turns = finest.turnsOn(trials);
    for (int steps = COARSEST; steps < FINEST; steps *= 2) {
      Lines lines = new Lines(surface, direction, scan(steps), finest.precision);
      if (lines.turnsOn(trials) >= turns) {
        return lines;
      }
    }
    return finest;
  }

  Line through(double[] across) {
    double[] origin = origin(across);
    return new Line(
        t -> surface.along(origin, direction, t)[0],
        scan,
        surface.along(origin, direction, scan),
        precision);
  }

  /** The {@link Integrands} of each level in turn, for the line through {@code across}. */
  double[] terms(double[] across, double[] levels, boolean withDensity) {
    Line line = through(across);
    double[] origin = origin(across);
    double[] terms = new double[levels.length * Integrands.COUNT];
    for (int index = 0; index < levels.length; index++) {
      int first = index * Integrands.COUNT;
      List<Line.Crossing> crossings = line.crossings(levels[index]);
      System.arraycopy(line.probabilities(levels[index], crossings), 0, terms, first, 2);
      terms[first + Integrands.UNDEFINED] = line.undefined();
      terms[first + Integrands.TURNING] = line.isMonotone() ? 0 : 1;
      if (withDensity) {
        terms[first + Integrands.FLAT] = line.flatAt(levels[index]);
        for (Line.Crossing crossing : crossings) {
          double density = StandardNormal.density(crossing.t());
          double slope = crossing.continuous() ? slope(origin, crossing.t()) : 0;
          if (slope > 0) {
            terms[first + Integrands.DENSITY] += density / slope;
          } else {
            terms[first + Integrands.JUMP] += density;
          }
        }
      }
    }
    return terms;
  }

  /** |dy/dt|: exact for one variable; with more, differences are faster and good enough. */
  private double slope(double[] origin, double t) {
    double exact = origin.length == 1 ? Math.abs(surface.gradient(new double[] {t})[0]) : 0;
    if (exact > 0) {
      return exact;
    }
    double[] y = surface.along(origin, direction, t - STEP, t + STEP);
    if (Double.isNaN(y[0] + y[1])) {
      y[Double.isNaN(y[0]) ? 0 : 1] = surface.along(origin, direction, t)[0];
      return Math.abs(y[1] - y[0]) / STEP;
    }
    return Math.abs(y[1] - y[0]) / (2 * STEP);
  }

  /** Householder's reflection that takes the last axis to the direction, applied to (across, 0). */
  private double[] origin(double[] across) {
    int last = across.length;
    double[] point = Arrays.copyOf(across, last + 1);
    double[] mirror = direction.clone();
    mirror[last] += Math.copySign(1, direction[last]);
    double share = 2 * Vectors.dot(mirror, point) / Vectors.dot(mirror, mirror);
    Arrays.setAll(point, i -> point[i] - share * mirror[i]);
    return point;
  }

  private long turnsOn(double[][] trials) {
    long turns = 0;
    for (int trial = 0; trial < trials[0].length; trial++) {
      double[] y = surface.along(origin(Vectors.point(trials, trial)), direction, scan);
      for (int j = 1; j + 1 < y.length; j++) {
        turns += Math.abs(scan[j]) < 5 && Line.isTurn(y[j - 1], y[j], y[j + 1]) ? 1 : 0;
      }
    }
    return turns;
  }

  private static double[] scan(int steps) {
    double[] scan = new double[steps + 1];
    Arrays.setAll(scan, j -> REACH * (2.0 * j / steps - 1));
    return scan;
  }
}
