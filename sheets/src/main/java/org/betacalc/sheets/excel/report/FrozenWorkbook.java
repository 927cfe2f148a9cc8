package org.betacalc.sheets.excel.report;

import static org.betacalc.sheets.workbook.Dialect.EXCEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.compiler.syntax.FunctionNames;
import org.betacalc.sheets.compiler.syntax.Lexer;
import org.betacalc.sheets.compiler.syntax.Token;
import org.betacalc.sheets.excel.read.ExcelErrors;
import org.betacalc.sheets.survey.AssessmentSettings;
import org.betacalc.sheets.survey.CallText;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.w3c.dom.Element;

/**
 * Makes a workbook fit for a program that lacks BetaCalc: calls become their values, other formulas
 * stay live, and each has its result stored. Formulas are set in the XML, past POI's parser.
 */
final class FrozenWorkbook {
  /** Functions of Excel 2007 that POI's lists lack. */
  private static final Set<String> ALSO_IN_EXCEL =
      Set.of("ISO.CEILING", "ECMA.CEILING", "NETWORKDAYS.INTL", "WORKDAY.INTL", "DATEDIF");

  private final XSSFWorkbook book;
  private final WorkbookView file;
  private final WorkbookView shown;
  private final AssessmentSettings settings;
  private final CallValues calls;
  private final List<String> failing = new ArrayList<>();
  private final List<String> foreign = new ArrayList<>();
  private final List<String> flattened = new ArrayList<>();
  private final List<String> droppedRules = new ArrayList<>();

  FrozenWorkbook(
      XSSFWorkbook book,
      WorkbookView file,
      WorkbookView shown,
      Engine engine,
      AssessmentSettings settings) {
    this.book = book;
    this.file = file;
    this.shown = shown;
    this.settings = settings;
    this.calls = new CallValues(engine, file, shown);
  }

  /** Changes the workbook, and returns what a reader should know of the changes. */
  List<String> freeze() {
    for (Map.Entry<CellAddress, String> formula : file.allFormulas().entrySet()) {
      settings.checkCancelled();
      freezeCell(formula.getKey(), formula.getValue());
    }
    file.names().forEach(this::freezeName);
    for (int index = 0; index < book.getNumberOfSheets(); index++) {
      XSSFSheet sheet = book.getSheetAt(index);
      FrozenRules.freeze(sheet, index, calls, this::nameFor)
          .forEach(range -> droppedRules.add(sheet.getSheetName() + "!" + range));
      sheet.getTables().forEach(FrozenWorkbook::forgetColumnFormulas);
    }
    if (book.getCalculationChain() != null) {
      // Excel refuses a chain that lists a cell with no formula. POI drops an empty chain.
      book.getCalculationChain().getCTCalcChain().getCList().clear();
    }
    book.setForceFormulaRecalculation(true);
    List<String> notes = new ArrayList<>();
    note(notes, failing, "a BetaCalc function gives an error in %s; MODEL_WHY explains it in Calc");
    note(notes, foreign, "macros and functions that Excel lacks are replaced by values in %s");
    note(notes, flattened, "the whole formula is replaced by its value in %s");
    note(notes, droppedRules, "rules that call BetaCalc are left out of %s");
    return notes;
  }

  private void freezeCell(CellAddress address, String formula) {
    boolean inArray = formula.startsWith("{");
    String text = inArray ? formula.substring(2, formula.length() - 1) : formula.substring(1);
    CellAddress first = inArray ? file.arrayAround(address).first() : address;
    XSSFCell cell = cellAt(address);
    if (first.equals(address)) {
      rewrite(cell.getCTCell(), text, address, inArray);
    }
    CTCell head = cellAt(first).getCTCell();
    store(cell, shown.value(address), head.isSetF() || isWhatIfTable(cell.getCTCell(), text));
  }

  private void rewrite(CTCell cell, String text, CellAddress address, boolean inArray) {
    if (isWhatIfTable(cell, text)) {
      return;
    }
    if (usesForeignFunction(text)) {
      foreign.add(file.label(address));
      removeFormula(cell);
    } else if (Lexer.calls(text, EXCEL, "FORMULATEXT"::equals)) {
      // It would give #N/A for a call that has become a value; as text it still shows the call.

      removeFormula(cell);
    } else if (calls.makesCalls(text, address)) {
      if (shown.value(address) instanceof Value.Fault) {
        failing.add(file.label(address));
      }
      if (CallText.allIn(text, EXCEL).stream().anyMatch(call -> call.text().equals(text.strip()))) {
        removeFormula(cell);
        return;
      }
      Optional<String> replaced =
          calls.replacedIn(text, address, inArray, UnaryOperator.identity());
      if (replaced.isEmpty()) {
        flattened.add(file.label(address));
        removeFormula(cell);
      } else if (inArray) {
        cell.getF().setStringValue(replaced.get());
      } else {
        cell.unsetF();
        cell.addNewF().setStringValue(replaced.get());
      }
    }
  }

  /** Excel's own what-if tables have no formula text, and only their first cell is marked. */
  private static boolean isWhatIfTable(CTCell cell, String text) {
    return text.startsWith("MULTIPLE.OPERATIONS(")
        && (!cell.isSetF() || cell.getF().getT() == STCellFormulaType.DATA_TABLE);
  }

  private boolean usesForeignFunction(String text) {
    return Lexer.tokens(text, EXCEL).stream()
        .filter(token -> token.kind() == Token.Kind.FUNCTION)
        .map(token -> token.text().toUpperCase(Locale.ROOT))
        .anyMatch(name -> !isInExcel(name) && FunctionNames.ours(name).isEmpty());
  }

  /** Excel marks its newer functions with a prefix; Calc puts the same before its own. */
  private boolean isInExcel(String function) {
    if (function.startsWith("_XL")) {
      return !function.matches("_XLUDF\\..*|_XLL\\..*|_XLFN\\.ORG\\..*");
    }
    return FunctionMetadataRegistry.getFunctionByName(function) != null
        || AnalysisToolPak.isATPFunction(function)
        || ALSO_IN_EXCEL.contains(function)
        || file.names().stream().anyMatch(name -> isLambda(name, function));
  }

  private static boolean isLambda(DefinedName name, String function) {
    return name.name().equalsIgnoreCase(function)
        && Lexer.calls(name.formula(), EXCEL, "LAMBDA"::equals);
  }

  private static void removeFormula(CTCell cell) {
    if (cell.isSetF()) {
      cell.unsetF();
    }
    if (cell.isSetCm()) {
      cell.unsetCm(); // the mark of a formula that spills
    }
  }

  private static void store(XSSFCell cell, Value value, boolean live) {
    CTCell xml = cell.getCTCell();
    boolean wasBoolean = ((Element) xml.getDomNode()).getAttribute("t").equals("b");
    if (xml.isSetIs()) {
      xml.unsetIs();
    }
    if (value instanceof Value.Numeric numeric) {
      boolean isBoolean = wasBoolean && (numeric.number() == 0 || numeric.number() == 1);
      xml.setT(isBoolean ? STCellType.B : STCellType.N);
      xml.setV(
          isBoolean ? Long.toString((long) numeric.number()) : Double.toString(numeric.number()));
    } else if (value instanceof Value.Text text && live) {
      xml.setT(STCellType.STR);
      xml.setV(text.text());
    } else if (value instanceof Value.Text text) {
      xml.setT(STCellType.S);
      xml.setV(Integer.toString(sharedIndex(cell, text.text())));
    } else if (value instanceof Value.Fault fault && !(live && fault.equals(Value.Fault.NAME))) {
      xml.setT(STCellType.E);
      xml.setV(fault.equals(Value.Fault.NAME) ? "#N/A" : ExcelErrors.of(fault).getString());
    } else {
      // Nothing is known of the result: the program that opens the report calculates it.
      xml.setT(STCellType.N);
      if (xml.isSetV()) {
        xml.unsetV();
      }
    }
  }

  private static int sharedIndex(XSSFCell cell, String text) {
    XSSFWorkbook workbook = cell.getSheet().getWorkbook();
    return workbook
        .getSharedStringSource()
        .addSharedStringItem(workbook.getCreationHelper().createRichTextString(text));
  }

  private void freezeName(DefinedName name) {
    if (!calls.makesCalls(name.formula(), name.base())) {
      return;
    }
    Optional<String> replaced =
        calls.isRelative(name)
            ? Optional.of("NA()")
            : calls.replacedIn(name.formula(), name.base(), true, UnaryOperator.identity());
    if (replaced.isEmpty()) {
      failing.add("the name " + name.name());
    }
    for (XSSFName defined : book.getNames(name.name())) {
      if (defined.getSheetIndex() == name.scope()) {
        DefinedNames.setFormula(defined, replaced.orElse("NA()"));
      }
    }
  }

  private String nameFor(String arrayConstant) {
    int number = book.getNumberOfNames();
    while (book.getName("BetaCalc_table_" + number) != null) {
      number++;
    }
    XSSFName name = book.createName();
    name.setNameName("BetaCalc_table_" + number);
    DefinedNames.setFormula(name, arrayConstant);
    return name.getNameName();
  }

  /** A table repeats the formula of a column, for rows that are added later. */
  private static void forgetColumnFormulas(XSSFTable table) {
    Set<String> holders = Set.of("calculatedColumnFormula", "totalsRowFormula");
    for (Element formula : FrozenRules.descendants(table.getCTTable().getDomNode(), holders)) {
      if (formula.hasChildNodes()
          && !CallText.allIn(formula.getFirstChild().getNodeValue(), EXCEL).isEmpty()) {
        formula.getParentNode().removeChild(formula);
      }
    }
  }

  private XSSFCell cellAt(CellAddress cell) {
    return (XSSFCell)
        CellUtil.getCell(CellUtil.getRow(cell.row(), book.getSheetAt(cell.sheet())), cell.column());
  }

  private static void note(List<String> notes, List<String> places, String message) {
    if (!places.isEmpty()) {
      String named = String.join(", ", places.subList(0, Math.min(5, places.size())));
      notes.add(
          message.formatted(
              places.size() > 5 ? named + " and " + (places.size() - 5) + " more" : named));
    }
  }
}
