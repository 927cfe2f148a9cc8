package org.betacalc.sheets.excel.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.betacalc.sheets.excel.read.UnreadableWorkbookException.damaged;
import static org.betacalc.sheets.excel.read.UnreadableWorkbookException.encrypted;
import static org.betacalc.sheets.excel.read.UnreadableWorkbookException.oversized;
import static org.betacalc.sheets.excel.read.UnreadableWorkbookException.wrongType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** The kinds of workbook file, told apart by content: extensions often lie. */
enum FileFormat {
  OFFICE_OPEN_XML,
  EXCEL_97,
  OPEN_DOCUMENT,
  FLAT_OPEN_DOCUMENT;

  static final int MAX_PARTS = 20_000;
  private static final int MAX_UNPACKED_MEGABYTES = 200;
  private static final int HEAD_BYTES = 1 << 20;
  private static final String ODF_SPREADSHEET = "application/vnd.oasis.opendocument.spreadsheet";

  static FileFormat of(byte[] content) throws UnreadableWorkbookException {
    if (content.length == 0) {
      throw new UnreadableWorkbookException("the file is empty; save the workbook again");
    }
    try {
      return switch (FileMagic.valueOf(Arrays.copyOf(content, 64))) {
        case OOXML -> ofArchive(content);
        case OLE2 -> ofCompoundFile(content);
        case BIFF2, BIFF3, BIFF4 -> throw wrongType("from Excel 4 or older");
        case PDF -> throw wrongType("a PDF document");
        case HTML -> throw wrongType("a web page");
        case PNG, JPEG, GIF, TIFF -> throw wrongType("a picture");
        default -> ofPlainFile(content);
      };
    } catch (UnreadableWorkbookException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  static ZipFile archive(byte[] content) throws IOException {
    return ZipFile.builder().setByteArray(content).get();
  }

  private static FileFormat ofArchive(byte[] content) throws IOException {
    try (ZipFile zip = archive(content)) {
      checkParts(zip);
      if (head(zip, "mimetype").startsWith(ODF_SPREADSHEET)) {
        if (head(zip, "META-INF/manifest.xml").contains("encryption-data")) {
          throw encrypted();
        }
        return OPEN_DOCUMENT;
      }
      String types = head(zip, "[Content_Types].xml");
      if (types.contains("ms-excel.sheet.binary.macroEnabled.main")) {
        throw wrongType("a binary Excel workbook (.xlsb)");
      }
      if (head(zip, "_rels/.rels").contains("purl.oclc.org/ooxml")) {
        throw wrongType("in the format 'Strict Open XML', not 'Excel Workbook'");
      }
      if (types.contains("spreadsheetml.") || types.contains("ms-excel.")) {
        return OFFICE_OPEN_XML;
      }
      throw wrongType("an archive or a document, but no spreadsheet");
    }
  }

  /** Unpacks every part once: stated sizes may lie, and POI checks no checksum. */
  private static void checkParts(ZipFile zip) throws IOException {
    List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
    if (parts.size() > MAX_PARTS) {
      throw oversized("it has more than " + MAX_PARTS + " parts");
    }
    long left = (long) MAX_UNPACKED_MEGABYTES << 20;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry part : parts) {
      if (part.getGeneralPurposeBit().usesEncryption()) {
        throw encrypted();
      }
      var checksum = new CRC32();
      try (InputStream in = zip.getInputStream(part)) {
        for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
          checksum.update(buffer, 0, n);
          left -= n;
          if (left < 0) {
            throw oversized("it unpacks to more than " + MAX_UNPACKED_MEGABYTES + " MB");
          }
        }
      }
      if (checksum.getValue() != part.getCrc()) {
        throw damaged(null);
      }
    }
  }

  private static String head(ZipFile zip, String name) throws IOException {
    ZipArchiveEntry part = zip.getEntry(name);
    if (part == null) {
      return "";
    }
    try (InputStream in = zip.getInputStream(part)) {
      return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    }
  }

  private static FileFormat ofCompoundFile(byte[] content) throws IOException {
    try (var file = new POIFSFileSystem(new ByteArrayInputStream(content))) {
      DirectoryNode root = file.getRoot();
      if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
        throw encrypted();
      }
      if (root.hasEntryCaseInsensitive("Workbook")) {
        return EXCEL_97;
      }
      throw wrongType(
          root.hasEntryCaseInsensitive("Book")
              ? "from Excel 95 or older"
              : "an Office document, but no spreadsheet");
    }
  }

  private static FileFormat ofPlainFile(byte[] content) throws UnreadableWorkbookException {
    String start = new String(content, 0, Math.min(content.length, 8192), ISO_8859_1);
    if (start.contains("office:mimetype=\"" + ODF_SPREADSHEET)) {
      return FLAT_OPEN_DOCUMENT;
    }
    if (start.contains("urn:schemas-microsoft-com:office:spreadsheet")) {
      throw wrongType("in the format 'XML Spreadsheet 2003'");
    }
    boolean utf16 = start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff");
    throw wrongType(
        utf16 || start.indexOf('\0') < 0
            ? "plain text (such as CSV), which holds no formulas"
            : "no spreadsheet, or is damaged at its start");
  }
}
