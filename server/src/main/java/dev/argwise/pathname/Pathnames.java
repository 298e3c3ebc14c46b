package dev.argwise.pathname;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Pathnames as strings that stand for UTF-8 bytes. A byte that is not UTF-8 is the lone surrogate
 * U+DC00 plus its value.
 */
public final class Pathnames {
  /** Stands for text that is not known, such as an expansion; no pathname can hold this one. */
  public static final char UNKNOWN = '\0';

  private Pathnames() {}

  /** The names between the slashes. */
  public static List<String> components(String pathname) {
    List<String> components = new ArrayList<>();
    for (int start = 0; start < pathname.length(); ) {
      int slash = pathname.indexOf('/', start);
      int end = slash < 0 ? pathname.length() : slash;
      if (end > start) {
        components.add(pathname.substring(start, end));
      }
      start = end + 1;
    }
    return components;
  }

  /** The length in bytes; unknown text counts as none. */
  public static int length(String text) {
    int bytes = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c != UNKNOWN) {
        bytes += c < 0x80 || isUndecodable(c) ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
      }
    }
    return bytes;
  }

  /** Whether the character is in the portable filename character set of POSIX. */
  public static boolean isPortable(int c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '.'
        || c == '_'
        || c == '-';
  }

  /** A quick test that a component has no {@link Flaw}; one that fails it may have none either. */
  public static boolean isHarmless(String component) {
    int length = component.length();
    for (int i = 0; i < length; i++) {
      char c = component.charAt(i);
      if (c != UNKNOWN && !isPortable(c)) {
        return false;
      }
    }
    return length > 0
        && length <= Flaw.NAME_MAX
        && component.charAt(0) != '-'
        && component.charAt(length - 1) != '.'
        && WindowsNames.deviceLength(component) == 0;
  }

  /** Whether the code point stands for a byte that is not UTF-8. */
  public static boolean isUndecodable(int c) {
    return c >= 0xDC80 && c <= 0xDCFF;
  }

  /**
   * The text in quotes, on one line, with escapes for all that a terminal would hide or obey.
   * Unknown text shows as a star.
   */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == UNKNOWN) {
        quoted.append('*');
      } else if (c == '\n' || c == '\t' || c == '\r') {
        quoted.append(c == '\n' ? "\\n" : c == '\t' ? "\\t" : "\\r");
      } else if (c < ' ' || c == 0x7F || isUndecodable(c)) {
        quoted.append("\\x").append(hex(c & 0xFF, 2));
      } else if (c > 0x7F && isInvisible(c)) {
        quoted.append("<U+").append(hex(c, 4)).append('>');
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append('\'').toString();
  }

  private static String hex(int value, int digits) {
    String hex = Integer.toHexString(value).toUpperCase(Locale.ROOT);
    return "0".repeat(Math.max(0, digits - hex.length())) + hex;
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || Character.isSpaceChar(c);
  }
}
