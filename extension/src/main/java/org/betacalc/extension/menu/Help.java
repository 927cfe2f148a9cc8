package org.betacalc.extension.menu;

import static org.betacalc.extension.dialog.Dialog.MARGIN;

import java.util.ArrayList;
import java.util.List;
import org.betacalc.extension.addin.Synopsis;
import org.betacalc.extension.dialog.Browser;
import org.betacalc.extension.dialog.Dialog;
import org.betacalc.extension.dialog.Window;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.functions.Catalogue;

/** "Help": first steps and every cell function, in a dialog that needs no browser or network. */
final class Help {
  private static final int WIDTH = 380;
  private static final int HEIGHT = 210;
  private static final int LIST_WIDTH = 115;

  private static final List<Browser.Entry> TOPICS =
      List.of(
          new Browser.Entry(
              "First steps",
              """
              Your calc sheet is the model.

              1. Make each uncertain input random: select it and choose BetaCalc > Make this cell \
              random, or type =RV("lognormal"; 355; 25). The cell shows its mean, so the sheet \
              calculates as before.

              2. State the check in a free cell: =CHECK_MARGIN(1; U) for a utilisation U, \
              =CHECK_MARGIN(F; 1) for a factor of safety F, or =CHECK_MARGIN(resistance; load). \
              Failure is a margin of zero or less. Write each partial factor as \
              PARTIAL_FACTOR(1.35): the sheet keeps it, and the model leaves it out.

              3. In a free cell type =FORM_BETA(margin cell), and in another \
              =CHECK_VERDICT(margin cell). Both follow every later edit.

              4. Select the margin and choose BetaCalc > Analyse this cell to see the index beside \
              a simulation, the design point and what matters most.

              BetaCalc > New from template has worked examples."""),
          new Browser.Entry(
              "Errors and warnings",
              """
              A function that cannot give a right answer shows an error, never a number. Select \
              the cell and choose BetaCalc > Explain this cell, or type =MODEL_WHY(cell) beside \
              it: either names the cell at fault, the cause and the cure.

              Do the same for a result that you will rely on. It tells what to beware of, such as \
              a second design point.

              Err:504 and Err:511 come from Calc itself: an argument that must be a cell is a \
              value, or is missing.

              If AutoCalculate is off, results are as old as the rest of the sheet: press F9."""),
          new Browser.Entry(
              "Tables",
              """
              Some functions give a table. Type the formula and press Ctrl+Shift+Enter, and Calc \
              fills as many cells as the table needs. Entered plainly, it shows its first element; \
              INDEX picks any other.

              The range does not grow with the table. After adding a variable, enter the formula \
              again."""));

  private Help() {}

  static void run(Window window) {
    List<Browser.Entry> entries = new ArrayList<>(TOPICS);
    for (Catalogue.Group group : Catalogue.groups()) {
      List<String> lines =
          group.functions().stream().map(f -> Synopsis.of(f) + "\n" + f.help()).toList();
      entries.add(new Browser.Entry(group.title(), String.join("\n\n", lines)));
      group.functions().forEach(f -> entries.add(new Browser.Entry("    " + f.name(), page(f))));
    }
    try (Dialog dialog = window.dialog("BetaCalc Help", WIDTH, HEIGHT)) {
      var area = new Dialog.Box(MARGIN, MARGIN, WIDTH - 2 * MARGIN, HEIGHT - MARGIN);
      new Browser(dialog, area, LIST_WIDTH, entries);
      dialog.closeButton();
      dialog.show();
    }
  }

  private static String page(CellFunction function) {
    List<String> paragraphs = new ArrayList<>(List.of(Synopsis.of(function), function.help()));
    if (function.shape() == CellFunction.Shape.TABLE) {
      paragraphs.add("It gives a table: enter it with Ctrl+Shift+Enter.");
    }
    for (Parameter parameter : function.parameters()) {
      paragraphs.add(Synopsis.of(parameter) + "\n" + parameter.help());
    }
    return String.join("\n\n", paragraphs);
  }
}
