package dev.argwise.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program that is being read, with the constructs found so far. */
final class Scan {
  /** The text is no program, or is nested beyond what anyone writes. */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    Malformed() {
      super(null, null, false, false);
    }
  }

  static final int DEEPEST = 100;

  final String text;
  final List<Use> uses = new ArrayList<>(0);
  int at;
  private @Nullable Boolean closingTag;

  Scan(String text) {
    this.text = text;
  }

  boolean hasMore() {
    return at < text.length();
  }

  /** The character at an offset, and a newline beyond the end. */
  char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\n';
  }

  char peek() {
    return charAt(at);
  }

  boolean skip(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  /** Passes over any of some characters, and returns whether there was one. */
  boolean skipAll(String characters) {
    int start = at;
    while (hasMore() && characters.indexOf(peek()) >= 0) {
      at++;
    }
    return at > start;
  }

  /** Whether the text has the start of a closing tag with a backslash before it. */
  boolean hasClosingTag() {
    if (closingTag == null) {
      closingTag = text.contains("\\<\\/");
    }
    return closingTag;
  }

  /** Notes a construct that ends here. */
  void note(Construct construct, int start) {
    note(construct, start, "");
  }

  void note(Construct construct, int start, String portable) {
    uses.add(new Use(construct, start, Math.min(at, text.length()), portable));
  }

  static void require(boolean condition) throws Malformed {
    if (!condition) {
      throw new Malformed();
    }
  }
}
