package org.betacalc.sheets.survey;

import java.util.List;
import java.util.OptionalDouble;
import org.betacalc.sheets.assessment.Target;
import org.betacalc.sheets.assessment.Verdict;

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
