package org.betacalc.core.simulation;

import java.util.List;

/**
 * A simulated probability of failure.
 *
 * @param method the method that gave it, never {@link Method#AUTO}
 * @param beta −Φ⁻¹(Pf); minus infinity if failure is certain
 * @param lower with {@code upper}, a 95% confidence interval of the probability
 * @param cov the coefficient of variation reached, of the smaller of Pf and 1 − Pf
 * @param evaluations of the margin, those of the set-up included
 * @param undefined how many samples gave the margin no value; they count as failures
 */
public record FailureEstimate(
    Method method,
    double probability,
    double beta,
    double lower,
    double upper,
    double cov,
    long evaluations,
    long undefined,
    List<String> warnings) {}
