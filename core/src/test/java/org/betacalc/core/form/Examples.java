package org.betacalc.core.form;

import static org.betacalc.core.distribution.Family.NORMAL;

import java.util.Collections;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.model.JointDistribution;

/** The joint distributions that the tests share, most of them from the source papers. */
final class Examples {
  private Examples() {}

  static JointDistribution standard(int dimension) {
    return Nataf.independent(Collections.nCopies(dimension, NORMAL.withMoments(0, 1)));
  }
}
