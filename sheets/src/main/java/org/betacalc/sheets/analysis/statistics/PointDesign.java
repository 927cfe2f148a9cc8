package org.betacalc.sheets.analysis.statistics;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.betacalc.core.Deadline;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.moments.MomentEstimate;
import org.betacalc.core.moments.PointEstimates;
import org.betacalc.core.moments.Rule;
import org.betacalc.core.moments.WeightedPoints;
import org.betacalc.core.sampling.Hypercube;
import org.betacalc.sheets.analysis.CacheKey;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.compiler.graph.Fingerprint;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;

/** A way to place weighted points among the outcomes of the variables. */
public sealed interface PointDesign {
  WeightedPoints place(JointDistribution joint, Deadline deadline);

  /** A rule of point estimates, with the {@code points} of each variable if it takes them. */
  record ByRule(Rule rule, int points) implements PointDesign {
    @Override
    public WeightedPoints place(JointDistribution joint, Deadline deadline) {
      return estimates(deadline).points(joint);
    }

    /** An estimate for a result, remembered under its key, with its warnings passed on. */
    <K extends Record & CacheKey<MomentEstimate>> double estimate(
        Inquiry inquiry,
        CellAddress result,
        Function<Fingerprint, K> key,
        BiFunction<PointEstimates, SheetModel, MomentEstimate> work) {
      SheetModel model = inquiry.model(result);
      MomentEstimate estimate =
          inquiry.remember(
              key.apply(model.fingerprint()),
              () -> work.apply(estimates(inquiry.deadline()), model));
      inquiry.warn(estimate.warnings());
      return estimate.value();
    }

    private PointEstimates estimates(Deadline deadline) {
      return PointEstimates.withDefaults().withRule(rule).withPoints(points).withDeadline(deadline);
    }
  }

  /** A Latin hypercube. */
  record Latin(int size, long seed) implements PointDesign {
    @Override
    public WeightedPoints place(JointDistribution joint, Deadline deadline) {
      return Hypercube.ofSize(size).withSeed(seed).withDeadline(deadline).latin(joint);
    }
  }

  /** Hong's hypercube of {@code k} point concentrations a variable. */
  record Concentrated(int size, int k, long seed) implements PointDesign {
    @Override
    public WeightedPoints place(JointDistribution joint, Deadline deadline) {
      return Hypercube.ofSize(size)
          .withSeed(seed)
          .withDeadline(deadline)
          .ofConcentrations(joint, k);
    }
  }
}
