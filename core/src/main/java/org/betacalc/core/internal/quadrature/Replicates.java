package org.betacalc.core.internal.quadrature;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Weighted sums, kept apart for each copy of {@link SobolPoints}, whose scatter gives the error of
 * their mean. An instance belongs to one thread.
 */
public final class Replicates {
  private static final double STANDARD_ERRORS = 4;

  private final double[][] sums;
  private final double[] weights;

  public Replicates(int copies, int components) {
    sums = new double[components][copies];
    weights = new double[copies];
  }

  /** Adds terms that are already weighted, and the weight that they carry. */
  public void add(int copy, double[] terms, double weight) {
    weights[copy] += weight;
    for (int c = 0; c < sums.length; c++) {
      sums[c][copy] += terms[c];
    }
  }

  /** The weighted mean of each component. */
  public double[] integral() {
    double weight = Arrays.stream(weights).sum();
    return Arrays.stream(sums).mapToDouble(row -> Arrays.stream(row).sum() / weight).toArray();
  }

  /** Four standard errors of each component, which eight copies exceed once in 200 times. */
  public double[] error() {
    double[] errors = new double[sums.length];
    for (int c = 0; c < errors.length; c++) {
      double[] means = sums[c].clone();
      Arrays.setAll(means, copy -> means[copy] / weights[copy]);
      errors[c] = STANDARD_ERRORS * Math.sqrt(StatUtils.variance(means) / means.length);
    }
    return errors;
  }
}
