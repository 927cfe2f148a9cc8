package org.betacalc.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** This release of BetaCalc. */
public final class Release {
  /** The version of the Maven build, such as "0.2.0". */
  public static final String VERSION = readVersion();

  private Release() {}

  private static String readVersion() {
    try (InputStream text =
        Objects.requireNonNull(Release.class.getResourceAsStream("version.txt"))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
