package org.betacalc.extension;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.deployment.ExtensionManager;
import com.sun.star.deployment.XPackage;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.betacalc.sheets.Release;
import org.junit.jupiter.api.Test;

/** What the .oxt holds, and what the Extension Manager makes of it. */
class PackageIT extends InCalc {
  @Test
  void shipsNeitherTheCommandLineNorWhatOnlyTheBuildNeeds() throws IOException {
    List<String> entries;
    try (InputStream oxt = Files.newInputStream(PROJECT.resolve("extension/target/betacalc.oxt"))) {
      entries = entriesOf(oxt);
    }

    assertThat(entries)
        .contains(
            "org/betacalc/AddIn.class",
            "org/betacalc/sheets/Engine.class",
            "templates/BetaCalc/steel-beam.ots")
        .filteredOn(
            name ->
                name.matches(
                    "picocli/.*|com/google/gson/.*|org/betacalc/(sheets/(cli|templates)|extension/tooling)/.*"))
        .isEmpty();
  }

  @Test
  void theExtensionManagerKnowsItsIconPublisherDescriptionAndVersion() throws Exception {
    XPackage installed =
        ExtensionManager.get(calc().context())
            .getDeployedExtension("user", "org.betacalc", "", null);

    assertThat(installed.getIcon(false)).isNotNull();
    assertThat(installed.getPublisherInfo().First).isEqualTo("The BetaCalc project");
    assertThat(installed.getDescription()).contains("reliability index");
    assertThat(installed.getVersion())
        .isEqualTo(Release.VERSION)
        .isEqualTo(System.getProperty("betacalc.version"));
  }

  /** The Extension Manager offers only a higher version as an update. */
  @Test
  void theVersionIsAboveThatOfEveryEarlierRelease() throws IOException {
    try (Stream<Path> releases = Files.list(ReleasedWorkbooksIT.RELEASES)) {
      assertThat(releases.map(folder -> Version.parse(folder.getFileName().toString())))
          .isNotEmpty()
          .allSatisfy(released -> assertThat(released).isLessThan(Version.parse(Release.VERSION)));
    }
  }

  /** The names in a zip file and in the jars inside it. */
  private static List<String> entriesOf(InputStream archive) throws IOException {
    List<String> names = new ArrayList<>();
    var zip = new ZipInputStream(archive);
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      names.add(entry.getName());
      if (entry.getName().endsWith(".jar")) {
        names.addAll(entriesOf(zip));
      }
    }
    return names;
  }
}
