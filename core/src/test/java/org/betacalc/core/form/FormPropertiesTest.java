package org.betacalc.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Family;

class FormPropertiesTest {
  private static final List<Family> FAMILIES =
      List.of(Family.NORMAL, Family.LOGNORMAL, Family.GUMBEL, Family.WEIBULL, Family.FRECHET);
  private static final List<Integer> AS_GIVEN = List.of(0, 1, 2, 3);
  private static final double[] SAME_UNITS = {1, 1, 1, 1};

  @Property(seed = "11", tries = 25)
  void betaDoesNotDependOnTheUnits(@ForAll long seed) {
    double[] units = new Random(seed).doubles(4, -12, 12).map(e -> Math.pow(10, e)).toArray();
    assertThat(solve(seed, AS_GIVEN, units).beta())
        .isCloseTo(solve(seed, AS_GIVEN, SAME_UNITS).beta(), within(1e-7));
  }

  @Property(seed = "12", tries = 25)
  void betaAndImportanceDoNotDependOnTheOrder(@ForAll long seed) {
    List<Integer> order = new ArrayList<>(AS_GIVEN);
    Collections.shuffle(order, new Random(seed));
    DesignPoint plain = solve(seed, AS_GIVEN, SAME_UNITS);
    DesignPoint shuffled = solve(seed, order, SAME_UNITS);
    assertThat(shuffled.beta()).isCloseTo(plain.beta(), within(1e-7));
    for (int i = 0; i < order.size(); i++) {
      assertThat(shuffled.importance()[i])
          .isCloseTo(plain.importance()[order.get(i)], within(1e-5));
    }
  }

  /** A strength times an area, less two loads, with families and scatter drawn from the seed. */
  private static DesignPoint solve(long seed, List<Integer> order, double[] units) {
    var random = new Random(seed);
    double[] means = {20, 10, 50, 60};
    List<Distribution> marginals = new ArrayList<>();
    for (int i = 0; i < means.length; i++) {
      double mean = means[i] * units[i];
      Family family = FAMILIES.get(random.nextInt(FAMILIES.size()));
      marginals.add(family.withMoments(mean, mean * (0.05 + 0.15 * random.nextDouble())));
    }
    double rho = 0.5 * random.nextDouble();
    double[][] pearson = new double[4][4];
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        pearson[i][j] = Math.pow(rho, Math.abs(order.get(i) - order.get(j)));
      }
    }
    var joint = Nataf.of(order.stream().map(marginals::get).toList(), pearson);
    return Form.withDefaults()
        .solve(
            joint,
            x -> {
              double[] y = new double[4];
              Arrays.setAll(y, i -> x[order.indexOf(i)] / units[i]);
              return units[0] * (y[0] * y[1] - y[2] - y[3]);
            })
        .nearest();
  }
}
