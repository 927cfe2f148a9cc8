package org.betacalc.extension.tooling.oxt;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.io.file.PathUtils;
import org.betacalc.extension.tooling.office.Installation;
import org.betacalc.sheets.functions.Catalogue;
import org.betacalc.sheets.templates.Template;
import org.betacalc.sheets.templates.TemplateFiles;

/**
 * Packs betacalc.oxt: the extension's module, the libraries that Maven lists for it, the add-in's
 * generated interface and the templates.
 */
public final class OxtBuilder {
  private final Path project;
  private final Path target;
  private final Path generated;
  private final AddInSources sources = new AddInSources(Catalogue.all());
  private final List<Path> libraries;

  private OxtBuilder(Path project) throws IOException {
    this.project = project;
    target = project.resolve("extension/target");
    generated = target.resolve("generated-addin");
    String listed = Files.readString(target.resolve("libraries.txt")).strip();
    libraries = Arrays.stream(listed.split(File.pathSeparator, -1)).map(Path::of).toList();
  }

  /** Takes the project's top folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    var builder = new OxtBuilder(Path.of(arguments[0]).toAbsolutePath().normalize());
    builder.generate();
    builder.pack();
  }

  private void generate() throws IOException, InterruptedException {
    if (Files.exists(generated)) {
      PathUtils.deleteDirectory(generated);
    }
    Files.createDirectories(generated);
    Path idl = Files.writeString(generated.resolve("XFunctions.idl"), sources.idl());
    Path java = Files.writeString(generated.resolve("AddIn.java"), sources.java());
    Path base = Installation.program("types.rdb");
    Path api = Installation.program("types/offapi.rdb");
    Path types = generated.resolve("types.rdb");
    runSdk("unoidl-write", base, api, idl, types);
    runSdk("javamaker", "-nD", "-O" + generated.resolve("types"), types, "-X" + base, "-X" + api);
    compile(java);
  }

  private static void runSdk(String tool, Object... arguments)
      throws IOException, InterruptedException {
    Path program = Installation.file("sdk/bin/" + tool, "libreoffice-dev");
    var command =
        new ProcessBuilder(
            Stream.concat(Stream.of(program), Stream.of(arguments)).map(String::valueOf).toList());
    command.environment().put("LD_LIBRARY_PATH", Installation.program("").toString());
    if (command.inheritIO().start().waitFor() != 0) {
      throw new IOException(command.command() + " failed");
    }
  }

  private void compile(Path java) throws IOException {
    Path uno = Installation.file("program/classes/libreoffice.jar", "libreoffice-java-common");
    String path =
        Stream.concat(
                Stream.of(generated.resolve("types"), uno, target.resolve("classes")),
                libraries.stream())
            .map(Path::toString)
            .collect(joining(File.pathSeparator));
    String classes = generated.resolve("classes").toString();
    String[] options = {
      "--release", "17", "-proc:none", "-cp", path, "-d", classes, java.toString()
    };
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
      throw new IOException(java + " does not compile");
    }
  }

  private void pack() throws IOException {
    Path templates = project.resolve("sheets/target/templates");
    var extension =
        new Archive()
            .addTree("", project.resolve("extension/src/main/oxt"))
            .add("description.xml", project.resolve("description.xml"))
            .add("CalcAddIns.xcu", sources.configuration())
            .add("types.rdb", generated.resolve("types.rdb"))
            .add("types.jar", Archive.jar(Map.of()).addTree("", generated.resolve("types")).bytes())
            .add("betacalc.jar", component().bytes())
            .add(TemplateFiles.INDEX, templates.resolve(TemplateFiles.INDEX));
    for (Path library : libraries) {
      extension.add(entry(library), library);
    }
    for (Template template : Template.values()) {
      extension.add(
          "templates/BetaCalc/" + template.fileName(), templates.resolve(template.fileName()));
    }
    Licences.add(libraries, extension);
    Files.write(target.resolve("betacalc.oxt"), extension.bytes());
    Files.writeString(target.resolve("functions.md"), FunctionReference.markdown());
  }

  /**
   * The jar that LibreOffice loads. Only the types go to the class loader that all extensions
   * share, and a library is opened only when a class is first sought in it.
   */
  private Archive component() throws IOException {
    Archive jar =
        Archive.jar(
            Map.of(
                "RegistrationClassName", "org.betacalc.extension.Registration",
                "UNO-Type-Path", "types.jar",
                "Class-Path", libraries.stream().map(OxtBuilder::entry).collect(joining(" "))));
    return jar.addTree("", target.resolve("classes")).addTree("", generated.resolve("classes"));
  }

  private static String entry(Path library) {
    return "lib/" + library.getFileName();
  }
}
