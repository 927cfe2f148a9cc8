package org.betacalc.extension.build;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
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
import org.betacalc.extension.office.Installation;
import org.betacalc.sheets.functions.Catalogue;
import org.betacalc.sheets.templates.Template;

/** Packs betacalc.oxt from the classes and libraries on this program's own class path. */
public final class OxtBuilder {
  private final Path project;
  private final Path target;
  private final Path generated;
  private final AddInSources sources = new AddInSources(Catalogue.all());
  private final List<Path> classPath =
      Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
          .map(Path::of)
          .toList();

  private OxtBuilder(Path project) {
    this.project = project;
    target = project.resolve("extension/target");
    generated = target.resolve("generated-addin");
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
        Stream.concat(Stream.of(generated.resolve("types"), uno), classPath.stream())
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
    List<Path> libraries = classPath.stream().filter(Files::isRegularFile).toList();
    var extension =
        new Archive()
            .addTree("", project.resolve("extension/src/main/oxt"))
            .add("description.xml", project.resolve("description.xml"))
            .add("CalcAddIns.xcu", sources.configuration())
            .add("types.rdb", generated.resolve("types.rdb"))
            .add("types.jar", Archive.jar(Map.of()).addTree("", generated.resolve("types")).bytes())
            .add("betacalc.jar", component(libraries).bytes());
    for (Path library : libraries) {
      extension.add(entry(library), library);
    }
    for (Template template : Template.values()) {
      var content = new ByteArrayOutputStream();
      template.write(content);
      extension.add("templates/BetaCalc/" + template.fileName(), content.toByteArray());
    }
    Licences.add(libraries, extension);
    Files.write(target.resolve("betacalc.oxt"), extension.bytes());
    Files.writeString(target.resolve("functions.md"), FunctionReference.markdown());
  }

  /**
   * The jar that LibreOffice loads. Only the types go to the class loader that all extensions
   * share, and a library is opened only when a class is first sought in it.
   */
  private Archive component(List<Path> libraries) throws IOException {
    Archive jar =
        Archive.jar(
            Map.of(
                "RegistrationClassName", "org.betacalc.extension.Registration",
                "UNO-Type-Path", "types.jar",
                "Class-Path", libraries.stream().map(OxtBuilder::entry).collect(joining(" "))));
    for (Path folder : classPath.stream().filter(Files::isDirectory).toList()) {
      jar.addTree("", folder);
    }
    jar.removeTree("org/betacalc/extension/build/");
    jar.removeTree("org/betacalc/extension/office/");
    return jar.addTree("", generated.resolve("classes"));
  }

  private static String entry(Path library) {
    return "lib/" + library.getFileName();
  }
}
