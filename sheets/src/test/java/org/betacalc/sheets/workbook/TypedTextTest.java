package org.betacalc.sheets.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\" 355 \"|355", "\u00a012.5|12.5", "12,5|12.5", "0,125|0.125", "7%|0.07", "7,5 %|0.075",
        "−3|-3", "+.5|0.5", "2,1E5|210000", "1,234.5|1234.5", "1.234,5|1234.5", "1 234|1234",
        "1'234.5|1234.5", "1,234,567|1234567", "1234,567|1234.567", "5.|5"
      })
  void readsNumbersStoredAsText(String text, double expected) {
    assertThat(TypedText.asNumber(Value.of(text), "the mean", null)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,234|ambiguous",
        "12.500|ambiguous",
        "12 kN|type a number",
        "1,2,3|type a number",
        "1.2.3|type a number",
        "1 2|type a number",
        "1e999|#NUM!",
        "' '|empty",
        "NaN|type a number"
      })
  void refusesTheRest(String text, String cause) {
    assertThatThrownBy(() -> TypedText.asNumber(Value.of(text), "the mean", null))
        .isInstanceOf(SheetException.class)
        .hasMessageContaining(cause);
  }
}
