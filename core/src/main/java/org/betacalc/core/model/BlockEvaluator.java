package org.betacalc.core.model;

/** Evaluates many points at a time. It owns working memory, so it belongs to one thread. */
@FunctionalInterface
public interface BlockEvaluator {
  /**
   * Fills the first {@code count} of {@code values}, with NaN where there is no value.
   *
   * @param columns {@code columns[i][point]} is variable i; left unchanged
   */
  void evaluate(double[][] columns, double[] values, int count);
}
