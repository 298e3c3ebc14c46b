package dev.argwise.program;

import java.util.List;
import java.util.Optional;

/** Reads a sed script as GNU sed does. */
public final class SedScript {
  /** Stands between the scripts of two -e options. */
  public static final char NEXT_SCRIPT = '\1';

  private static final String BLANKS = " \t";

  private final String written;
  private final Scan scan;
  private final boolean extended;
  private int depth;

  private SedScript(String text, boolean extended) {
    this.written = text;
    this.scan = new Scan(text.replace(NEXT_SCRIPT, '\n'));
    this.extended = extended;
  }

  /** The constructs of a script; nothing if it is malformed. */
  public static Optional<List<Use>> parse(String text, boolean extended) {
    SedScript script = new SedScript(text, extended);
    try {
      for (script.scan.skipAll("; \t\n"); script.scan.hasMore(); script.scan.skipAll("; \t\n")) {
        script.command();
      }
      return script.depth == 0 ? Optional.of(script.scan.uses) : Optional.empty();
    } catch (Scan.Malformed malformed) {
      return Optional.empty();
    }
  }

  private void command() throws Scan.Malformed {
    int first = scan.at;
    if (address() && scan.skip(",")) {
      scan.skipAll(BLANKS);
      if (scan.text.startsWith("0,", first)) {
        scan.uses.add(new Use(Construct.ZERO_ADDRESS, first, first + 2, ""));
      }
      secondAddress();
    }
    scan.skipAll(BLANKS + "!");
    int start = scan.at++;
    switch (scan.charAt(start)) {
      case '{' -> {
        depth++;
        return;
      }
      case '}' -> Scan.require(--depth >= 0);
      case '#', 'r', 'w' -> restOfLine();
      case 'a', 'i', 'c' -> text(start);
      case ':', 'b', 't', 'T' -> {
        label(start);
        return;
      }
      case 's' -> substitution();
      case 'y' -> {
        char delimiter = delimiter();
        replacement(delimiter, false);
        replacement(delimiter, false);
      }
      case 'q', 'l' -> {
        scan.skipAll(BLANKS);
        if (scan.skipAll(RegularExpression.DIGITS)) {
          scan.note(Construct.GNU_COMMAND, start);
        }
      }
      case 'Q', 'z', 'F' -> {
        scan.note(Construct.GNU_COMMAND, start);
        scan.skipAll(BLANKS + RegularExpression.DIGITS);
      }
      case 'R', 'W', 'e', 'v' -> {
        scan.note(Construct.GNU_COMMAND, start);
        restOfLine();
      }
      default -> Scan.require("=dDgGhHnNpPx".indexOf(scan.charAt(start)) >= 0);
    }
    endOfCommand();
  }

  private void endOfCommand() throws Scan.Malformed {
    scan.skipAll(BLANKS);
    Scan.require(";\n}#".indexOf(scan.peek()) >= 0);
    if (scan.peek() == '}') {
      scan.uses.add(new Use(Construct.BRACE_WITHOUT_SEMICOLON, scan.at, scan.at + 1, ";}"));
    }
  }

  private boolean address() throws Scan.Malformed {
    int start = scan.at;
    if (scan.skipAll(RegularExpression.DIGITS)) {
      if (scan.skip("~")) {
        scan.skipAll(RegularExpression.DIGITS);
        scan.note(Construct.STEP_ADDRESS, start);
      }
    } else if (scan.peek() == '/' || scan.skip("\\")) {
      RegularExpression.read(scan, extended, delimiter());
      int flags = ++scan.at;
      if (scan.skipAll("IM")) {
        scan.note(
            scan.charAt(flags) == 'I' ? Construct.IGNORE_CASE_ADDRESS : Construct.GNU_FLAG, flags);
      }
    } else if (!scan.skip("$")) {
      return false;
    }
    scan.skipAll(BLANKS);
    return true;
  }

  private void secondAddress() throws Scan.Malformed {
    int start = scan.at;
    if (scan.skipAll("+~")) {
      Scan.require(scan.skipAll(RegularExpression.DIGITS));
      scan.note(
          scan.charAt(start) == '+' ? Construct.RELATIVE_ADDRESS : Construct.STEP_ADDRESS, start);
    } else {
      Scan.require(address());
    }
  }

  private char delimiter() throws Scan.Malformed {
    Scan.require("\n\\\0".indexOf(scan.peek()) < 0);
    return scan.text.charAt(scan.at++);
  }

  private void substitution() throws Scan.Malformed {
    char delimiter = delimiter();
    RegularExpression.read(scan, extended, delimiter);
    scan.at++;
    replacement(delimiter, true);
    int start = scan.at;
    scan.skipAll("gpiImMe" + RegularExpression.DIGITS);
    String flags = scan.text.substring(start, scan.at);
    boolean number = false;
    for (int i = 0; i < flags.length(); i++) {
      char flag = flags.charAt(i);
      number |= flag >= '2' && flag <= '9';
      if ("iImMe".indexOf(flag) >= 0) {
        scan.uses.add(
            new Use(
                flag == 'i' || flag == 'I' ? Construct.IGNORE_CASE_FLAG : Construct.GNU_FLAG,
                start + i,
                start + i + 1,
                ""));
      }
    }
    if (number && flags.contains("g")) {
      scan.note(Construct.NUMBER_AND_GLOBAL, start);
    }
    if (scan.skip("w")) {
      restOfLine();
    }
  }

  /** Reads through the delimiter. */
  private void replacement(char delimiter, boolean ofSubstitution) throws Scan.Malformed {
    while (scan.peek() != delimiter) {
      Scan.require(scan.peek() != '\n');
      int start = scan.at++;
      char c = scan.charAt(start) == '\\' ? scan.charAt(scan.at++) : delimiter;
      if (c == delimiter || !ofSubstitution) {
        continue;
      }
      switch (c) {
        case 'n', 't' -> scan.note(Construct.REPLACEMENT_CONTROL, start);
        case 'U', 'L', 'u', 'l' -> scan.note(Construct.REPLACEMENT_CASE, start);
        case '0' ->
            scan.note(
                Construct.REPLACEMENT_ZERO,
                start,
                delimiter == '&' || Character.isDigit(scan.peek()) ? "" : "&");
        case 'x' -> {
          if (Character.digit(scan.peek(), 16) >= 0) {
            scan.note(Construct.REPLACEMENT_HEX, start);
          }
        }
        default -> {}
      }
    }
    scan.at++;
  }

  private void text(int start) throws Scan.Malformed {
    scan.skipAll(BLANKS);
    boolean backslash = scan.skip("\\");
    if (!scan.hasMore()) {
      Scan.require(backslash);
      scan.note(Construct.EMPTY_TEXT, start);
    } else if (backslash && written.charAt(scan.at) == NEXT_SCRIPT) {
      scan.note(Construct.TEXT_IN_NEXT_SCRIPT, start);
    } else if (scan.peek() != '\n' && scan.peek() != Use.UNKNOWN) {
      scan.uses.add(new Use(Construct.ONE_LINE_TEXT, start, start + 1, ""));
    }
    scan.at += backslash && scan.hasMore() ? 1 : 0;
    while (scan.peek() != '\n') {
      scan.at += scan.peek() == '\\' ? 2 : 1;
    }
  }

  private void label(int start) {
    if (scan.charAt(start) == 'T') {
      scan.note(Construct.BRANCH_UNLESS, start);
    }
    scan.skipAll(BLANKS);
    while ("; \t\n#".indexOf(scan.peek()) < 0 && !(scan.peek() == '}' && depth > 0)) {
      scan.at++;
    }
    int end = scan.at;
    scan.skipAll(BLANKS);
    if (scan.peek() == ';' || scan.peek() == '}') {
      scan.uses.add(
          new Use(
              scan.peek() == ';' ? Construct.LABEL_BEFORE_SEMICOLON : Construct.LABEL_BEFORE_BRACE,
              start,
              scan.at + 1,
              ""));
    } else if (scan.peek() == '#') {
      scan.uses.add(new Use(Construct.LABEL_BEFORE_COMMENT, scan.at, scan.at + 1, ""));
    } else if (scan.peek() != '\n' && scan.peek() != Use.UNKNOWN) {
      scan.uses.add(new Use(Construct.LABEL_BEFORE_SEMICOLON, start, end, ""));
    }
  }

  private void restOfLine() {
    while (scan.peek() != '\n') {
      scan.at++;
    }
  }
}
