package org.betacalc.sheets.excel.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.excel.read.WorkbookFile;
import org.betacalc.sheets.survey.Assessment;
import org.betacalc.sheets.survey.AssessmentSettings;
import org.betacalc.sheets.workbook.WorkbookView;

/** An Excel file for a checker: the assessment, followed by the workbook's own sheets. */
public final class Report {
  private Report() {}

  /**
   * Writes the report. The target is replaced only once the whole report stands.
   *
   * @param file the workbook, whose document is used up
   * @param shown the values of its cells
   * @throws IOException with a message for the user
   * @throws java.util.concurrent.CancellationException if the settings say so
   */
  public static void write(
      Assessment assessment,
      Engine engine,
      WorkbookFile file,
      WorkbookView shown,
      AssessmentSettings settings,
      Path target)
      throws IOException {
    settings.step(Assessment.SHARE_OF_WORK, "Writing the report");
    List<String> notes = new ArrayList<>();
    XSSFWorkbook book;
    if (file.document() instanceof HSSFWorkbook old) {
      book = XlsCopy.of(old, file.view());
      notes.add(
          "the charts and pictures of an .xls file are left out; save it as .xlsx to keep them");
    } else {
      book = (XSSFWorkbook) file.document();
      book.setWorkbookType(XSSFWorkbookType.XLSX);
    }
    notes.addAll(
        new FrozenWorkbook(book, file.view(), shown, settings.applyTo(engine), settings).freeze());
    addPages(book, assessment.withWarnings(notes));
    settings.checkCancelled();
    save(book, target.toAbsolutePath());
  }

  private static void addPages(XSSFWorkbook book, Assessment assessment) {
    var looks = new Looks(book);
    List<Page> pages = new ArrayList<>(List.of(SummaryPage.write(book, looks, assessment)));
    assessment
        .margins()
        .forEach(margin -> pages.add(MarginPage.write(book, looks, margin, pages.size())));
    for (int place = 0; place < pages.size(); place++) {
      book.setSheetOrder(pages.get(place).sheet.getSheetName(), place);
    }
    book.setActiveSheet(0);
    book.setSelectedTab(0);
    book.setFirstVisibleTab(0);
  }

  private static void save(XSSFWorkbook book, Path target) throws IOException {
    if (Files.isDirectory(target) || (Files.exists(target) && !Files.isWritable(target))) {
      throw new IOException(
          "cannot write " + target + ": it is a folder or is read-only; choose another name");
    }
    Path draft = target.resolveSibling(".betacalc-" + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        book.write(out);
      }
      Files.move(
          draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException failure) {
      String cause =
          failure instanceof NoSuchFileException
              ? "its folder does not exist"
              : failure instanceof AccessDeniedException
                  ? "permission is denied, or another program has it open"
                  : String.valueOf(failure.getMessage());
      throw new IOException("cannot write " + target + ": " + cause, failure);
    } finally {
      if (Files.exists(draft)) {
        Files.delete(draft);
      }
    }
  }
}
