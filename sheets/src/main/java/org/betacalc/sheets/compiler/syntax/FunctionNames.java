package org.betacalc.sheets.compiler.syntax;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.betacalc.sheets.workbook.Dialect;

/** The one name of a function that files and hosts write in several ways. */
public final class FunctionNames {
  /** How Calc stores the name of a BetaCalc function. */
  public static final String ADD_IN = "ORG.BETACALC.ADDIN.";

  /** The call that a minus sign is. */
  public static final String NEGATE = "NEG";

  private static final List<String> VENDORS =
      List.of(
          "_XLFN.",
          "_XLWS.",
          "_XLUDF.",
          "_XLL.",
          "COM.MICROSOFT.",
          "ORG.OPENOFFICE.",
          "ORG.LIBREOFFICE.",
          "LEGACY.",
          "COM.SUN.STAR.SHEET.ADDIN.ANALYSIS.GET");
  private static final Pattern OURS =
      Pattern.compile(
          "RV|CHECK_MARGIN|CHECK_VERDICT|PARTIAL_FACTOR|(RV|FORM|FOSM|SORM|SYSTEM|SIM|PE|HPCS|LHS|TDF|TRUSS|NATAF|MORGENSTERN|MODEL)_\\w+");

  private FunctionNames() {}

  static String canonical(String written, Dialect dialect) {
    String name = written.toUpperCase(Locale.ROOT);
    for (String vendor : VENDORS) {
      name = name.startsWith(vendor) ? name.substring(vendor.length()) : name;
    }
    if (dialect == Dialect.CALC) {
      return name;
    } else if (name.equals("CEILING") || name.equals("FLOOR")) {
      // Excel's pair treats signs in its own way, and Calc imports it under these names.
      return name + ".XCL";
    }
    return OURS.matcher(name).matches() ? ADD_IN + name : name;
  }
}
