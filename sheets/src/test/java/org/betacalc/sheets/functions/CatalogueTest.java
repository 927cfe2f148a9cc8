package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;

import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  @Test
  void everyFunctionAndArgumentHasItsOwnNameAndHelp() {
    assertThat(Catalogue.all()).extracting(CellFunction::name).doesNotHaveDuplicates();
    for (CellFunction function : Catalogue.all()) {
      assertThat(function.help()).as(function.name()).endsWith(".");
      assertThat(function.parameters()).extracting(Parameter::name).doesNotHaveDuplicates();
      assertThat(function.parameters()).as(function.name()).allMatch(p -> p.help().endsWith("."));
    }
  }
}
