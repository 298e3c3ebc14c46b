package dev.argwise.rules;

import dev.argwise.catalog.Role;
import dev.argwise.catalog.Utility;
import dev.argwise.invocation.Argument;
import dev.argwise.text.Source;

/** The wording that messages share. */
final class Phrases {
  private static final int LONGEST_QUOTE = 48;

  private Phrases() {}

  /** A word as written, cut to part of one line. */
  static String quote(Source source, Argument word) {
    boolean spelled = word.indirect() && word.literal();
    String text = spelled ? word.text() : source.text();
    int start = spelled ? 0 : word.start();
    int limit = spelled ? text.length() : word.end();
    int end = start;
    while (end < limit
        && end - start < LONGEST_QUOTE
        && text.charAt(end) != '\n'
        && text.charAt(end) != '\r') {
      end += Character.charCount(text.codePointAt(end));
    }
    return text.substring(start, end) + (end < limit ? "..." : "");
  }

  /** What an operand is to its utility, with an article. */
  static String role(Role role) {
    return switch (role) {
      case FILE, CREATED, PATH_TEXT, LOCATION -> "a file name";
      case MODE -> "a mode";
      case PATTERN -> "a pattern";
      case FORMAT -> "a format";
      case SCRIPT -> "a script";
      case NAME -> "a name";
      default -> "an operand";
    };
  }

  /** What an injected option can make the utility do, as a clause to append, or nothing. */
  static String hazard(Utility utility) {
    return utility.hazard().isPresent() ? "; an option can make it " + utility.hazard().get() : "";
  }
}
