package dev.argwise.flow.reach;

import dev.argwise.catalog.Wildcards;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Just enough of globs and regular expressions to compare names of systems, in any case. */
final class Patterns {
  /** Names and flags are short; this bounds the cost of matching. */
  private static final int LONGEST = 200;

  private Patterns() {}

  /** The glob in lower case, with each bracket expression, as in [Dd]arwin, as its first member. */
  static String simplify(String glob) {
    StringBuilder simple = new StringBuilder();
    int length = Math.min(glob.length(), LONGEST);
    for (int i = 0; i < length; i++) {
      int close = glob.charAt(i) == '[' ? glob.indexOf(']', i + 2) : -1;
      if (close < 0) {
        simple.append(glob.charAt(i));
      } else {
        boolean oneLetter =
            close == i + 3 && glob.regionMatches(true, i + 1, glob, i + 2, /* len= */ 1);
        simple.append(oneLetter ? glob.charAt(i + 1) : '?');
        i = close;
      }
    }
    return simple.toString().toLowerCase(Locale.ROOT);
  }

  static boolean matches(String glob, String text) {
    return text.length() <= LONGEST
        && Wildcards.matches(simplify(glob), text.toLowerCase(Locale.ROOT));
  }

  /** Globs that match about what a regular expression finds. */
  static List<String> fromRegex(String regex) {
    List<String> globs = new ArrayList<>();
    StringBuilder glob = new StringBuilder("*");
    String plain = regex.replace(".*", "*");
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (c == '|') {
        globs.add(glob.append('*').toString());
        glob.setLength(1);
      } else if ("^$()\\".indexOf(c) < 0) {
        glob.append(c == '.' ? '?' : c);
      }
    }
    globs.add(glob.append('*').toString());
    return globs;
  }
}
