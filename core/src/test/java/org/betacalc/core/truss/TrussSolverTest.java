package org.betacalc.core.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.truss.Truss.Member;
import org.betacalc.core.truss.Truss.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrussSolverTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void pullBackAgreesWithDifferencesForEveryNumber(int dimension) {
    var random = new Random(dimension);
    List<Member> members = new ArrayList<>();
    Set<Support> supports = new HashSet<>();
    for (int node = 0; node < 6; node++) {
      for (int other = 0; other < node; other++) {
        members.add(new Member(other + "-" + node, other, node));
      }
      for (int axis = node; axis < dimension; axis++) {
        supports.add(new Support(node, axis));
      }
    }
    var truss = new Truss(dimension, names(6), members, supports);
    double[] numbers = random.doubles(truss.numberCount(), 1, 5).toArray();
    double[] weights = random.doubles(truss.resultCount(), -1, 1).toArray();
    double[] sums = new double[numbers.length];
    TrussSolver solver = TrussSolver.of(truss);
    solver.pullBack(numbers, weights, sums);
    for (int i = 0; i < numbers.length; i++) {
      double difference = 0;
      for (int steps : new int[] {-2, -1, 1, 2}) {
        double step = 1e-3 * steps;
        double extrapolation = Math.abs(steps) == 1 ? 4.0 / 3 : -1.0 / 3;
        double[] moved = numbers.clone();
        moved[i] += step;
        double[] results = new double[weights.length];
        solver.solve(moved, results);
        for (int j = 0; j < results.length; j++) {
          difference += extrapolation * weights[j] * results[j] / (2 * step);
        }
      }
      assertThat(sums[i]).isCloseTo(difference, within(1e-5 * (1 + Math.abs(difference))));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1000, 2e11", "1e-3, 1e-9"})
  void slenderCantileverAgreesWithVirtualWorkInAnyUnits(double size, double modulus) {
    int bays = 100;
    Truss truss = cantilever(bays, true);
    double[] results = new double[truss.resultCount()];
    TrussSolver.of(truss).solve(numbers(truss, size, modulus, 0), results);
    double chords = bays * (2.0 * bays * bays + 1) / 3;
    double web = bays * (1 + 2 * Math.sqrt(2));
    assertThat(results[truss.displacement(2 * bays, 1)])
        .isCloseTo((chords + web - 1) * size / modulus, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "30, 1000, 2e11", "300, 1e-3, 1e-9", "1000, 1.7, 3"})
  void findsAMechanismInAnyUnitsAndAtAnyAngle(int bays, double size, double modulus) {
    Truss truss = cantilever(bays, false);
    TrussSolver solver = TrussSolver.of(truss);
    for (int turn = 0; turn < 20; turn++) {
      double[] numbers = numbers(truss, size, modulus, 0.3 * turn);
      assertThatThrownBy(() -> solver.solve(numbers, new double[truss.resultCount()]))
          .isInstanceOf(AnalysisException.class)
          .hasMessageContaining("mechanism");
    }
  }

  @Test
  void keepsTheMatrixNarrowHoweverTheNodesAreListed() {
    List<Integer> place = new ArrayList<>(IntStream.range(0, 402).boxed().toList());
    Collections.shuffle(place, new Random(1));
    List<Member> members =
        cantilever(200, true).members().stream()
            .map(bar -> new Member(bar.name(), place.get(bar.from()), place.get(bar.to())))
            .toList();
    int[] first = new Numbering(new Truss(2, names(402), members, Set.of())).firstColumn;
    assertThat(IntStream.range(0, first.length).map(row -> row - first[row]).max().orElseThrow())
        .isLessThan(8);
  }

  /** Square bays, with the even nodes below. Unless {@code held}, it can turn about node 0. */
  private static Truss cantilever(int bays, boolean held) {
    List<Member> members = new ArrayList<>(List.of(new Member("post", 0, 1)));
    for (int node = 0; node < 2 * bays; node += 2) {
      members.add(new Member("bottom", node, node + 2));
      members.add(new Member("top", node + 1, node + 3));
      members.add(new Member("diagonal", node + 1, node + 2));
      members.add(new Member("post", node + 2, node + 3));
    }
    Set<Support> supports = new HashSet<>(Set.of(new Support(0, 0), new Support(0, 1)));
    if (held) {
      supports.addAll(Set.of(new Support(1, 0), new Support(1, 1)));
    }
    return new Truss(2, names(2 * bays + 2), members, supports);
  }

  private static double[] numbers(Truss truss, double size, double modulus, double angle) {
    double[] numbers = new double[truss.numberCount()];
    for (int node = 0; node < truss.nodes().size(); node++) {
      int along = node / 2;
      int up = node % 2;
      numbers[truss.coordinate(node, 0)] = size * (along * Math.cos(angle) - up * Math.sin(angle));
      numbers[truss.coordinate(node, 1)] = size * (along * Math.sin(angle) + up * Math.cos(angle));
    }
    for (int member = 0; member < truss.members().size(); member++) {
      numbers[truss.modulus(member)] = modulus;
      numbers[truss.area(member)] = 1;
    }
    numbers[truss.load(truss.nodes().size() - 2, 1)] = 1;
    return numbers;
  }

  private static List<String> names(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }
}
