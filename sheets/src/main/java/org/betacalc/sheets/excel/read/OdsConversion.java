package org.betacalc.sheets.excel.read;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.apache.poi.util.XMLHelper;
import org.betacalc.sheets.workbook.CalcSettings;
import org.betacalc.sheets.workbook.CalcSettings.Patterns;

/**
 * An .ods or .fods file, which LibreOffice turns into an .xlsx for POI. That LibreOffice lacks the
 * extension: it keeps BetaCalc calls, in lower case, but stores #NAME? as their value.
 */
final class OdsConversion {
  private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
  private static final int TIME_LIMIT_SECONDS = 180;
  private static final String NO_MACROS_NO_LINKS =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <oor:items xmlns:oor="http://openoffice.org/2001/registry">
      <item oor:path="/org.openoffice.Office.Common/Security/Scripting">
      <prop oor:name="DisableMacrosExecution" oor:op="fuse"><value>true</value></prop></item>
      <item oor:path="/org.openoffice.Office.Common/Security/Scripting">
      <prop oor:name="BlockUntrustedRefererLinks" oor:op="fuse"><value>true</value></prop></item>
      <item oor:path="/org.openoffice.Office.Calc/Content/Update">
      <prop oor:name="Link" oor:op="fuse"><value>1</value></prop></item>
      </oor:items>
      """;

  private final byte[] bytes;
  private final FileFormat format;

  OdsConversion(byte[] bytes, FileFormat format) {
    this.bytes = bytes;
    this.format = format;
  }

  /** The document's own calculation settings, most of which an .xlsx cannot hold. */
  CalcSettings settings() throws UnreadableWorkbookException {
    try {
      if (format == FileFormat.FLAT_OPEN_DOCUMENT) {
        return settings(new ByteArrayInputStream(bytes));
      }
      try (ZipFile zip = FileFormat.archive(bytes)) {
        return settings(zip.getInputStream(zip.getEntry("content.xml")));
      }
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw UnreadableWorkbookException.damaged(e);
    }
  }

  /** The defaults are those of ODF 1.3, part 3, for table:calculation-settings. */
  private static CalcSettings settings(InputStream content) throws XMLStreamException {
    XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(content);
    var settings = new CalcSettings(true, true, Patterns.REGULAR_EXPRESSIONS, false);
    // Reading to the end finds broken XML, which LibreOffice would load in part.
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT
          && xml.getLocalName().equals("calculation-settings")) {
        Patterns withoutWildcards =
            flag(xml, "use-regular-expressions", true)
                ? Patterns.REGULAR_EXPRESSIONS
                : Patterns.LITERAL;
        settings =
            new CalcSettings(
                flag(xml, "case-sensitive", true),
                flag(xml, "search-criteria-must-apply-to-whole-cell", true),
                flag(xml, "use-wildcards", false) ? Patterns.WILDCARDS : withoutWildcards,
                flag(xml, "precision-as-shown", false));
      }
    }
    return settings;
  }

  private static boolean flag(XMLStreamReader xml, String name, boolean otherwise) {
    String value = xml.getAttributeValue(TABLE, name);
    return value == null ? otherwise : value.equals("true");
  }

  /** Converts a copy in a throwaway profile, so that a running LibreOffice is not disturbed. */
  byte[] asXlsx(Map<String, String> environment) throws IOException {
    Path soffice = soffice(environment);
    Path folder = Files.createTempDirectory("betacalc");
    try {
      Path profile = folder.resolve("profile");
      Path user = Files.createDirectories(profile.resolve("user"));
      Files.writeString(user.resolve("registrymodifications.xcu"), NO_MACROS_NO_LINKS);
      Path copy = folder.resolve(format == FileFormat.OPEN_DOCUMENT ? "book.ods" : "book.fods");
      Files.write(copy, bytes);
      run(
          soffice.toString(),
          "-env:UserInstallation=" + profile.toUri(),
          "--headless",
          "--norestore",
          "--convert-to",
          "xlsx:Calc MS Excel 2007 XML",
          "--outdir",
          folder.toString(),
          copy.toString());
      Path converted = folder.resolve("book.xlsx");
      if (!Files.isRegularFile(converted)) {
        throw new UnreadableWorkbookException(
            "LibreOffice could not convert the file: it is damaged, or Calc is not installed");
      }
      return Files.readAllBytes(converted);
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  private static void run(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      if (!process.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS)) {
        throw new UnreadableWorkbookException(
            "LibreOffice did not convert the file in "
                + TIME_LIMIT_SECONDS
                + " s; save it as .xlsx and give that");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the conversion was interrupted");
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
  }

  private static Path soffice(Map<String, String> environment) throws UnreadableWorkbookException {
    List<File> candidates = new ArrayList<>();
    String chosen = environment.get("BETACALC_SOFFICE");
    if (chosen != null) {
      candidates.add(new File(chosen));
    } else {
      String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
      for (String folder : path.split(File.pathSeparator, -1)) {
        for (String name : List.of("soffice", "soffice.exe", "libreoffice")) {
          candidates.add(new File(folder, name));
        }
      }
      candidates.add(new File("/Applications/LibreOffice.app/Contents/MacOS/soffice"));
      candidates.add(new File("C:\\Program Files\\LibreOffice\\program\\soffice.exe"));
    }
    return candidates.stream()
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .map(File::toPath)
        .orElseThrow(
            () ->
                new UnreadableWorkbookException(
                    "an OpenDocument file is read by LibreOffice, which was not found; set"
                        + " BETACALC_SOFFICE to its soffice program, or save the file as .xlsx"));
  }
}
