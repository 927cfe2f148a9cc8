package org.betacalc.sheets.solver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Reads text in the encodings that people save it in, and writes it whole or not at all. */
final class TextFile {
  private static final long MOST_BYTES = 1L << 30;

  private TextFile() {}

  static byte[] bytes(Path file) throws IOException {
    if (!Files.exists(file)) {
      throw new IOException("there is no file " + file);
    } else if (Files.isDirectory(file) || !Files.isReadable(file)) {
      throw new IOException(file + " is not a file that can be read");
    } else if (Files.size(file) > MOST_BYTES) {
      throw new IOException(file + " is larger than 1 GB");
    }
    return Files.readAllBytes(file);
  }

  static String read(Path file) throws IOException {
    return decode(bytes(file));
  }

  static String decode(byte[] bytes) {
    String text;
    if (bytes.length > 1 && ((bytes[0] == -1 && bytes[1] == -2) || bytes[1] == 0)) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else if (bytes.length > 1 && ((bytes[0] == -2 && bytes[1] == -1) || bytes[0] == 0)) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else {
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    return text.replace("\ufeff", "");
  }

  static void replace(Path file, String text) throws IOException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      throw new IOException("cannot write " + file + "; check the folder and the disk", failure);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
