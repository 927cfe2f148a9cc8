package org.betacalc.sheets.report;

/** This release of BetaCalc. */
public final class Release {
  /** The version in the Maven build; a test holds the two together. */
  public static final String VERSION = "0.1.0";

  private Release() {}
}
