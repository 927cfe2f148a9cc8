package org.betacalc.sheets.review;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.betacalc.sheets.compiler.trace.ParsedFormulas;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.Watch;
import org.betacalc.sheets.workbook.WorkbookView;
import org.jspecify.annotations.Nullable;

/**
 * The words with which a sheet describes a cell. Only typed texts count, so nothing is calculated.
 */
final class Labels {
  private static final int REACH_LEFT = 8;
  private static final int REACH_UP = 200;

  private final WorkbookView workbook;
  private final Map<CellAddress, String> known = new HashMap<>();
  private @Nullable Map<CellAddress, String> defined;

  Labels(WorkbookView workbook) {
    this.workbook = workbook;
  }

  /** The texts to the left of the cell or else its column's heading, and then its defined name. */
  String of(CellAddress cell) {
    return known.computeIfAbsent(
        cell,
        unused -> {
          String beside = toTheLeft(cell);
          String label = (beside.isEmpty() ? above(cell) : beside) + " " + definedName(cell);
          return Normalizer.normalize(TypedText.trim(label), Normalizer.Form.NFKC);
        });
  }

  /** The text just right of the cell, where its unit stands. */
  String unitOf(CellAddress cell) {
    return TypedText.caseless(textIn(cell.offset(0, 1)));
  }

  private String toTheLeft(CellAddress cell) {
    Deque<String> texts = new ArrayDeque<>();
    for (int back = 1; back <= Math.min(cell.column(), REACH_LEFT); back++) {
      CellAddress left = cell.offset(0, -back);
      String text = textIn(left);
      if (!text.isEmpty()) {
        texts.addFirst(text);
      } else if (workbook.isFilled(left)) {
        break;
      }
    }
    return String.join(" ", texts);
  }

  private String above(CellAddress cell) {
    for (int up = 1; up <= Math.min(cell.row(), REACH_UP); up++) {
      CellAddress upper = cell.offset(-up, 0);
      String text = textIn(upper);
      if (!text.isEmpty() || !workbook.isFilled(upper)) {
        return text;
      }
    }
    return "";
  }

  private String textIn(CellAddress cell) {
    if (cell.column() >= RangeAddress.MAX_COLUMNS || workbook.formula(cell) != null) {
      return "";
    }
    workbook.watch(new Watch.Label(cell));
    return workbook.value(cell) instanceof Value.Text text ? TypedText.trim(text.text()) : "";
  }

  private String definedName(CellAddress cell) {
    if (defined == null) {
      defined = ParsedFormulas.namedCells(workbook);
    }
    return defined.getOrDefault(cell, "").replace('_', ' ');
  }
}
