package org.betacalc.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResponseTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1e-15, 1e-12, -1e-9, 1e-6, 0.5})
  void theDefaultGradientHoldsNearZero(double x) {
    double[] gradient = new double[2];
    for (Response response :
        List.<Response>of(
            p -> 3 + 2 * p[0] - p[1], p -> (7 + 2 * p[0]) - 7, p -> 2 * Math.exp(p[0] - x))) {
      response.valueAndGradient(new double[] {x, 3}, gradient);
      assertThat(gradient[0]).isCloseTo(2, within(1e-6));
    }
  }

  @Test
  void andForAVariableWhoseOwnScaleIsTiny() {
    double[] gradient = new double[1];
    Response ofPermeability = k -> 1e-12 / k[0];
    ofPermeability.valueAndGradient(new double[] {1e-12}, gradient);
    assertThat(gradient[0]).isCloseTo(-1e12, withinPercentage(1e-6));
  }
}
