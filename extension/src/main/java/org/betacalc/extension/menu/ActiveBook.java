package org.betacalc.extension.menu;

import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XController;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.util.CellProtection;
import com.sun.star.util.XProtectable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.betacalc.extension.addin.CalcAddIn;
import org.betacalc.extension.dialog.Progress;
import org.betacalc.extension.dialog.Window;
import org.betacalc.extension.document.Uno;
import org.betacalc.extension.document.UnoValues;
import org.betacalc.extension.document.UnoWorkbook;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.analysis.Answer;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.analysis.Scrutiny;
import org.betacalc.sheets.analysis.reliability.MarginQuestion;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.WrittenCall;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;

/** The workbook from whose menu a command was chosen. */
record ActiveBook(Window window) {
  XController controller() {
    return window.frame().getController();
  }

  XModel document() {
    return controller().getModel();
  }

  /** The workbook as it now stands. */
  UnoWorkbook view() {
    return new UnoWorkbook(window.context(), document());
  }

  /** Where the workbook is saved, if on this computer. */
  Optional<Path> file() {
    String url = document().getURL();
    return url.startsWith("file:")
        ? Optional.of(Uno.path(window.context(), url))
        : Optional.empty();
  }

  /** The selected cells, if they are one block. */
  Optional<RangeAddress> selection() {
    return Optional.ofNullable(document().getCurrentSelection())
        .filter(selection -> Uno.is(XCellRangeAddressable.class, selection))
        .map(UnoValues::address);
  }

  /** The one selected cell, which may be merged with others. */
  CellAddress selectedCell() {
    return selection()
        .filter(range -> range.size() == 1 || range.equals(view().mergedAround(range.first())))
        .orElseThrow(() -> new SheetException("select one cell first"))
        .first();
  }

  /** The engine of the cell functions, which stops when the user cancels. */
  static Engine engine(Progress progress) {
    return CalcAddIn.engine().withCancel(progress::isCancelled);
  }

  /** The answer to a question about the workbook as it now stands. */
  <A> Answer<A> ask(Progress progress, Question<A> question, Scrutiny scrutiny) {
    return engine(progress).analystOf(view()).ask(question, scrutiny);
  }

  /** Why no method could analyse the cell as a margin. */
  Optional<String> problemAsMargin(Progress progress, CellAddress cell) {
    return ask(progress, new MarginQuestion(cell), Scrutiny.NONE).problem();
  }

  /** The BetaCalc calls in the formula of a cell, inner ones first. */
  List<WrittenCall> calls(Progress progress, CellAddress cell) {
    try {
      return engine(progress).calls(view(), cell);
    } catch (SheetException unreadable) {
      // Whatever is asked of this cell next meets the same fault, and explains it.
      return List.of();
    }
  }

  /** The result cell that the calls analyse, as g in FORM_BETA(g); if none, the cell itself. */
  static CellAddress subject(List<WrittenCall> calls, CellAddress cell) {
    for (WrittenCall call : calls) {
      Parameter first = call.function().parameters().get(0);
      if ((first.equals(Parameter.MARGIN) || first.equals(Parameter.RESULT))
          && !call.function().name().equals("MODEL_SOLVED")
          && call.inputs().get(0) instanceof Input.Cells cells) {
        return cells.range().first();
      }
    }
    return cell;
  }

  /** Refuses if the workbook is read-only: through UNO, Calc would ignore a change in silence. */
  void requireWritable() {
    if (Uno.as(XStorable.class, document()).isReadonly()) {
      throw new SheetException(
          "the workbook is read-only; choose Edit > Edit Mode, or save a copy");
    }
  }

  /** Refuses if the cell cannot be changed. */
  void requireWritable(CellAddress cell) {
    requireWritable();
    UnoWorkbook view = view();
    if (Uno.as(XProtectable.class, view.sheet(cell.sheet())).isProtected()
        && Uno.get(view.cell(cell), "CellProtection") instanceof CellProtection protection
        && protection.IsLocked) {
      throw new SheetException(cell, "the cell is protected; turn off Tools > Protect Sheet");
    }
  }

  void requireRoomForSheet() {
    requireWritable();
    if (Uno.as(XProtectable.class, document()).isProtected()) {
      throw new SheetException(
          "no sheet can be added; turn off Tools > Protect Spreadsheet Structure");
    }
  }

  /** Within a {@link #change}, adds a last sheet under a free name, fills it and shows it. */
  int addSheet(String wanted, IntConsumer fill) {
    List<String> taken = view().sheetNames();
    String name = wanted;
    for (int copy = 2; taken.stream().anyMatch(name::equalsIgnoreCase); copy++) {
      name = wanted + " (" + copy + ")";
    }
    int sheet = taken.size();
    Uno.as(XSpreadsheetDocument.class, document()).getSheets().insertNewByName(name, (short) sheet);
    new SheetFilling(history(), () -> fill.accept(sheet)).perform();
    Uno.as(XSpreadsheetView.class, controller()).setActiveSheet(view().sheet(sheet));
    return sheet;
  }

  private XUndoManager history() {
    return Uno.as(XUndoManagerSupplier.class, document()).getUndoManager();
  }

  /** Makes changes that one Undo takes back. If they fail halfway, they are taken back at once. */
  void change(String title, Runnable changes) {
    XUndoManager undo = history();
    int stepsBefore = undo.getAllUndoActionTitles().length;
    boolean finished = false;
    document().lockControllers();
    undo.enterUndoContext(title);
    try {
      changes.run();
      finished = true;
    } finally {
      Uno.run(undo::leaveUndoContext);
      document().unlockControllers();
      if (!finished && undo.getAllUndoActionTitles().length > stepsBefore) {
        Uno.run(undo::undo);
      }
    }
  }
}
