package org.betacalc.sheets.analysis.reliability;

import org.betacalc.core.form.DesignPoint;
import org.betacalc.core.form.FormResult;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.jspecify.annotations.Nullable;

/**
 * Which design point is meant: 1 for the nearest.
 *
 * @param place the cell that holds the number, to name in a refusal
 */
public record PointNumber(int number, @Nullable CellAddress place) {
  public static final PointNumber NEAREST = new PointNumber(1, null);

  DesignPoint in(FormResult result) {
    DesignPoint nearest = result.nearest();
    int count = result.designPoints().size();
    if (number > count) {
      throw new SheetException(
          place,
          "the point is "
              + number
              + "; "
              + (count == 1
                  ? "the margin has only one design point that matters; leave the argument out"
                  : "the margin has only "
                      + count
                      + " design points that matter; ask for one of them"));
    }
    return number == 1 ? nearest : result.designPoints().get(number - 1);
  }
}
