package dev.argwise.program;

import java.util.List;
import java.util.Optional;

/** Reads a basic or an extended regular expression as GNU does, which accepts the most. */
public final class RegularExpression {
  static final String DIGITS = "0123456789\0";
  private static final int LARGEST_PORTABLE_BOUND = 255;

  private final Scan scan;
  private final boolean extended;

  /** The character that ends it, as in sed and awk; a newline if only its text does. */
  private final char delimiter;

  private RegularExpression(Scan scan, boolean extended, char delimiter) {
    this.scan = scan;
    this.extended = extended;
    this.delimiter = delimiter;
  }

  /** The constructs of some expressions, one a line; nothing if any is malformed. */
  public static Optional<List<Use>> parse(String text, boolean extended) {
    Scan scan = new Scan(text);
    try {
      do {
        read(scan, extended, '\n');
      } while (scan.skip("\n"));
      return Optional.of(scan.uses);
    } catch (Scan.Malformed malformed) {
      return Optional.empty();
    }
  }

  /** Reads up to a delimiter. */
  static void read(Scan scan, boolean extended, char delimiter) throws Scan.Malformed {
    new RegularExpression(scan, extended, delimiter).alternatives(0);
    Scan.require(scan.peek() == delimiter);
  }

  private void alternatives(int depth) throws Scan.Malformed {
    Scan.require(depth < Scan.DEEPEST);
    boolean empty = !branch(depth);
    for (int bar = scan.at; delimiter != '|' && skipOperator('|'); bar = scan.at) {
      int end = scan.at;
      // Between nothing and nothing, it is meant as a bar.
      if (!extended && !(empty && scan.peek() == delimiter)) {
        scan.note(Construct.BASIC_ALTERNATION, bar);
        if (scan.text.startsWith("$", bar - 1) && !scan.text.startsWith("\\", bar - 2)) {
          scan.note(Construct.ANCHOR_BEFORE_ALTERNATIVE, bar - 1);
        }
      }
      // A sed that would refuse it has no alternatives in a basic expression.
      if ((!branch(depth) || empty) && (extended || delimiter == '\n')) {
        scan.uses.add(new Use(Construct.EMPTY_ALTERNATIVE, bar, end, ""));
      }
      empty = false;
    }
  }

  /** Returns whether it has anything in it. */
  private boolean branch(int depth) throws Scan.Malformed {
    int start = scan.at;
    boolean repeatable = false;
    while (scan.peek() != delimiter
        && scan.peek() != '\n'
        && !(isOperator('|') && delimiter != '|')
        && !(depth > 0 && isOperator(')'))) {
      if (!repetition(repeatable)) {
        repeatable = !(scan.peek() == '^' && (extended || scan.at == start));
        atom(depth);
      }
    }
    return scan.at > start;
  }

  private boolean repetition(boolean repeatable) throws Scan.Malformed {
    int start = scan.at;
    char sign = scan.charAt(start + (extended || scan.peek() != '\\' ? 0 : 1));
    if (sign == delimiter
        || "*+?{".indexOf(sign) < 0
        || (sign == '*' ? scan.peek() != '*' : !isOperator(sign))
        || (!extended && !repeatable)) {
      return false;
    }
    scan.at += extended || sign == '*' ? 1 : 2;
    if (sign == '{') {
      interval(start, repeatable);
    } else if (!repeatable) {
      boolean anchored = start > 0 && scan.charAt(start - 1) == '^';
      scan.note(anchored ? Construct.REPEATED_ANCHOR : Construct.LEADING_REPEAT, start);
    } else if (extended && scan.peek() == '?' && delimiter != '?') {
      scan.at++;
      scan.note(Construct.LAZY_REPEAT, start);
    } else if (!extended && sign != '*') {
      boolean twice =
          "*}".indexOf(scan.charAt(start - 1)) >= 0
              || scan.peek() == '*'
              || scan.charAt(start - 1) == Use.UNKNOWN;
      note(Construct.BASIC_REPEAT, start, twice ? "" : sign == '+' ? "\\{1,\\}" : "\\{0,1\\}");
    }
    return true;
  }

  private void interval(int start, boolean repeatable) throws Scan.Malformed {
    int inside = scan.at;
    boolean minimum = scan.skipAll(DIGITS);
    int last = scan.skip(",") ? scan.at : inside;
    boolean maximum = scan.skipAll(DIGITS);
    String bound = scan.text.substring(last, scan.at);
    if (!(minimum || maximum) || !skipOperator('}')) {
      Scan.require(extended);
      scan.at = inside;
      note(
          Construct.STRAY_BRACE,
          start,
          scan.peek() == Use.UNKNOWN || scan.peek() == ',' ? "" : "[{]");
    } else if (!repeatable) {
      scan.note(Construct.LEADING_REPEAT, start);
    } else if (!minimum) {
      note(
          extended ? Construct.INTERVAL_WITHOUT_MINIMUM : Construct.BASIC_INTERVAL_WITHOUT_MINIMUM,
          start,
          scan.text.substring(start, inside) + "0" + scan.text.substring(inside, scan.at));
    } else if (bound.indexOf(Use.UNKNOWN) < 0
        && bound.length() > 2
        && (bound.length() > 5 || Integer.parseInt(bound) > LARGEST_PORTABLE_BOUND)) {
      scan.note(Construct.LARGE_INTERVAL, start);
    } else {
      scan.note(Construct.INTERVAL, start);
    }
  }

  private void atom(int depth) throws Scan.Malformed {
    int start = scan.at;
    if (delimiter != '(' && skipOperator('(')) {
      if (extended && scan.skip("?:")) {
        scan.note(Construct.PERL_GROUP, start);
      }
      alternatives(depth + 1);
      Scan.require(skipOperator(')'));
    } else if (scan.skip("[[:<:]]") || scan.skip("[[:>:]]")) {
      scan.note(Construct.BRACKET_WORD_EDGE, start);
    } else if (scan.skip("[")) {
      brackets();
    } else if (scan.skip("\\")) {
      escape(start);
    } else if (!extended && start > 0 && scan.skipAll("+?")) {
      scan.note(Construct.BARE_REPEAT, start);
    } else {
      scan.at++;
    }
  }

  private void brackets() throws Scan.Malformed {
    scan.skip("^");
    scan.skip("]");
    while (!scan.skip("]")) {
      Scan.require(scan.hasMore());
      int start = scan.at++;
      char next = scan.peek();
      if (scan.charAt(start) == '[' && ":.=".indexOf(next) >= 0) {
        int close =
            scan.text
                .substring(start, Math.min(scan.text.length(), start + 20))
                .indexOf(next + "]", 2);
        scan.at = close < 0 ? scan.at : start + close + 2;
      } else if (scan.charAt(start) == '\\' && "tnr\\".indexOf(next) >= 0) {
        scan.at++;
        if (next != '\\') {
          scan.note(Construct.ESCAPE_IN_BRACKETS, start);
        }
      } else if (scan.charAt(start) == '/' && delimiter == '/' && scan.charAt(start - 1) != '\\') {
        scan.note(Construct.SLASH_IN_BRACKETS, start);
      }
    }
  }

  private void escape(int start) throws Scan.Malformed {
    Scan.require(scan.hasMore() && (extended || scan.peek() != ')'));
    char c = scan.text.charAt(scan.at++);
    switch (c == delimiter ? Use.UNKNOWN : c) {
      case 's' -> note(Construct.CLASS_ESCAPE, start, "[[:space:]]");
      case 'S' -> note(Construct.CLASS_ESCAPE, start, "[^[:space:]]");
      case 'w' -> note(Construct.CLASS_ESCAPE, start, "[[:alnum:]_]");
      case 'W' -> note(Construct.CLASS_ESCAPE, start, "[^[:alnum:]_]");
      case 'b', 'B', 'y' -> scan.note(Construct.WORD_BOUNDARY, start);
      case '<', '>' ->
          scan.note(scan.hasClosingTag() ? Construct.ESCAPED_TAG : Construct.WORD_EDGE, start);
      case 't', 'r' -> scan.note(Construct.CONTROL_ESCAPE, start);
      case 'x' -> noteIf(scan.skipAll("0123456789abcdefABCDEF"), Construct.HEX_ESCAPE, start);
      case 'o' -> noteIf(scan.skipAll("01234567"), Construct.NUMBER_ESCAPE, start);
      case 'd', 'D' -> {
        boolean number = scan.skipAll("0123456789");
        note(
            number ? Construct.NUMBER_ESCAPE : Construct.DIGIT_ESCAPE,
            start,
            number ? "" : c == 'd' ? "[0-9]" : "[^0-9]");
      }
      case '1', '2', '3', '4', '5', '6', '7', '8', '9' ->
          noteIf(extended, Construct.EXTENDED_BACK_REFERENCE, start);
      case '}' -> noteIf(!extended, Construct.STRAY_CLOSING_BRACE, start);
      // A backslash before a leading hyphen keeps the pattern from being read as an option.
      case '-', '/', '"', ':', '#', '!', '=', ',', '@', '%', '&', ' ' -> {
        if (!scan.text.startsWith("\\-")) {
          note(Construct.NEEDLESS_ESCAPE, start, c == '"' || c == '!' ? "" : String.valueOf(c));
        }
      }
      default -> {}
    }
  }

  private void noteIf(boolean condition, Construct construct, int start) {
    if (condition) {
      scan.note(construct, start);
    }
  }

  /** A form that holds the delimiter would end the expression. */
  private void note(Construct construct, int start, String portable) {
    scan.note(
        construct,
        start,
        portable.indexOf(delimiter) >= 0 || portable.indexOf(Use.UNKNOWN) >= 0 ? "" : portable);
  }

  private boolean isOperator(char sign) {
    return extended ? scan.peek() == sign : scan.peek() == '\\' && scan.charAt(scan.at + 1) == sign;
  }

  private boolean skipOperator(char sign) {
    boolean found = isOperator(sign);
    scan.at += found ? (extended ? 1 : 2) : 0;
    return found;
  }
}
