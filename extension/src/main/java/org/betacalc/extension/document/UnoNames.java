package org.betacalc.extension.document;

import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.XDatabaseRange;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.text.XTextRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.betacalc.sheets.workbook.NamedTable;
import org.betacalc.sheets.workbook.RangeAddress;

/** Reads a document's defined names and database ranges. */
record UnoNames(Object document, UnoWorkbook view) {
  List<DefinedName> all() {
    List<DefinedName> found = new ArrayList<>();
    addNames(document, DefinedName.GLOBAL, found);
    for (int sheet = 0; sheet < view.sheetNames().size(); sheet++) {
      addNames(view.sheet(sheet), sheet, found);
    }
    addDatabaseRanges(found);
    return List.copyOf(found);
  }

  private static void addNames(Object owner, int scope, List<DefinedName> found) {
    XNameAccess container = Uno.as(XNameAccess.class, Uno.get(owner, "NamedRanges"));
    for (String name : container.getElementNames()) {
      XNamedRange range = Uno.as(XNamedRange.class, Uno.call(() -> container.getByName(name)));
      com.sun.star.table.CellAddress base = range.getReferencePosition();
      found.add(
          new DefinedName(
              name, scope, range.getContent(), new CellAddress(base.Sheet, base.Row, base.Column)));
    }
  }

  /** In a formula a defined name hides a database range of the same name. */
  private void addDatabaseRanges(List<DefinedName> found) {
    XNameAccess container = databaseRanges();
    for (String name : container.getElementNames()) {
      if (found.stream()
          .noneMatch(
              other ->
                  other.scope() == DefinedName.GLOBAL && other.name().equalsIgnoreCase(name))) {
        RangeAddress area =
            UnoValues.address(
                Uno.as(XDatabaseRange.class, Uno.element(container, name)).getDataArea());
        found.add(new DefinedName(name, DefinedName.GLOBAL, view.absolute(area), area.first()));
      }
    }
  }

  Optional<NamedTable> table(String name) {
    XNameAccess container = databaseRanges();
    if (!container.hasByName(name)) {
      return Optional.empty();
    }
    Object table = Uno.element(container, name);
    RangeAddress area = UnoValues.address(Uno.as(XDatabaseRange.class, table).getDataArea());
    boolean headed = Uno.flag(table, "ContainsHeader");
    List<String> columns =
        IntStream.range(0, headed ? area.columns() : 0)
            .mapToObj(i -> Uno.as(XTextRange.class, view.cell(area.cell(0, i))).getString())
            .toList();
    return Optional.of(new NamedTable(area, headed, Uno.flag(table, "TotalsRow"), columns));
  }

  private XNameAccess databaseRanges() {
    return Uno.as(XNameAccess.class, Uno.get(document, "DatabaseRanges"));
  }
}
