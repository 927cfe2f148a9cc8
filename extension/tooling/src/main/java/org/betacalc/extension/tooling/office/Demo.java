package org.betacalc.extension.tooling.office;

import com.sun.star.awt.FontWeight;
import com.sun.star.table.XColumnRowRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.betacalc.extension.document.Uno;

/** Has a real Calc calculate a steel beam in bending, and saves the workbook. */
public final class Demo {
  private static final List<Integer> VARIABLE_ROWS = List.of(4, 5, 6);
  private static final int COLUMN_WIDTH = 3_200;

  private Demo() {}

  /** Takes the extension and the workbook to write. */
  public static void main(String[] arguments) throws IOException {
    Path workbook = Path.of(arguments[1]).toAbsolutePath();
    Files.createDirectories(workbook.getParent());
    System.out.println("Starting LibreOffice with BetaCalc in a throwaway profile.\n");
    try (Office office = Office.start(Office.Setup.plain().withExtension(Path.of(arguments[0])))) {
      Book book = office.newBook();
      System.out.print(calculate(book));
      book.save(workbook);
    }
    System.out.println("\nThe workbook is " + workbook);
    System.out.println("To edit it and see the index follow, run ./betacalc install and open it.");
  }

  /** Enters the example into an empty workbook and tells its results. */
  public static String calculate(Book book) {
    enter(book);
    var text = new StringBuilder(book.text("A1") + "\n");
    text.append(line("  beta = %.4f   =FORM_BETA(B12)", book.number("B14")));
    text.append(line("  Pf   = %.3e   =FORM_PF(B12)%n", book.number("B15")));
    text.append(line("  %-22s %-12s %8s %13s %7s", "", "", "mean", "design point", "alpha"));
    for (int row : VARIABLE_ROWS) {
      text.append(
          line(
              "  %-22s %-12s %8.2f %13.2f %7.3f",
              book.text("A" + row),
              book.text("B" + row),
              book.number("E" + row),
              book.number("F" + row),
              book.number("G" + row)));
    }
    return text.toString();
  }

  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format + "%n", values);
  }

  private static void enter(Book book) {
    book.set("A1", "Simply supported steel beam in bending")
        .setRow("A3", "variable", "distribution", "mean", "sd", "value", "design point", "alpha")
        .setRow("A4", "yield strength, MPa", "lognormal", 400, 28)
        .setRow("A5", "permanent load, kN/m", "normal", 15, 1.5)
        .setRow("A6", "imposed load, kN/m", "gumbel", 12, 3.6)
        .setRow("A8", "span, m", 6)
        .setRow("A9", "plastic modulus, cm³", 628)
        .setRow("A10", "resistance, kNm", "=B9*E4/1000")
        .setRow("A11", "moment, kNm", "=(E5+E6)*B8^2/8")
        .setRow("A12", "margin, kNm", "=B10-B11");
    for (int row : VARIABLE_ROWS) {
      book.set("E" + row, "=RV(B#;C#;D#;A#)".replace("#", String.valueOf(row)));
    }
    for (int row : VARIABLE_ROWS) {
      book.setRow("F" + row, "=FORM_POINT($B$12;E" + row + ")", "=FORM_ALPHA($B$12;E" + row + ")");
    }
    book.setRow("A14", "reliability index", "=FORM_BETA(B12)")
        .setRow("A15", "failure probability", "=FORM_PF(B12)")
        .setRow("A16", "verdict", "=CHECK_VERDICT(B12)");
    for (String heading : List.of("A1", "A3:G3", "A14:B14")) {
      Uno.set(book.range(heading), "CharWeight", FontWeight.BOLD);
    }
    Object columns = Uno.as(XColumnRowRange.class, book.range("A1:G1")).getColumns();
    Uno.set(columns, "Width", COLUMN_WIDTH);
    Uno.set(Uno.element(columns, 0), "Width", COLUMN_WIDTH * 3 / 2);
  }
}
