package org.betacalc.extension.menu;

import static org.betacalc.extension.dialog.Dialog.LINE;
import static org.betacalc.extension.dialog.Dialog.MARGIN;

import com.sun.star.awt.ImageScaleMode;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Family;
import org.betacalc.extension.dialog.Dialog;
import org.betacalc.extension.dialog.Dialog.Box;
import org.betacalc.extension.dialog.Window;
import org.betacalc.extension.document.Uno;
import org.betacalc.sheets.workbook.Figures;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;

/** Asks for the distribution of a variable whose mean is known, and draws it while one types. */
final class VariableDialog {
  private static final List<Family> FAMILIES =
      Arrays.stream(Family.values()).filter(Family::isFixedByMoments).toList();
  private static final int WIDTH = 240;
  private static final int HEIGHT = 214;
  private static final int INNER = WIDTH - 2 * MARGIN;
  private static final int LABEL_WIDTH = 110;
  private static final int ROW = LINE + 6;
  private static final int DIGITS = 4;

  /**
   * What the user chose.
   *
   * @param relative whether the spread is a coefficient of variation rather than an sd
   * @param name empty for the default name
   */
  record Choice(Family family, double spread, boolean relative, String name) {
    Distribution about(double mean) {
      return family.withMoments(mean, relative ? spread * Math.abs(mean) : spread);
    }
  }

  private final Window window;
  private final double mean;
  private final XListBox family;
  private final XTextComponent spread;
  private final XTextComponent name;
  private final XControl curve;
  private final XControl summary;
  private final XControl accept;

  private VariableDialog(Window window, Dialog dialog, double mean) {
    this.window = window;
    this.mean = mean;
    List<String> labels =
        List.of(
            "Mean (the cell's present content)",
            "Distribution",
            "Standard deviation, or c.o.v. in %",
            "Name (optional)");
    for (int row = 0; row < labels.size(); row++) {
      dialog.label(
          new Box(MARGIN, MARGIN + row * ROW + 2, LABEL_WIDTH + 20, LINE - 3), labels.get(row));
    }
    Box first = entry(0);
    dialog.label(new Box(first.x(), first.y() + 2, first.width(), LINE - 3), Figures.of(mean, 10));
    family = dialog.list(entry(1), FAMILIES.stream().map(Family::label).toList(), this::redraw);
    spread = dialog.field(entry(2), mean == 0 ? "1" : "10%", this::redraw);
    name = dialog.field(entry(3), "", () -> {});
    curve =
        dialog.add(
            "ImageControl",
            new Box(MARGIN, 84, INNER, 100),
            Map.of("ScaleMode", ImageScaleMode.ISOTROPIC, "BackgroundColor", 0xFFFFFF));
    summary = dialog.label(new Box(MARGIN, 188, INNER, 26), "");
    accept = dialog.acceptOrCancel("OK");
  }

  static Optional<Choice> ask(Window window, String place, double mean) {
    try (Dialog dialog = window.dialog("Make " + place + " random", WIDTH, HEIGHT)) {
      var form = new VariableDialog(window, dialog, mean);
      form.redraw();
      return dialog.show() ? Optional.of(form.choice()) : Optional.empty();
    }
  }

  private static Box entry(int row) {
    int x = MARGIN + LABEL_WIDTH + 22;
    return new Box(x, MARGIN + row * ROW, WIDTH - MARGIN - x, LINE);
  }

  private Choice choice() {
    String typed = spread.getText();
    boolean relative = typed.contains("%");
    String what = relative ? "the coefficient of variation" : "the standard deviation";
    double size = TypedText.asNumber(Value.of(typed), what, null);
    if (size <= 0) {
      throw new SheetException(what + " must be above 0");
    }
    if (relative && mean == 0) {
      throw new SheetException("a mean of 0 has no coefficient of variation; leave out the %");
    }
    Family chosen = FAMILIES.get(Math.max(0, family.getSelectedItemPos()));
    return new Choice(chosen, size, relative, TypedText.trim(name.getText()));
  }

  private void redraw() {
    try {
      Distribution distribution = choice().about(mean);
      show(DensityCurve.svg(distribution), describe(distribution), true);
    } catch (SheetException | InvalidInputException | AnalysisException refusal) {
      show(DensityCurve.blank(), Menu.sentence(String.valueOf(refusal.getMessage())), false);
    }
  }

  private void show(String svg, String text, boolean valid) {
    Uno.set(curve.getModel(), "Graphic", window.graphic(svg));
    Dialog.setLabel(summary, text);
    Uno.set(accept.getModel(), "Enabled", valid);
  }

  private String describe(Distribution distribution) {
    double low = distribution.fromNormal(-DensityCurve.Z_95);
    String cov =
        mean == 0
            ? ""
            : ", c.o.v. " + Figures.of(100 * distribution.sd() / Math.abs(mean), 3) + "%";
    return "Standard deviation %s%s.\n5%% of the values lie below %s and 5%% above %s."
        .formatted(
            Figures.of(distribution.sd(), DIGITS),
            cov,
            Figures.of(low, DIGITS),
            Figures.of(distribution.fromNormal(DensityCurve.Z_95), DIGITS));
  }
}
