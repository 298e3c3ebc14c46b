package dev.argwise.report;

import dev.argwise.workspace.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Keeps users' text from moving a terminal's cursor, reordering a line or starting a new one. */
public final class Visible {
  private Visible() {}

  /** The text with escapes for control and direction characters and for undecodable bytes. */
  public static String text(String text) {
    int i = endOfPlain(text, 0, text.length());
    if (i == text.length()) {
      return text;
    }
    StringBuilder visible = new StringBuilder(text.length() + 8).append(text, 0, i);
    while (i < text.length()) {
      int codePoint = text.codePointAt(i);
      append(visible, codePoint);
      i += Character.charCount(codePoint);
    }
    return visible.toString();
  }

  /** Where the printable ASCII from an offset on ends. */
  static int endOfPlain(String text, int start, int end) {
    // Indexing an array costs a cold JVM far less than calling charAt.
    byte[] bytes = text.substring(start, end).getBytes(StandardCharsets.UTF_8);
    int i = 0;
    while (i < bytes.length
        && bytes[i] >= ' '
        && bytes[i] <= '~'
        && (bytes[i] != '?' || text.charAt(start + i) == '?')) {
      i++;
    }
    return start + i;
  }

  /** Appends a character or its escape, and returns how many cells that takes on a terminal. */
  static int append(StringBuilder out, int codePoint) {
    if (codePoint >= ' ' && codePoint <= '~') {
      out.append((char) codePoint);
      return 1;
    }
    int before = out.length();
    int named = "\t\n\r".indexOf(codePoint);
    if (named >= 0) {
      out.append('\\').append("tnr".charAt(named));
    } else if (codePoint < 0x80 || Utf8.isUndecodedByte(codePoint)) {
      out.append("\\x").append(hex(codePoint & 0xFF, 2));
    } else if (isHidden(codePoint)) {
      out.append("<U+").append(hex(codePoint, 4)).append('>');
    } else {
      out.appendCodePoint(codePoint);
      return cells(codePoint);
    }
    return out.length() - before;
  }

  static String hex(int value, int digits) {
    String hex = Integer.toHexString(value).toUpperCase(Locale.ROOT);
    return "0".repeat(Math.max(0, digits - hex.length())) + hex;
  }

  private static boolean isHidden(int codePoint) {
    int type = Character.getType(codePoint);
    // Emoji and several scripts are spelled with the two joiners.
    return (type == Character.FORMAT && codePoint != 0x200C && codePoint != 0x200D)
        || type == Character.CONTROL
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR
        || (codePoint & 0xFFFE) == 0xFFFE;
  }

  private static int cells(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFE30 && c <= 0xFE6F)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0xFFE0 && c <= 0xFFE6)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD)
            || "\u231B\u23F0\u23F3\u26A1\u26D4\u2705\u2728\u274C\u2753\u2757\u2B50".indexOf(c) >= 0;
    return wide ? 2 : 1;
  }
}
