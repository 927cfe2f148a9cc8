package org.betacalc.sheets.analysis;

/**
 * Marks a record that holds everything that decides a result: a model's fingerprint and the
 * method's settings, never an address. Records of two classes are never equal, so two kinds of
 * result cannot be mixed up.
 *
 * @param <T> the result
 */
@SuppressWarnings("UnusedTypeParameter") // it types what Inquiry.remember gives
public interface CacheKey<T> {}
