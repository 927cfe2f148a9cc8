package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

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

  /** Saved workbooks depend on these lines; add to the file, but change none. */
  @ParameterizedTest
  @CsvFileSource(resources = "/released-functions.txt")
  void aReleasedFunctionOnlyGainsOptionalArgumentsAtItsEnd(String released) {
    CellFunction function = Catalogue.named(released.split(" ", 2)[0]);
    assertThat(signature(function)).matches(Pattern.quote(released) + "( \\[\\w+])*");
  }

  /** A reference has "&" before it, and an optional argument is in brackets. */
  private static String signature(CellFunction function) {
    var signature = new StringBuilder(function.name());
    for (Parameter parameter : function.parameters()) {
      String form =
          parameter.kind() == Parameter.Kind.OPTIONAL
              ? " [%s]"
              : parameter.kind() == Parameter.Kind.REFERENCE ? " &%s" : " %s";
      signature.append(form.formatted(parameter.name()));
    }
    return signature.toString();
  }
}
