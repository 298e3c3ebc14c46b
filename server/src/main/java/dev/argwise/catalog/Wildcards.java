package dev.argwise.catalog;

import java.util.Locale;

/** Shell patterns: {@code *}, {@code ?} and bracket expressions with ranges and {@code !}. */
public final class Wildcards {
  /** Stands in a text for an expansion, which only {@code *} matches. */
  public static final char UNKNOWN = '\0';

  /** Names and flags are short; this bounds the cost of matching them. */
  public static final int LONGEST_NAME = 200;

  private Wildcards() {}

  public static boolean matches(String pattern, String text) {
    int next = 0;
    int afterStar = -1;
    int resume = 0;
    int at = 0;
    while (at < text.length()) {
      if (next < pattern.length() && pattern.charAt(next) == '*') {
        afterStar = ++next;
        resume = at;
        continue;
      }
      int after = next < pattern.length() ? matchOne(pattern, next, text.charAt(at)) : -1;
      if (after >= 0) {
        next = after;
        at++;
      } else if (afterStar >= 0) {
        next = afterStar;
        at = ++resume;
      } else {
        return false;
      }
    }
    while (next < pattern.length() && pattern.charAt(next) == '*') {
      next++;
    }
    return next == pattern.length();
  }

  /** The index after the element at an index if it matches the character, and otherwise -1. */
  private static int matchOne(String pattern, int index, char c) {
    char element = pattern.charAt(index);
    int close = element == '[' ? pattern.indexOf(']', index + 2) : -1;
    if (c == UNKNOWN) {
      return -1;
    } else if (close < 0) {
      return element == '?' || element == c ? index + 1 : -1;
    }
    boolean negated = pattern.charAt(index + 1) == '!';
    boolean found = false;
    for (int i = index + (negated ? 2 : 1); i < close; i++) {
      char low = pattern.charAt(i);
      i += i + 2 < close && pattern.charAt(i + 1) == '-' ? 2 : 0;
      found |= low <= c && c <= pattern.charAt(i);
    }
    return found != negated ? close + 1 : -1;
  }

  /**
   * A glob as names of systems are compared: in lower case, and with a bracket expression as one
   * letter, as in [Dd]arwin, or else as any.
   */
  public static String simplified(String glob) {
    StringBuilder simple = new StringBuilder();
    for (int i = 0; i < Math.min(glob.length(), LONGEST_NAME); i++) {
      int close = glob.charAt(i) == '[' ? glob.indexOf(']', i + 2) : -1;
      if (close >= 0) {
        boolean oneLetter =
            close == i + 3 && glob.regionMatches(true, i + 1, glob, i + 2, /* len= */ 1);
        simple.append(oneLetter ? glob.charAt(i + 1) : '?');
        i = close;
      } else if (glob.charAt(i) != '\\') {
        simple.append(glob.charAt(i));
      }
    }
    return simple.toString().toLowerCase(Locale.ROOT);
  }
}
