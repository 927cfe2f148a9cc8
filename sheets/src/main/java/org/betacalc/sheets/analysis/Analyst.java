package org.betacalc.sheets.analysis;

/** Answers questions about one workbook. */
public interface Analyst {
  /** It never throws: whatever goes wrong is a {@link Answer.Refused}. */
  <A> Answer<A> ask(Question<A> question, Scrutiny scrutiny);
}
