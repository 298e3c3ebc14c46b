package dev.argwise.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A line of a Makefile, with its continuations and without its comment.
 *
 * @param code where shell code starts that runs to the end of the line, or -1
 */
record MakeLine(Kind kind, int start, int end, String content, int code) {
  /** What make takes a line for. */
  enum Kind {
    RECIPE,
    RULE,
    ASSIGNMENT,
    CONDITIONAL,
    OTHER
  }

  /**
   * The lines that say something; nothing if the file is for another make than GNU's or POSIX's.
   */
  static Optional<List<MakeLine>> split(String text) {
    List<MakeLine> lines = new ArrayList<>();
    boolean inRule = false;
    int definitions = 0;
    for (int start = text.startsWith("\uFEFF") ? 1 : 0, next; start < text.length(); start = next) {
      next = afterLine(text, start);
      int end =
          next - (text.startsWith("\r\n", next - 2) ? 2 : text.startsWith("\n", next - 1) ? 1 : 0);
      boolean tab = text.charAt(start) == '\t';
      end =
          Math.max(
              start, tab && inRule && definitions == 0 ? end : beforeComment(text, start, end));
      String content = text.substring(start, end).strip();
      String word = firstWord(content);
      if (content.isEmpty()) {
        continue;
      }
      if (definitions > 0) {
        definitions += tab ? 0 : word.equals("define") ? 1 : word.equals("endef") ? -1 : 0;
      } else if (tab && inRule) {
        lines.add(new MakeLine(Kind.RECIPE, start, end, content, start + 1));
      } else if (isForeign(word)) {
        return Optional.empty();
      } else if (isConditional(word)) {
        lines.add(new MakeLine(Kind.CONDITIONAL, start, end, content, -1));
      } else {
        MakeLine line = statement(text, start, end, content);
        definitions =
            word.equals("define")
                    || content.startsWith("override define ")
                    || content.startsWith("export define ")
                ? 1
                : 0;
        inRule = line.kind == Kind.RULE && definitions == 0;
        lines.add(line);
      }
    }
    return Optional.of(lines);
  }

  static String firstWord(String content) {
    int end = 0;
    while (end < content.length() && content.charAt(end) > ' ' && content.charAt(end) != '(') {
      end++;
    }
    return content.substring(0, end);
  }

  private static boolean isConditional(String word) {
    return switch (word) {
      case "ifeq", "ifneq", "ifdef", "ifndef", "if", "else", "endif" -> true;
      default -> false;
    };
  }

  /** The directives of BSD's make and of nmake, and a prefix that is no tab. */
  private static boolean isForeign(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case ".if", ".ifdef", ".for", ".include", "!if", "!ifdef", "!ifndef", "!include" -> true;
      default -> word.startsWith(".RECIPEPREFIX");
    };
  }

  private static MakeLine statement(String text, int start, int end, String content) {
    String line = text.substring(start, end);
    int sign = find(line, 0, ":=");
    if (sign < 0) {
      return new MakeLine(Kind.OTHER, start, end, content, -1);
    }
    if (line.charAt(sign) == '=' || line.startsWith(":=", sign) || line.startsWith("::=", sign)) {
      return new MakeLine(
          Kind.ASSIGNMENT,
          start,
          end,
          content,
          line.startsWith("!=", sign - 1) ? start + sign + 1 : -1);
    }
    int after = find(line, sign + 1, ";=");
    return after >= 0 && line.charAt(after) == '='
        ? new MakeLine(Kind.ASSIGNMENT, start, end, content, -1)
        : new MakeLine(Kind.RULE, start, end, content, after < 0 ? -1 : start + after + 1);
  }

  /** The first of some characters that is in no reference, or -1. */
  static int find(String line, int from, String characters) {
    for (int at = from;
        at >= 0 && at < line.length();
        at = line.charAt(at) == '$' ? MakeVariables.endOfReference(line, at) : at + 1) {
      if (characters.indexOf(line.charAt(at)) >= 0) {
        return at;
      }
    }
    return -1;
  }

  private static int beforeComment(String text, int start, int end) {
    String line = text.substring(start, Math.max(start, end));
    int hash = find(line, 0, "#");
    while (hash > 0 && line.charAt(hash - 1) == '\\') {
      hash = find(line, hash + 1, "#");
    }
    return hash < 0 ? end : start + hash;
  }

  private static int afterLine(String text, int start) {
    for (int at = start; at < text.length(); at++) {
      if (text.charAt(at) == '\\') {
        at += text.startsWith("\r\n", at + 1) ? 2 : 1;
      } else if (text.charAt(at) == '\n') {
        return at + 1;
      }
    }
    return text.length();
  }
}
