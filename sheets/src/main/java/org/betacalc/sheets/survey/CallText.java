package org.betacalc.sheets.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.compiler.formula.Formula;
import org.betacalc.sheets.compiler.trace.ParsedFormulas;
import org.betacalc.sheets.compiler.trace.ValueEnvironment;
import org.betacalc.sheets.excel.read.FormulaText;
import org.betacalc.sheets.functions.Catalogue;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * A BetaCalc call as it stands in a formula, whether or not the formula's branches lead to it.
 *
 * @param start the offset of its name in the formula
 * @param text from its name to its closing bracket
 */
public record CallText(CellFunction function, int start, String text) {
  /** The name of any function, and its opening bracket. */
  public static final Pattern FUNCTION =
      Pattern.compile("(?<![\\p{L}\\p{N}_.])([\\p{L}_][\\p{L}\\p{N}_.]*+)\\s*+\\(");

  private static final Set<String> NAMES =
      Catalogue.all().stream().map(CellFunction::name).collect(Collectors.toSet());
  private static final Pattern PREFIX =
      Pattern.compile("^(_XLUDF\\.)?(ORG\\.BETACALC\\.ADDIN\\.)?");

  /** The calls of a formula in either dialect, each before those inside it. */
  public static List<CallText> allIn(String formula) {
    List<CallText> calls = new ArrayList<>();
    String masked = FormulaText.masked(formula);
    for (Matcher match = FUNCTION.matcher(masked); match.find(); ) {
      String name = PREFIX.matcher(match.group(1).toUpperCase(Locale.ROOT)).replaceFirst("");
      if (NAMES.contains(name)) {
        String text = formula.substring(match.start(), closing(masked, match.end()));
        calls.add(new CallText(Catalogue.named(name), match.start(), text));
      }
    }
    return calls;
  }

  public static List<CallText> outermostIn(String formula) {
    List<CallText> outermost = new ArrayList<>();
    for (CallText call : allIn(formula)) {
      if (outermost.isEmpty() || call.start >= outermost.get(outermost.size() - 1).end()) {
        outermost.add(call);
      }
    }
    return outermost;
  }

  public int end() {
    return start + text.length();
  }

  /**
   * Works out the arguments as if the call stood in {@code cell}, and hands it to {@code calls},
   * after any calls among its arguments.
   *
   * @throws org.betacalc.sheets.workbook.SheetException if the arguments cannot be worked out
   */
  public void make(
      CellAddress cell,
      boolean inArray,
      WorkbookView workbook,
      Function<CellAddress, Value> values,
      ValueEnvironment.Calls calls) {
    var environment = new ValueEnvironment(workbook, values, calls);
    Formula formula =
        ParsedFormulas.of(inArray ? "{=" + text + "}" : "=" + text, workbook.dialect());
    if (inArray) {
      formula.compileArray(RangeAddress.of(cell), environment);
    } else {
      formula.compile(cell, environment);
    }
  }

  private static int closing(String masked, int afterOpening) {
    int position = afterOpening;
    for (int depth = 1; depth > 0 && position < masked.length(); position++) {
      char character = masked.charAt(position);
      depth += character == '(' ? 1 : character == ')' ? -1 : 0;
    }
    return position;
  }
}
