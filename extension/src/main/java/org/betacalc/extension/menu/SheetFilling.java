package org.betacalc.extension.menu;

import com.sun.star.document.XUndoAction;
import com.sun.star.document.XUndoManager;
import org.betacalc.extension.document.Uno;

/**
 * Fills a sheet that the same undo step has inserted, and fills it again on Redo. Calc's own record
 * would not do: it redoes an add-in's array formula as #NAME?, and loses the heights of rows.
 */
record SheetFilling(XUndoManager history, Runnable fill) implements XUndoAction {
  void perform() {
    redo();
    history.addUndoAction(this);
  }

  @Override
  public String getTitle() {
    return "Fill the sheet";
  }

  @Override
  public void undo() {
    // The content goes with the sheet.
  }

  /** Unrecorded: a step that is added while Calc replays another one crashes it. */
  @Override
  public void redo() {
    history.lock();
    try {
      fill.run();
    } finally {
      Uno.run(history::unlock);
    }
  }
}
