package org.betacalc.core.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.betacalc.core.distribution.Family;
import org.betacalc.core.model.JointDistribution;

class TransformationPropertiesTest {
  private static final int SIZE = 4;

  @Property(seed = "3", tries = 60)
  void theTransformationAndItsInverseAgree(@ForAll long seed, @ForAll boolean conditional) {
    var random = new Random(seed);
    JointDistribution joint = joint(random, conditional);
    double[] u = random.doubles(SIZE, -2.5, 2.5).toArray();
    assertThat(joint.toStandard(joint.toPhysical(u))).containsExactly(u, within(1e-8));
    double[][] columns = new double[SIZE][1];
    joint.toPhysical(new double[][] {{u[0]}, {u[1]}, {u[2]}, {u[3]}}, columns, 1);
    assertThat(new double[] {columns[0][0], columns[1][0], columns[2][0], columns[3][0]})
        .containsExactly(joint.toPhysical(u), within(1e-8));
  }

  @Property(seed = "4", tries = 60)
  void theJacobianAgreesWithDifferences(@ForAll long seed, @ForAll boolean conditional) {
    var random = new Random(seed);
    JointDistribution joint = joint(random, conditional);
    double[] u = random.doubles(SIZE, -2.5, 2.5).toArray();
    double[] ofLast = joint.tangentAt(u).pullBack(new double[] {0, 0, 0, 1});
    for (int i = 0; i < SIZE; i++) {
      double[] moved = u.clone();
      moved[i] += 1e-5;
      double above = joint.toPhysical(moved)[SIZE - 1];
      moved[i] -= 2e-5;
      assertThat(ofLast[i])
          .isCloseTo((above - joint.toPhysical(moved)[SIZE - 1]) / 2e-5, within(1e-6));
    }
  }

  /** A chain of correlations, or of variables whose mean is the one before. */
  private static JointDistribution joint(Random random, boolean conditional) {
    List<Conditional> variables = new ArrayList<>();
    double[][] pearson = new double[SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
      Family family = Family.values()[random.nextInt(10)];
      double sd = 0.5 + random.nextDouble();
      int before = i - 1;
      pearson[i][i] = 1;
      if (i > 0 && !conditional) {
        pearson[i][before] = 0.8 * random.nextDouble() - 0.4;
        pearson[before][i] = pearson[i][before];
      }
      variables.add(
          i > 0 && conditional
              ? Conditional.on(x -> family.withMoments(x[before], sd), before)
              : Conditional.marginal(family.withMoments(30, sd)));
    }
    return RandomVector.of(variables, pearson).joint().orElseThrow();
  }
}
