package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.betacalc.sheets.TestBook;
import org.junit.jupiter.api.Test;

class HypercubeFunctionsTest {
  /** Hong's Example 1, in A3. */
  private final TestBook book =
      new TestBook()
          .row("A1", "=RV(\"normal\";0;1)", "=RV(\"normal\";0;1)")
          .set("A3", "=A1^4+B1^4+A1^2*B1^2");

  @Test
  void theSampleHasAlwaysNRowsAndGivesTheSameEstimates() {
    double[][] rows = Tables.numbers(book.call("=HPCS_SAMPLE(A1:B1;100;5;3)"));
    int distinct = (int) book.eval("=HPCS_COUNT(A3;100;5;3)");
    double mean = 0;
    double square = 0;
    for (int j = 0; j < rows.length; j++) {
      double[] row = rows[j];
      double h = Math.pow(row[0], 4) + Math.pow(row[1], 4) + Math.pow(row[0] * row[1], 2);
      mean += row[2] * h;
      square += row[2] * h * h;
      assertThat(row[2] > 0).isEqualTo(j < distinct);
    }
    assertThat(rows).hasDimensions(100, 3);
    assertThat(rows[99]).containsExactly(rows[distinct - 1][0], rows[distinct - 1][1], 0);
    assertThat(book.eval("=HPCS_MEAN(A3;100;5;3)")).isCloseTo(mean, within(1e-10));
    assertThat(book.eval("=HPCS_SD(A3;100;5;3)"))
        .isCloseTo(Math.sqrt(square - mean * mean), within(1e-10));
  }

  @Test
  void theSeedIsOneByDefault() {
    assertThat(book.eval("=HPCS_MEAN(A3;1000;4)"))
        .isCloseTo(7, within(0.3))
        .isEqualTo(book.eval("=HPCS_MEAN(A3;1000;4;1)"))
        .isNotEqualTo(book.eval("=HPCS_MEAN(A3;1000;4;2)"));
  }

  @Test
  void aLatinHypercubeHasNoWeights() {
    double[][] rows = Tables.numbers(book.call("=LHS_SAMPLE(A1:B1;10)"));
    assertThat(rows).hasDimensions(10, 2);
    assertThat(Arrays.stream(rows).filter(row -> row[1] < 0)).hasSize(5);
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThat(book.error("=HPCS_MEAN(A3;0;3)")).contains("the n is 0");
    assertThat(book.error("=HPCS_MEAN(A3;10;2.5)")).contains("the k is 2.5");
    assertThat(book.error("=LHS_SAMPLE(A1:B1;1E9)")).contains("whole number from 1");
  }
}
