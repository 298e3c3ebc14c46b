package dev.argwise.program;

import java.util.List;

/** Reads the short languages of printf, echo and tr. */
public final class Formats {
  private static final String HEX = "0123456789abcdefABCDEF";

  private Formats() {}

  /**
   * The constructs of a format of printf.
   *
   * @param conversions false for an argument of %b, which has only escapes
   */
  public static List<Use> ofPrintf(String text, boolean conversions) {
    Scan scan = new Scan(text);
    while (scan.hasMore()) {
      int start = scan.at++;
      if (scan.charAt(start) == '\\') {
        escape(scan, start, conversions ? "\\" : "\\0");
      } else if (scan.charAt(start) == '%' && conversions) {
        conversion(scan, start);
      }
    }
    return scan.uses;
  }

  private static void escape(Scan scan, int start, String octal) {
    char c = scan.charAt(scan.at++);
    int digits = scan.at;
    while (c == 'x' && scan.at < digits + 2 && HEX.indexOf(scan.peek()) >= 0) {
      scan.at++;
    }
    if (scan.at > digits) {
      String number =
          Integer.toOctalString(01000 | Integer.parseInt(scan.text, digits, scan.at, 16))
              .substring(1);
      scan.note(
          Construct.HEX_ESCAPE,
          start,
          scan.peek() == Use.UNKNOWN && scan.at < digits + 2 ? "" : octal + number);
    } else if (c == 'x' && scan.peek() == Use.UNKNOWN) {
      scan.note(Construct.HEX_ESCAPE, start);
    } else if (c == 'e' || c == 'E') {
      scan.note(Construct.ESCAPE_CHARACTER, start, c == 'e' ? octal + "033" : "");
    } else if ((c == 'u' || c == 'U') && scan.skipAll(HEX)) {
      scan.note(Construct.UNICODE_ESCAPE, start);
    }
  }

  private static void conversion(Scan scan, int start) {
    if (scan.skipAll("0123456789") && scan.skip("$")) {
      scan.note(Construct.NUMBERED_ARGUMENT, start);
    }
    scan.skipAll("-+ #0123456789.*");
    char c = scan.charAt(scan.at++);
    if (c == 'q') {
      scan.note(Construct.QUOTING_CONVERSION, start);
    } else if (c == '(' && scan.text.indexOf(")T", scan.at) > 0) {
      scan.at = scan.text.indexOf(")T", scan.at) + 2;
      scan.note(Construct.TIME_CONVERSION, start);
    }
  }

  /** The first escape in a text of echo that some shells read, and others print. */
  public static List<Use> ofEcho(String text) {
    for (int at = text.indexOf('\\');
        at >= 0 && at + 1 < text.length();
        at = text.indexOf('\\', at + 2)) {
      if ("abcfnrtv0".indexOf(text.charAt(at + 1)) >= 0) {
        return List.of(new Use(Construct.ECHO_BACKSLASH, at, at + 2, ""));
      }
    }
    return List.of();
  }

  /** The constructs of a set of tr. */
  public static List<Use> ofSet(String text, boolean second) {
    Scan scan = new Scan(text);
    while (scan.hasMore()) {
      int start = scan.at++;
      char c = scan.charAt(start);
      int length = scan.peek() != '\\' ? 1 : Character.isDigit(scan.charAt(scan.at + 1)) ? 4 : 2;
      if (c == '\\' && scan.peek() == 'x' && HEX.indexOf(scan.charAt(scan.at + 1)) >= 0) {
        escape(scan, start, "\\");
      } else if (c == '\\') {
        scan.at += scan.skipAll("01234567") ? 0 : 1;
        scan.at += scan.peek() == '-' ? 1 : 0;
      } else if (c == '[' && scan.peek() == ':' && text.indexOf(":]", scan.at + 1) > 0) {
        scan.at = text.indexOf(":]", scan.at + 1) + 2;
      } else if (c == '[' && second && scan.charAt(scan.at + length) == '*') {
        scan.at += length + 1;
        scan.skipAll("0123456789");
        if (scan.skip("]")) {
          scan.note(Construct.REPEATED_CHARACTER, start);
        }
      } else if (scan.peek() == '-' && scan.at + 1 < text.length()) {
        char last = scan.charAt(scan.at + 1);
        scan.at += last == '\\' ? 1 : 2;
        if (last < c && last != Use.UNKNOWN && last != '\\') {
          scan.note(Construct.FALLING_RANGE, start);
        }
      }
    }
    return scan.uses;
  }
}
