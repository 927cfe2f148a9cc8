package org.betacalc.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs that were written against a release still find what they use. */
class ReleasedApiTest {
  /** Modifiers that a caller does not depend on. */
  private static final Pattern IMMATERIAL =
      Pattern.compile("\\b(final|abstract|default|synchronized) ");

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
      return folders.sorted().toList();
    }
  }

  /** Each line of the list is a class, a colon, and a member as javap prints it. */
  @ParameterizedTest
  @MethodSource("releases")
  void noMemberIsGone(Path release) throws IOException, URISyntaxException {
    List<String> released = Files.readAllLines(release.resolve("core-api.txt"));
    Set<String> present = new HashSet<>();
    for (String type : released.stream().map(line -> line.split(":", 2)[0]).distinct().toList()) {
      publicMembersOf(type).forEach(member -> present.add(type + ": " + member));
    }

    assertThat(released)
        .isNotEmpty()
        .filteredOn(line -> !present.contains(line))
        .as("members that are gone")
        .isEmpty();
  }

  /** None if the class is gone or no longer public. */
  private static List<String> publicMembersOf(String type) throws URISyntaxException {
    Path classes =
        Path.of(Deadline.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    var printed = new StringWriter();
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(
            new PrintWriter(printed),
            new PrintWriter(printed),
            "-public",
            "-cp",
            classes.toString(),
            type);
    List<String> lines = printed.toString().lines().toList();
    return lines.stream().noneMatch(line -> line.startsWith("public "))
        ? List.of()
        : lines.stream().map(line -> IMMATERIAL.matcher(line.strip()).replaceAll("")).toList();
  }
}
