package org.betacalc.sheets.templates;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.file.PathUtils;

/** The build step that writes every template, and their index. */
public final class TemplateFiles {
  /** The file from which the menu offers the templates, as the extension has no code for them. */
  public static final String INDEX = "templates.csv";

  private TemplateFiles() {}

  /** The one argument is the folder to write into. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    PathUtils.cleanDirectory(folder);
    for (Template template : Template.values()) {
      try (OutputStream out = Files.newOutputStream(folder.resolve(template.fileName()))) {
        template.write(out);
      }
    }
    writeIndex(folder.resolve(INDEX));
  }

  private static void writeIndex(Path file) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader("file", "title", "description").get();
    try (CSVPrinter index = format.print(file, StandardCharsets.UTF_8)) {
      for (Template template : Template.values()) {
        index.printRecord(template.fileName(), template.title(), template.description());
      }
    }
  }
}
