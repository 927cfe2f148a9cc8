package org.betacalc.core.internal.search;

import java.util.List;
import org.betacalc.core.internal.limitstate.LimitState;

/**
 * What a search has found.
 *
 * @param points those that matter, nearest first; none if no point beyond the limit state was met
 * @param guideEvaluations those of the margin without its rounding, which its own limit state
 *     counted
 */
public record SearchResult(
    LimitState state, List<Candidate> points, List<String> warnings, long guideEvaluations) {}
