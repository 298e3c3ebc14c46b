package dev.argwise.flow.value;

import dev.argwise.catalog.Wildcards;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.List;

/** What globs and regular expressions say about the first character of a string. */
public final class Patterns {
  /** Stands for an expansion within a pattern. */
  public static final char OPAQUE = Wildcards.UNKNOWN;

  private Patterns() {}

  /** A word as a glob in which quoted characters are escaped. */
  public static String of(Word word, boolean allQuoted) {
    if (!allQuoted
        && word.parts().size() == 1
        && word.parts().get(0) instanceof WordPart.Literal only) {
      return only.text();
    }
    StringBuilder pattern = new StringBuilder();
    append(word.parts(), allQuoted, pattern);
    return pattern.toString();
  }

  private static void append(List<WordPart> parts, boolean quoted, StringBuilder pattern) {
    for (WordPart part : parts) {
      if (part instanceof WordPart.Literal literal) {
        pattern.append(quoted ? escaped(literal.text()) : literal.text());
      } else if (part instanceof WordPart.Quoted text) {
        pattern.append(escaped(text.text()));
      } else if (part instanceof WordPart.DoubleQuoted inner) {
        append(inner.parts(), true, pattern);
      } else if (part instanceof WordPart.ExtendedGlob glob) {
        pattern.append(
            matchesDash(glob)
                ? "*"
                : glob.operator() == '?' || glob.operator() == '*' ? "" : "[x]");
      } else {
        pattern.append(OPAQUE);
      }
    }
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' || c == '*' || c == '?' || c == '[' || c == '{') {
        escaped.append('\\');
      }
      escaped.append(c);
    }
    return escaped.toString();
  }

  private static boolean matchesDash(WordPart.ExtendedGlob glob) {
    boolean negated = glob.operator() == '!';
    for (Word alternative : glob.alternatives()) {
      String pattern = of(alternative, false);
      if (negated ? coversDash(pattern) : (sortsMatched(pattern) & Narrowing.DASHED) != 0) {
        return !negated;
      }
    }
    return negated;
  }

  public static boolean hasWildcard(String text) {
    int bracket = -1;
    for (int i = text.length() - 1; i >= 0; i--) {
      char c = text.charAt(i);
      if (c == '*' || c == '?') {
        return true;
      }
      bracket = c == '[' ? i : bracket;
    }
    return bracket >= 0 && bracketEnd(text, bracket) > 0;
  }

  /** Whether a glob opens with a wildcard that can match a hyphen, also within braces. */
  public static boolean wildcardMatchesDash(String glob) {
    if (!glob.startsWith("{")) {
      return wildcardAt(glob, 0);
    }
    int close = glob.indexOf('}');
    for (int i = 0; i < close; i++) {
      if (glob.charAt(i) == '{' || glob.charAt(i) == ',') {
        boolean empty = glob.charAt(i + 1) == ',' || (i > 0 && i + 1 == close);
        if (wildcardAt(glob, empty ? close + 1 : i + 1)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean wildcardAt(String glob, int index) {
    return glob.startsWith("*", index)
        || glob.startsWith("?", index)
        || (glob.startsWith("[", index) && bracketMatches(glob, index, '-'));
  }

  /** The sorts of string that a glob can match. */
  public static int sortsMatched(String glob) {
    if (glob.isEmpty()) {
      return Narrowing.EMPTY;
    }
    return switch (glob.charAt(0)) {
      case '*', '?' -> Narrowing.ALL;
      case '[' ->
          bracketMatches(glob, 0, '-') ? Narrowing.ALL : Narrowing.PLAIN | Narrowing.ABSOLUTE;
      case '/' -> Narrowing.ABSOLUTE;
      case '-' ->
          glob.length() == 1
              ? Narrowing.PLAIN
              : coversDash(glob) ? Narrowing.DASHED : Narrowing.NAMED_DASH;
      case OPAQUE -> Narrowing.UNDASHED;
      default -> Narrowing.PLAIN;
    };
  }

  /** The sorts of string that can fail to match a glob. */
  public static int sortsMissed(String glob) {
    return switch (glob) {
      case "" -> Narrowing.ALL & ~Narrowing.EMPTY;
      case "*" -> 0;
      case "?*" -> Narrowing.EMPTY;
      case "/*" -> Narrowing.ALL & ~Narrowing.ABSOLUTE;
      default -> coversDash(glob) ? Narrowing.UNDASHED : Narrowing.ALL;
    };
  }

  /** Whether a glob matches every string that could be taken for an option. */
  private static boolean coversDash(String glob) {
    int first = glob.startsWith("*") ? 1 : 0;
    int after =
        glob.startsWith("-", first)
            ? first + 1
            : glob.startsWith("[", first) && bracketMatches(glob, first, '-')
                ? bracketEnd(glob, first)
                : glob.length();
    String rest = glob.substring(after);
    return rest.equals("*") || rest.equals("?*") || rest.equals("*?");
  }

  /** A glob that says as much about a string's start as the regular expression does. */
  public static String globOfRegex(String regex) {
    if (!regex.startsWith("^")) {
      boolean oneBracket = regex.startsWith("[") && bracketEnd(regex, 0) == regex.length();
      return oneBracket ? "*" + regex + "*" : "*x*";
    }
    int start = 1;
    while (regex.startsWith("(", start)) {
      start++;
    }
    if (regex.startsWith("-?[0-9]", start)
        || regex.startsWith("[+-]?[0-9]", start)
        || regex.startsWith("[-+]?[0-9]", start)) {
      return "0x*";
    }
    int end =
        regex.startsWith("[", start)
            ? bracketEnd(regex, start)
            : start + (regex.startsWith("\\", start) ? 2 : 1);
    if (end <= start
        || end > regex.length()
        || regex.charAt(start) == '.'
        || regex.contains("|-")) {
      return "*x*";
    }
    String atom = regex.substring(regex.charAt(start) == '\\' ? start + 1 : start, end);
    String rest = regex.substring(end);
    boolean anyRest =
        rest.isEmpty()
            || rest.equals(".*")
            || rest.equals(".+")
            || rest.equals(".")
            || rest.equals("+")
            || rest.equals(".*$");
    return atom.equals("$") ? "" : atom + (anyRest ? "*" : "x*");
  }

  private static boolean bracketMatches(String glob, int open, char c) {
    int end = bracketEnd(glob, open);
    if (end < 0) {
      return false;
    }
    boolean negated = glob.charAt(open + 1) == '!' || glob.charAt(open + 1) == '^';
    for (int i = open + (negated ? 2 : 1); i < end - 1; i++) {
      int classEnd = classEnd(glob, i);
      if (classEnd > 0) {
        if (glob.startsWith("[:punct:]", i)
            || glob.startsWith("[:print:]", i)
            || glob.startsWith("[:graph:]", i)) {
          return !negated;
        }
        i = classEnd - 1;
      } else {
        boolean range = i + 2 < end - 1 && glob.charAt(i + 1) == '-';
        char low = glob.charAt(i);
        i += range ? 2 : 0;
        if (low <= c && c <= glob.charAt(i)) {
          return !negated;
        }
      }
    }
    return negated;
  }

  /** The index after the bracket expression that opens here, or -1. */
  private static int bracketEnd(String glob, int open) {
    int first = open + (glob.startsWith("!", open + 1) || glob.startsWith("^", open + 1) ? 2 : 1);
    for (int i = first; i < glob.length(); i = Math.max(i + 1, classEnd(glob, i))) {
      if (glob.charAt(i) == ']' && i > first) {
        return i + 1;
      }
    }
    return -1;
  }

  /** The index after a class such as [:alpha:] that opens here, or -1. */
  private static int classEnd(String glob, int open) {
    if (!glob.startsWith("[:", open)) {
      return -1;
    }
    int i = open + 2;
    while (i < glob.length() && Character.isLetter(glob.charAt(i))) {
      i++;
    }
    return glob.startsWith(":]", i) ? i + 2 : -1;
  }
}
