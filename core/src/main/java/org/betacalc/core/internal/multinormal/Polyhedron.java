package org.betacalc.core.internal.multinormal;

import static org.betacalc.core.distribution.StandardNormal.cdf;
import static org.betacalc.core.distribution.StandardNormal.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.betacalc.core.Deadline;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.internal.algebra.Vectors;

/**
 * The normal content of an intersection of half-spaces, by Genz's separation of variables on a
 * lattice. The coordinates are shifted as in Botev's minimax tilting, which keeps the relative
 * error small far in the tail. There may be more planes than dimensions.
 */
public final class Polyhedron {
  private static final int SHIFTS = 8;
  private static final double DEPENDENT = 1e-7;

  /** A probability and its standard error. */
  public record Estimate(double value, double error) {}

  /** A plane in a basis in which it has no part in the coordinates after its level. */
  private static final class Face {
    final double beta;
    final double[] rest;
    final double[] coefficients;

    Face(double beta, double[] normal, int size) {
      this.beta = beta;
      rest = normal.clone();
      coefficients = new double[size];
    }

    double threshold(double[] y, int level) {
      double threshold = beta;
      for (int j = 0; j < level; j++) {
        threshold -= coefficients[j] * y[j];
      }
      return threshold;
    }
  }

  /** The faces that bound each coordinate, given the earlier ones. */
  private final List<List<Face>> levels = new ArrayList<>();

  private final double[] tilt;

  /**
   * The points u with {@code normals[j]}·u ≥ {@code betas[j]} for each j; the normals are unit
   * vectors.
   */
  public Polyhedron(double[] betas, double[][] normals) {
    int size = betas.length;
    List<Face> open =
        new ArrayList<>(
            IntStream.range(0, size).mapToObj(j -> new Face(betas[j], normals[j], size)).toList());
    double[] means = new double[size];
    tilt = new double[size];
    while (!open.isEmpty()) {
      int level = levels.size();
      Face tightest =
          Collections.max(
              open,
              Comparator.comparingDouble(f -> f.threshold(means, level) / Vectors.norm(f.rest)));
      double[] axis = Vectors.unit(tightest.rest);
      for (Face face : open) {
        face.coefficients[level] = Vectors.dot(face.rest, axis);
        Vectors.add(face.rest, -face.coefficients[level], axis);
      }
      List<Face> closed = new ArrayList<>(List.of(tightest));
      open.remove(tightest);
      open.stream().filter(face -> Vectors.norm(face.rest) < DEPENDENT).forEach(closed::add);
      open.removeAll(closed);
      levels.add(closed);
      means[level] = truncatedMean(bound(means, level, 1), bound(means, level, -1));
    }
    findTilt();
  }

  /**
   * Integrates until the error is below either tolerance, or the work is spent.
   *
   * @param work about the most coordinates to draw
   */
  public Estimate content(double absolute, double relative, long work, Deadline deadline) {
    int rank = levels.size();
    double[] generator = new double[rank];
    for (int k = 0, prime = 2; k < rank; k++, prime = Primes.nextPrime(prime + 1)) {
      generator[k] = Math.sqrt(prime) % 1;
    }
    var random = new Random(rank);
    double[][] points = new double[SHIFTS][];
    for (int shift = 0; shift < SHIFTS; shift++) {
      points[shift] = random.doubles(rank).toArray();
    }
    double[] sums = new double[SHIFTS];
    for (long done = 0, count = 32; ; done = count, count *= 2) {
      deadline.check("the integration of the multinormal probability");
      for (int shift = 0; shift < SHIFTS; shift++) {
        for (long i = done; i < count; i++) {
          for (int k = 0; k < rank; k++) {
            points[shift][k] += generator[k] - (points[shift][k] + generator[k] >= 1 ? 1 : 0);
          }
          sums[shift] += weight(points[shift]);
        }
      }
      Estimate estimate = average(sums, count);
      boolean accurate = estimate.error <= Math.max(absolute, relative * estimate.value);
      if ((accurate && (estimate.value > 0 || count >= 1024)) || 2 * count * SHIFTS * rank > work) {
        return estimate;
      }
    }
  }

  private static Estimate average(double[] sums, long count) {
    // Scaled, as the squares of small probabilities underflow.
    double scale = Math.max(Vectors.norm(sums), Double.MIN_NORMAL);
    var statistics = new SummaryStatistics();
    for (double sum : sums) {
      statistics.addValue(sum / scale);
    }
    double error = statistics.getStandardDeviation() / Math.sqrt(SHIFTS);
    return new Estimate(statistics.getMean() * scale / count, error * scale / count);
  }

  private double weight(double[] lattice) {
    double[] y = new double[lattice.length];
    double logWeight = 0;
    for (int k = 0; k < y.length; k++) {
      double lower = bound(y, k, 1) - tilt[k];
      double upper = bound(y, k, -1) - tilt[k];
      // In the lower tail Φ keeps its digits.
      int side = lower > -upper ? -1 : 1;
      double from = cdf(side > 0 ? lower : -upper);
      double mass = cdf(side > 0 ? upper : -lower) - from;
      if (!(mass > Double.MIN_NORMAL)) {
        return 0;
      }
      if (k < y.length - 1) {
        double share = Math.max(1e-15, Math.min(1 - 1e-15, Math.abs(2 * lattice[k] - 1)));
        y[k] = tilt[k] + side * StandardNormal.quantile(from + share * mass);
      }
      logWeight += Math.log(mass) + tilt[k] * (tilt[k] / 2 - y[k]);
    }
    return Math.exp(logWeight);
  }

  /** The lower (side 1) or upper (side −1) bound of a coordinate. */
  private double bound(double[] y, int level, int side) {
    double tightest = Double.NEGATIVE_INFINITY;
    for (Face face : levels.get(level)) {
      double coefficient = side * face.coefficients[level];
      if (coefficient > 0) {
        tightest = Math.max(tightest, face.threshold(y, level) / coefficient);
      }
    }
    return side * tightest;
  }

  /** Seeks Botev's saddle point by damped iteration; any tilt leaves the integral as it is. */
  private void findTilt() {
    int rank = levels.size();
    double[] y = new double[rank];
    double[] pulls = new double[rank];
    double change = 1;
    for (int round = 0; round < 300 && change > 1e-3; round++) {
      for (int k = 0; k < rank; k++) {
        pulls[k] = truncatedMean(bound(y, k, 1) - tilt[k], bound(y, k, -1) - tilt[k]);
        y[k] = tilt[k] + pulls[k];
      }
      change = 0;
      for (int j = 0; j < rank; j++) {
        double wanted = 0;
        for (int k = j + 1; k < rank; k++) {
          double[] coefficients = governing(y, k, pulls[k]).coefficients;
          wanted += pulls[k] * coefficients[j] / coefficients[k];
        }
        change = Math.max(change, Math.abs(wanted - tilt[j]));
        tilt[j] += Math.max(-1, Math.min(1, (wanted - tilt[j]) / (2 + round / 10.0)));
      }
    }
    if (!(change < 0.1)) {
      Arrays.fill(tilt, 0);
    }
  }

  /** The face that pushes a coordinate in the direction of {@code pull}. */
  private Face governing(double[] y, int level, double pull) {
    return levels.get(level).stream()
        .filter(face -> face.coefficients[level] * pull > 0)
        .max(
            Comparator.comparingDouble(
                f -> f.threshold(y, level) / Math.abs(f.coefficients[level])))
        .orElse(levels.get(level).get(0));
  }

  private static double truncatedMean(double lower, double upper) {
    if (lower < -upper) {
      return -truncatedMean(-upper, -lower);
    }
    double mass = cdf(-lower) - cdf(-upper);
    return mass > 1e-290 ? (density(lower) - density(upper)) / mass : lower;
  }
}
