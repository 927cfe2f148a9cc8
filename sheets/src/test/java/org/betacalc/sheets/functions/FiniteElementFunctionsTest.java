package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.betacalc.sheets.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiniteElementFunctionsTest {
  private static final String TRUSS = "D1:F5;H1:L4;N1:O3;Q1:S1";

  /** Three bars hang from a ceiling, one upright and two at 3 in 4: their stiffness is 0.506 EA. */
  private final TestBook book =
      new TestBook()
          .set("A1", "=RV(\"lognormal\";2000;200)")
          .set("A2", "=RV(\"gumbel\";100;20)")
          .row("D1", "node", "x", "y")
          .row("D2", "a", -3, 4)
          .row("D3", "b", 0, 4)
          .row("D4", "c", 3, 4)
          .row("D5", "tip", 0, 0)
          .row("H1", "member", "from", "to", "E", "A")
          .row("H2", 1, "a", "tip", "=A1", 1)
          .row("H3", 2, "B", "tip", "=A1", 1)
          .row("H4", 3, "c", "tip", "=A1", 1)
          .row("N1", "a", "xy")
          .row("N2", "b", "pinned")
          .row("N3", "c", "XY")
          .row("Q1", "tip", 0, "=-A2")
          .set("B1", "=0.2+TRUSS_DISP(" + TRUSS + ";\"tip\";\"y\")")
          .set("B2", "=0.2-A2/(0.506*A1)");

  @Test
  void aPlaneTrussAgreesWithItsClosedFormInEveryMethod() {
    assertThat(book.number("B1")).isCloseTo(book.number("B2"), within(1e-13));
    assertThat(book.eval("=TRUSS_FORCE(" + TRUSS + ";2)")).isCloseTo(25 / 0.506, within(1e-9));
    assertThat(book.eval("=FORM_BETA(B1)")).isCloseTo(book.eval("=FORM_BETA(B2)"), within(1e-8));
    assertThat(book.eval("=SIM_PF(B1;\"mc\";0.1)")).isEqualTo(book.eval("=SIM_PF(B2;\"mc\";0.1)"));
  }

  @Test
  void anUnknownNodeAndAMechanismAreNamed() {
    assertThat(book.set("J3", "top").error("=FORM_BETA(B1)")).startsWith("J3: ").contains("top");
    assertThat(book.set("J3", "tip").set("O3", "y").set("O1", "y").error("=FORM_BETA(B1)"))
        .contains("mechanism", "node");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "x, X", "yes, ✓", "' x + y ', "})
  void supportsAreReadAsFlagsOrAsOneWord(String first, String second) {
    double expected = book.number("B2");
    book.row("N1", "node", "ux", "uy").row("N2", "a", first, second);
    book.row("N3", "b", 1, 1).row("N5", "c", "pinned");
    assertThat(book.eval("=0.2+TRUSS_DISP(D1:F5;H1:L4;N1:P5;Q1:S1;\"tip\";\"y\")"))
        .isCloseTo(expected, within(1e-13));
  }

  @Test
  void aSupportThatCannotBeReadIsNamed() {
    assertThat(book.set("O2", "roller").error("=FORM_BETA(B1)"))
        .startsWith("O2: ")
        .contains("roller");
    assertThat(book.set("O2", "xy").set("N1", "aa").error("=FORM_BETA(B1)")).startsWith("N1: ");
  }

  @Test
  void aSplineDoesNotExtrapolate() {
    assertThat(book.eval("=TDF_SPLINE(2.5;{3;1;4;2};{27;1;64;8})"))
        .isCloseTo(15.625, within(1e-12));
    assertThat(book.error("=TDF_SPLINE(4.5;{3;1;4;2};{27;1;64;8})")).contains("4.5");
  }
}
