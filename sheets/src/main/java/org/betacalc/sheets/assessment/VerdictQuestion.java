package org.betacalc.sheets.assessment;

import java.util.Optional;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Figures;

/**
 * Whether a margin reaches its target. The three methods share one time limit, and the reason for
 * anything but OK is a warning.
 *
 * @param target empty to take the workbook's
 */
public record VerdictQuestion(CellAddress margin, Optional<Target> target)
    implements Question<Verdict> {
  @Override
  public Verdict answer(Inquiry inquiry) {
    Target wanted = target.orElseGet(() -> Target.of(inquiry.workbook(), margin));
    Findings findings = Findings.forVerdict(inquiry, margin);
    Verdict verdict = findings.verdict(wanted);
    if (verdict.grade() == Verdict.Grade.NO_ANSWER) {
      inquiry.warn(verdict.reason());
    } else if (verdict.grade() != Verdict.Grade.OK) {
      inquiry.warn(
          "%s (the target is %s, %s)"
              .formatted(verdict.reason(), Figures.of(wanted.beta(), 3), wanted.source()));
    }
    inquiry.warn(findings.doubts());
    return verdict;
  }
}
