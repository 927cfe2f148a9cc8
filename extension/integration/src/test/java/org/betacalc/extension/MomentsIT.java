package org.betacalc.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.betacalc.extension.tooling.office.Book;
import org.junit.jupiter.api.Test;

/** An example of each paper on moments and densities, typed as cell formulas. */
class MomentsIT extends InCalc {
  /** The case zn-ex3-product-3. */
  @Test
  void zhouAndNowaksBeam() {
    double[] means = {1260, 250, 770, 0.55, 30, 250};
    double[] sds = {63, 17.5, 10, 0.055, 4.5, 5};
    Book book = newBook();
    for (int row = 1; row <= means.length; row++) {
      book.setRow(
          "A" + row, means[row - 1], sds[row - 1], "=RV(\"lognormal\";A%1$s;B%1$s)".formatted(row));
    }
    book.set("C8", "=C1*C2*C3-C4*C1^2*C2^2/(C5*C6)")
        .setRow("A9", "=PE_MEAN(C8;\"product\";3)", "=PE_SD(C8;\"product\";3)/A9", "=PE_MEAN(C8)");
    assertThat(book.number("A9")).isCloseTo(235053643.9475, within(0.2));
    assertThat(book.number("B9")).isCloseTo(0.08465971249779, within(8e-11));
    assertThat(book.number("C9")).isCloseTo(235051631.822, within(0.2));
  }

  /** The cases hong-mean-s2 and hong-s2-k5-n100. */
  @Test
  void hongsQuartic() {
    Book book =
        newBook()
            .setRow("A1", "=RV(\"normal\";0;1)", "=RV(\"normal\";0;1)", "=A1^4+B1^4+A1^2*B1^2")
            .setRow("A2", "=PE_MEAN(C1)", "=PE_MEAN(C1;\"tensor\";2)", "=PE_MEAN(C1;\"tensor\";3)")
            .setRow("A3", "=HPCS_MEAN(C1;100;5)", "=HPCS_COUNT(C1;100;5)")
            .setArray("E1:G100", "=HPCS_SAMPLE(A1:B1;100;5)")
            .set("C3", "=SUMPRODUCT(G1:G100;E1:E100^4+F1:F100^4+E1:E100^2*F1:F100^2)");
    assertThat(book.number("A2")).isCloseTo(7, within(7e-12));
    assertThat(book.number("B2")).isCloseTo(3, within(3e-12));
    assertThat(book.number("C2")).isCloseTo(7, within(7e-12));
    assertThat(book.number("A3")).isCloseTo(7, within(2.821));
    assertThat(book.number("B3")).isCloseTo(13.29, within(6.0));
    assertThat(book.number("C3")).isCloseTo(book.number("A3"), within(1e-10));
  }

  /** The case kadry-crane-method. */
  @Test
  void kadryAndElHamisCrane() {
    Book book =
        newBook()
            .setRow("A1", "=RV(\"uniform\";200;200/SQRT(12))", "=2.1117/A1", 0.015, 0.03)
            .setArray("C2:D2", "=TDF_CDF(B1;C1:D1)")
            .set("C3", "=TDF_PDF(B1;C1)");
    assertThat(book.number("C2")).isCloseTo(0.7961, within(1e-9));
    assertThat(book.number("D2")).isEqualTo(1);
    assertThat(book.number("C3")).isCloseTo(46.92666666667, within(1e-7));
  }
}
