package dev.argwise.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** How a text is stored. Encoding what was decoded gives the same bytes, whatever they are. */
enum Encoding {
  /** Also Latin-1 and every other superset of ASCII; see {@link Utf8}. */
  UTF_8,
  UTF_16LE,
  UTF_16BE;

  /** By the byte-order mark, or by the zero halves of the ASCII that a script starts with. */
  static Encoding of(byte[] bytes) {
    if (bytes.length < 2 || bytes.length % 2 != 0) {
      return UTF_8;
    }
    if (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) {
      return UTF_16LE;
    } else if (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) {
      return UTF_16BE;
    }
    return UTF_16LE.startsWithAscii(bytes)
        ? UTF_16LE
        : UTF_16BE.startsWithAscii(bytes) ? UTF_16BE : UTF_8;
  }

  /** The text of a regular file that is not a script, without its byte-order mark. */
  static String readText(Path file, int maxBytes) throws IOException {
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw new IOException("not a regular file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(maxBytes + 1);
      if (bytes.length > maxBytes) {
        throw new IOException("larger than the limit of " + maxBytes + " bytes");
      }
      String text = of(bytes).decode(bytes);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
  }

  String decode(byte[] bytes) {
    if (this == UTF_8) {
      return Utf8.decode(bytes);
    }
    // The JDK's decoder would replace lone surrogates.
    char[] chars = new char[bytes.length / 2];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = unit(bytes, i);
    }
    return new String(chars);
  }

  byte[] encode(String text) {
    if (this == UTF_8) {
      return Utf8.encode(text);
    }
    byte[] bytes = new byte[text.length() * 2];
    for (int i = 0; i < text.length(); i++) {
      bytes[2 * i + lowByte()] = (byte) text.charAt(i);
      bytes[2 * i + 1 - lowByte()] = (byte) (text.charAt(i) >> 8);
    }
    return bytes;
  }

  private boolean startsWithAscii(byte[] bytes) {
    for (int i = 0; i < 2; i++) {
      char c = 2 * i < bytes.length ? unit(bytes, i) : 0;
      if (c < '\t' || c > '~') {
        return false;
      }
    }
    return true;
  }

  private char unit(byte[] bytes, int index) {
    return (char) (bytes[2 * index + 1 - lowByte()] << 8 | (bytes[2 * index + lowByte()] & 0xFF));
  }

  private int lowByte() {
    return this == UTF_16LE ? 0 : 1;
  }
}
