package org.betacalc.sheets.excel.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.betacalc.sheets.workbook.CalcSettings;
import org.betacalc.sheets.workbook.CalcSettings.Patterns;
import org.betacalc.sheets.workbook.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookFileTest {
  private static final byte[] ODS = bytes("application/vnd.oasis.opendocument.spreadsheet");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void goesByContentNotByExtension(boolean xlsx) throws IOException {
    Path file = Books.save(book(xlsx), folder.resolve("book.ods"));
    assertThat(WorkbookFile.open(file).view().value(Books.at(0, "A1"))).isEqualTo(Value.of(7));
  }

  @Test
  void namesAMissingFileAFolderAndAnEmptyFile() throws IOException {
    assertRefused(file(), "no such file");
    assertRefused(folder, "a folder");
    assertRefused(Files.createFile(file()), "is empty");
  }

  @Test
  void namesOtherKindsOfFile() throws IOException {
    assertRefused(Files.writeString(file(), "a;b\n1;2\n"), "plain text");
    assertRefused(Files.writeString(file(), "%PDF-1.7"), "a PDF");
    assertRefused(Books.zip(file(), Map.of("word/document.xml", bytes("<a/>"))), "no spreadsheet");
    byte[] binary = bytes("application/vnd.ms-excel.sheet.binary.macroEnabled.main");
    assertRefused(Books.zip(file(), Map.of("[Content_Types].xml", binary)), ".xlsb");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void namesATruncatedFile(boolean xlsx) throws IOException {
    byte[] whole = Files.readAllBytes(Books.save(book(xlsx), file()));
    assertRefused(Files.write(file(), Arrays.copyOf(whole, whole.length / 2)), "damaged");
  }

  @Test
  void namesDamageInsideAWholeArchive() throws IOException {
    assertRefused(Books.withSheetData(file(), "<row><c>"), "damaged");
    assertRefused(
        Books.withSheetData(file(), "<row r='1'><c r='A1'><v>x</v></c></row>"), "damaged");
    assertRefused(
        Books.zip(file(), Map.of("mimetype", ODS, "content.xml", bytes("<a>"))), "damaged");
  }

  @Test
  void namesEncryptionInEveryFormat() throws Exception {
    try (var container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file())) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("secret");
      try (OutputStream plain = encryptor.getDataStream(container)) {
        book(true).write(plain);
      }
      container.writeFilesystem(out);
    }
    assertRefused(file(), "encrypted");

    Biff8EncryptionKey.setCurrentUserPassword("secret");
    try {
      Books.save(book(false), file());
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    assertRefused(file(), "encrypted");

    byte[] manifest = bytes("<manifest:encryption-data/>");
    assertRefused(
        Books.zip(file(), Map.of("mimetype", ODS, "META-INF/manifest.xml", manifest)), "encrypted");
  }

  @Test
  void namesAnOversizedFileWhetherPackedOrNot() throws IOException {
    try (var sparse = new RandomAccessFile(file().toFile(), "rw")) {
      sparse.setLength(51 << 20);
    }
    assertRefused(file(), "more than 50 MB");

    try (var out = new ZipOutputStream(Files.newOutputStream(file()))) {
      out.setLevel(Deflater.BEST_SPEED);
      out.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < 201; i++) {
        out.write(megabyte);
      }
    }
    assertRefused(file(), "unpacks to more than 200 MB");
  }

  @Test
  void saysSoWhenAnOpenDocumentNeedsLibreOffice() throws IOException {
    Books.zip(file(), Map.of("mimetype", ODS, "content.xml", bytes("<a/>")));
    Map<String, String> none = Map.of("BETACALC_SOFFICE", folder.resolve("none").toString());
    assertThatThrownBy(() -> WorkbookFile.open(file(), none))
        .hasMessageContaining("LibreOffice, which was not found");
  }

  @Test
  void readsTheCalculationSettingsOfAnOpenDocument() throws IOException {
    assertThat(settings(""))
        .isEqualTo(new CalcSettings(true, true, Patterns.REGULAR_EXPRESSIONS, false));
    assertThat(
            settings(
                "<t:calculation-settings t:case-sensitive='false' t:use-wildcards='true'"
                    + " t:precision-as-shown='true' t:use-regular-expressions='false'/>"))
        .isEqualTo(new CalcSettings(false, true, Patterns.WILDCARDS, true));
  }

  private static CalcSettings settings(String element) throws IOException {
    String xml = "<a xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0'>" + element + "</a>";
    return new OdsConversion(bytes(xml), FileFormat.FLAT_OPEN_DOCUMENT).settings();
  }

  private Path file() {
    return folder.resolve("book.xlsx");
  }

  private static Workbook book(boolean xlsx) throws IOException {
    return Books.fill(WorkbookFactory.create(xlsx).createSheet(), "A1", 7).getWorkbook();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> WorkbookFile.open(file))
        .isInstanceOf(UnreadableWorkbookException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(cause);
  }
}
