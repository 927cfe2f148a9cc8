package org.betacalc.sheets.analysis;

/**
 * Something to find out about a workbook. Each kind is a record, so that the same question is
 * recognised when it is asked again.
 *
 * @param <A> what the answer holds
 */
public interface Question<A> {
  /**
   * Does the work, and leaves its warnings with the inquiry.
   *
   * @throws org.betacalc.sheets.workbook.SheetException if there is no right answer; a refusal of
   *     {@code core} may pass too
   */
  A answer(Inquiry inquiry);
}
