package org.betacalc.extension.tooling.oxt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The licence notices of the libraries that the extension carries. */
final class Licences {
  /** These state the Apache License 2.0 in their POM and have no copy of it in their jar. */
  private static final Set<String> APACHE_BY_POM = Set.of("SparseBitSet", "jspecify");

  private Licences() {}

  /**
   * Copies the notices of each library to licences/LIBRARY/.
   *
   * @throws IOException if the licence of one is not known
   */
  static void add(List<Path> libraries, Archive extension) throws IOException {
    for (Path library : libraries) {
      String name = library.getFileName().toString().replaceFirst("-\\d.*", "");
      String folder = "licences/" + name + "/";
      if (APACHE_BY_POM.contains(name)) {
        extension.add(
            folder + "LICENSE",
            name + " is under the Apache License 2.0; its text is in ../commons-io/LICENSE.txt.\n");
      } else if (!copyNotices(library, folder, extension) && !name.startsWith("betacalc-")) {
        throw new IOException(library + " has no licence notice; add its terms to Licences.java");
      }
    }
  }

  private static boolean copyNotices(Path library, String folder, Archive extension)
      throws IOException {
    try (var jar = new ZipFile(library.toFile())) {
      List<? extends ZipEntry> notices =
          jar.stream()
              .filter(entry -> entry.getName().matches("META-INF/(LICENSE|NOTICE)[^/]*"))
              .toList();
      for (ZipEntry notice : notices) {
        try (InputStream text = jar.getInputStream(notice)) {
          extension.add(notice.getName().replace("META-INF/", folder), text.readAllBytes());
        }
      }
      return !notices.isEmpty();
    }
  }
}
