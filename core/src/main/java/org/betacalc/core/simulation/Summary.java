package org.betacalc.core.simulation;

/** The mean, the standard deviation and the extremes of a sample. */
public record Summary(double mean, double sd, double min, double max) {}
