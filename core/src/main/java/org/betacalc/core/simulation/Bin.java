package org.betacalc.core.simulation;

/** A class of a histogram: the {@code count} samples from {@code from} up to {@code to}. */
public record Bin(double from, double to, long count) {}
