package org.betacalc.sheets.report;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A system of margins that the workbook sets up with SYSTEM_BETA.
 *
 * @param kind "series" or "parallel", as the workbook spells it
 */
public record SystemResult(
    String place,
    String kind,
    Target target,
    OptionalDouble beta,
    Verdict verdict,
    List<String> warnings) {

  public String title() {
    return kind + " system (" + place + ")";
  }
}
