package org.betacalc.sheets.templates;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The build step that writes every template. */
public final class TemplateFiles {
  private TemplateFiles() {}

  /** The one argument is the folder to write into. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (Template template : Template.values()) {
      try (OutputStream out = Files.newOutputStream(folder.resolve(template.fileName()))) {
        template.write(out);
      }
    }
  }
}
