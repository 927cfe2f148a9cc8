package org.betacalc.sheets.excel.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.util.IOUtils;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.betacalc.sheets.workbook.CalcSettings;
import org.betacalc.sheets.workbook.WorkbookView;
import org.jspecify.annotations.Nullable;

/** A workbook file, read whole into memory. The file is never written to, and no macro is run. */
public final class WorkbookFile {
  private static final int MAX_MEGABYTES = 50;

  static {
    // FileFormat bounds the unpacked size. POI's own guards also refuse honest, repetitive sheets.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxFileCount(FileFormat.MAX_PARTS);
    IOUtils.setByteArrayMaxOverride(256 << 20);
  }

  private final Workbook document;
  private final WorkbookView view;
  private final boolean converted;

  private WorkbookFile(Workbook document, @Nullable CalcSettings ownSettings) {
    this.document = document;
    this.view = new ExcelView(document, ownSettings);
    this.converted = ownSettings != null;
  }

  /**
   * Reads an .xlsx, .xlsm or .xls file or, by way of LibreOffice, an .ods file.
   *
   * @throws UnreadableWorkbookException with the name of the file, the cause and the cure
   */
  public static WorkbookFile open(Path file) throws UnreadableWorkbookException {
    return open(file, System.getenv());
  }

  static WorkbookFile open(Path file, Map<String, String> environment)
      throws UnreadableWorkbookException {
    try {
      byte[] content = read(file);
      FileFormat format = FileFormat.of(content);
      if (format == FileFormat.OFFICE_OPEN_XML || format == FileFormat.EXCEL_97) {
        return parse(content, format, null);
      }
      var original = new OdsConversion(content, format);
      CalcSettings settings = original.settings();
      byte[] converted = original.asXlsx(environment);
      return parse(converted, FileFormat.of(converted), settings);
    } catch (NoSuchFileException e) {
      throw new UnreadableWorkbookException(file + ": there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new UnreadableWorkbookException(file + ": you have no permission to read the file", e);
    } catch (IOException e) {
      throw new UnreadableWorkbookException(file + ": " + e.getMessage(), e);
    }
  }

  /** The cells as the file stores them: a formula's value may be stale, or empty if missing. */
  public WorkbookView view() {
    return view;
  }

  /** POI's model of the file. Changing it changes neither the file nor {@link #view}. */
  public Workbook document() {
    return document;
  }

  /** Whether LibreOffice converted the file, so that the stored values are not the author's. */
  public boolean isConverted() {
    return converted;
  }

  private static byte[] read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw UnreadableWorkbookException.wrongType("a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] content = in.readNBytes(MAX_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw UnreadableWorkbookException.oversized("it has more than " + MAX_MEGABYTES + " MB");
      }
      return content;
    }
  }

  private static WorkbookFile parse(
      byte[] content, FileFormat format, @Nullable CalcSettings ownSettings)
      throws UnreadableWorkbookException {
    try {
      var in = new ByteArrayInputStream(content);
      return new WorkbookFile(
          format == FileFormat.EXCEL_97 ? new HSSFWorkbook(in) : new XSSFWorkbook(in), ownSettings);
    } catch (EncryptedDocumentException e) {
      throw UnreadableWorkbookException.encrypted();
    } catch (OldFileFormatException e) {
      throw UnreadableWorkbookException.wrongType("from Excel 95 or older");
    } catch (IOException | RuntimeException e) {
      throw UnreadableWorkbookException.damaged(e);
    } catch (OutOfMemoryError e) {
      throw UnreadableWorkbookException.oversized(
          "it does not fit in the memory that Java was given (-Xmx)");
    }
  }
}
