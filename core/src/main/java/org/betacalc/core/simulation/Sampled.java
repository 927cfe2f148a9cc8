package org.betacalc.core.simulation;

import java.util.List;

/**
 * What a sample says of a result.
 *
 * @param samples how many samples with a value it rests on
 */
public record Sampled<T>(T value, long samples, List<String> warnings) {}
