package org.betacalc.sheets.excel.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.betacalc.sheets.excel.read.FormulaText;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Takes the BetaCalc calls out of the conditional formats and validations of a sheet. It works on
 * the XML, since POI does not see the rules that Excel 2010 and later keep in an extension list.
 */
final class FrozenRules {
  private static final Set<String> RULES = Set.of("conditionalFormatting", "dataValidation");
  private static final Set<String> FORMULAS = Set.of("formula", "formula1", "formula2", "f");
  private static final int MOST_COPIES = 1_000;

  private final int sheet;
  private final CallValues calls;
  private final UnaryOperator<String> tables;
  private final List<String> dropped = new ArrayList<>();

  private FrozenRules(int sheet, CallValues calls, UnaryOperator<String> tables) {
    this.sheet = sheet;
    this.calls = calls;
    this.tables = tables;
  }

  /**
   * Rewrites the rules of a sheet.
   *
   * @param tables gives a name for an array constant, which Excel does not allow in a rule
   * @return the ranges whose rules could not be rewritten and were removed
   */
  static List<String> freeze(
      XSSFSheet sheet, int index, CallValues calls, UnaryOperator<String> tables) {
    var rules = new FrozenRules(index, calls, tables);
    descendants(sheet.getCTWorksheet().getDomNode(), RULES).forEach(rules::freeze);
    return rules.dropped;
  }

  private void freeze(Element rule) {
    List<String> formulas = formulas(rule).stream().map(Node::getNodeValue).toList();
    if (formulas.stream().noneMatch(text -> calls.makesCalls(text, new CellAddress(sheet, 0, 0)))) {
      return;
    }
    List<RangeAddress> ranges =
        Arrays.stream(place(rule).getNodeValue().strip().split("\\s+")).map(this::range).toList();
    var origin =
        new CellAddress(
            sheet,
            ranges.stream().mapToInt(RangeAddress::firstRow).min().orElseThrow(),
            ranges.stream().mapToInt(RangeAddress::firstColumn).min().orElseThrow());
    Node parent = rule.getParentNode();
    if (formulas.stream().noneMatch(text -> calls.variesByCell(text, origin))) {
      keepCopy(rule, origin, origin, place(rule).getNodeValue());
    } else if (ranges.stream().mapToLong(RangeAddress::size).sum() > MOST_COPIES) {
      dropped.add(place(rule).getNodeValue());
    } else {
      ranges.forEach(range -> range.cells().forEach(c -> keepCopy(rule, origin, c, c.a1())));
    }
    parent.removeChild(rule);
    tidy((Element) parent);
  }

  private void keepCopy(Element rule, CellAddress origin, CellAddress cell, String place) {
    var copy = (Element) rule.cloneNode(true);
    place(copy).setNodeValue(place);
    for (Node formula : formulas(copy)) {
      String moved =
          FormulaText.shifted(
              formula.getNodeValue(), cell.row() - origin.row(), cell.column() - origin.column());
      Optional<String> replaced = calls.replacedIn(moved, cell, false, tables);
      if (replaced.isEmpty()) {
        dropped.add(place);
        return;
      }
      formula.setNodeValue(replaced.get());
    }
    rule.getParentNode().insertBefore(copy, rule);
  }

  /** Excel refuses an empty list of rules. */
  private static void tidy(Element list) {
    if (list.getLocalName().equals("worksheet")) {
      return;
    }
    int count = descendants(list, RULES).size();
    if (count == 0) {
      list.getParentNode().removeChild(list);
    } else if (list.getLocalName().equals("dataValidations")) {
      list.setAttribute("count", Integer.toString(count));
    }
  }

  private RangeAddress range(String a1) {
    CellRangeAddress range = CellRangeAddress.valueOf(a1);
    return new RangeAddress(
        sheet,
        Math.max(0, range.getFirstRow()),
        Math.max(0, range.getFirstColumn()),
        range.getLastRow() < 0 ? RangeAddress.MAX_ROWS - 1 : range.getLastRow(),
        range.getLastColumn() < 0 ? RangeAddress.MAX_COLUMNS - 1 : range.getLastColumn());
  }

  private static Node place(Element rule) {
    Node attribute = rule.getAttributeNode("sqref");
    return attribute != null
        ? attribute
        : descendants(rule, Set.of("sqref")).get(0).getFirstChild();
  }

  /** The nodes whose values are formulas, the thresholds of colour scales among them. */
  private static List<Node> formulas(Element rule) {
    List<Node> formulas = new ArrayList<>();
    for (Element holder : descendants(rule, FORMULAS)) {
      List<Element> inner = descendants(holder, FORMULAS);
      Optional.ofNullable((inner.isEmpty() ? holder : inner.get(0)).getFirstChild())
          .ifPresent(formulas::add);
    }
    for (Element threshold : descendants(rule, Set.of("cfvo"))) {
      Optional.ofNullable(threshold.getAttributeNode("val")).ifPresent(formulas::add);
    }
    return formulas;
  }

  /** The outermost elements of these names below {@code root}, leaving the cells aside. */
  static List<Element> descendants(Node root, Set<String> names) {
    List<Element> found = new ArrayList<>();
    for (Node child = root.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element && names.contains(element.getLocalName())) {
        found.add(element);
      } else if (child instanceof Element && !child.getLocalName().equals("sheetData")) {
        found.addAll(descendants(child, names));
      }
    }
    return found;
  }
}
