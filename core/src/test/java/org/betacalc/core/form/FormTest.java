package org.betacalc.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Family;
import org.junit.jupiter.api.Test;

class FormTest {
  @Test
  void lognormalResistanceAndLoadHaveAClosedForm() {
    var joint =
        Nataf.independent(
            List.of(Family.LOGNORMAL.withMoments(200, 20), Family.LOGNORMAL.withMoments(100, 10)));
    DesignPoint point = Form.withDefaults().solve(joint, x -> x[0] - x[1]).nearest();
    assertThat(point.beta()).isCloseTo(Math.log(2) / Math.sqrt(2 * Math.log(1.01)), within(1e-9));
    assertThat(point.alpha()).containsExactly(new double[] {-0.7071068, 0.7071068}, within(1e-6));
  }
}
