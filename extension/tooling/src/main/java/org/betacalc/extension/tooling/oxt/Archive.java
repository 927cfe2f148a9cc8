package org.betacalc.extension.tooling.oxt;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip file in the making. */
final class Archive {
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  /** A jar with these attributes in its manifest. */
  static Archive jar(Map<String, String> attributes) throws IOException {
    var manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    attributes.forEach(manifest.getMainAttributes()::putValue);
    var bytes = new ByteArrayOutputStream();
    manifest.write(bytes);
    return new Archive().add(JarFile.MANIFEST_NAME, bytes.toByteArray());
  }

  Archive add(String name, byte[] content) {
    entries.put(name, content);
    return this;
  }

  Archive add(String name, String text) {
    return add(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Archive add(String name, Path file) throws IOException {
    return add(name, Files.readAllBytes(file));
  }

  /** Adds all files below {@code folder}, with {@code prefix} before their relative paths. */
  Archive addTree(String prefix, Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        add(prefix + folder.relativize(file).toString().replace('\\', '/'), file);
      }
    }
    return this;
  }

  byte[] bytes() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        boolean packed = entry.getKey().endsWith(".jar");
        zip.setLevel(packed ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
