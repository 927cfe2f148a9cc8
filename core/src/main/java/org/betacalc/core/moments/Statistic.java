package org.betacalc.core.moments;

/** A figure that sums up the distribution of a response. */
public enum Statistic {
  MEAN("mean", 1),
  SD("sd", 2),
  SKEWNESS("skewness", 3),
  /** 3 for a normal variable. */
  KURTOSIS("kurtosis", 4);

  private final String label;
  private final int order;

  Statistic(String label, int order) {
    this.label = label;
    this.order = order;
  }

  /** The order of the highest moment that it needs. */
  public int order() {
    return order;
  }

  String label() {
    return label;
  }
}
