package org.betacalc.extension;

import static org.assertj.core.api.Assertions.assertThat;

import org.betacalc.extension.tooling.office.Book;
import org.junit.jupiter.api.Test;

/** How calls and results cross between Calc and the engine. */
class AddInIT extends InCalc {
  @Test
  void aVariableShowsItsMeanAndIsStoredUnderTheFrozenName() {
    Book book = newBook().type("A1", "=rv(\"lognormal\";355;25)");

    assertThat(book.number("A1")).isEqualTo(355);
    assertThat(book.formula("A1")).isEqualTo("=ORG.BETACALC.ADDIN.RV(\"lognormal\";355;25)");
  }
}
