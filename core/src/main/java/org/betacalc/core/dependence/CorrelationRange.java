package org.betacalc.core.dependence;

/** The least and the largest Pearson correlation that two distributions can have. */
public record CorrelationRange(double min, double max) {}
