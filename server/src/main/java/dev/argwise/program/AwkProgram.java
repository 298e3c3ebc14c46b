package dev.argwise.program;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads an awk program as far as its tokens, its brackets, its calls and its regular expressions.
 */
public final class AwkProgram {
  private static final String NAME =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";

  /** The words after which a slash starts a regular expression, although they look like names. */
  private static final Set<String> KEYWORDS =
      Set.of("print", "printf", "return", "in", "else", "do", "case");

  private final Scan scan;
  private final Set<String> defined = new HashSet<>();

  /** The two tokens before the next; a string stands as its quote, and a number as 0. */
  private String previous = ";";

  private String beforePrevious = ";";

  private AwkProgram(String text) {
    this.scan = new Scan(text);
  }

  /** The constructs of a program; nothing if it is malformed. */
  public static Optional<List<Use>> parse(String text) {
    AwkProgram program = new AwkProgram(text);
    try {
      program.group(Use.UNKNOWN, "", 0);
    } catch (Scan.Malformed malformed) {
      return Optional.empty();
    }
    List<Use> uses = new ArrayList<>();
    for (Use use : program.scan.uses) {
      if (!program.defined.contains(text.substring(use.start(), use.end()))) {
        uses.add(use);
      }
    }
    return Optional.of(uses);
  }

  /**
   * The constructs of a string that is used as a regular expression, such as the argument of -F.
   */
  public static List<Use> ofSeparator(String text) {
    Scan scan = new Scan(text);
    dynamic(scan, 0, text.length());
    return scan.uses;
  }

  /** The constructs of name=value, as -v takes it. */
  public static List<Use> ofAssignment(String text) {
    String name = text.substring(0, Math.max(0, text.indexOf('=')));
    Construct variable = ofVariable(name);
    if (variable != null && !name.equals("RT")) {
      return List.of(new Use(variable, 0, name.length(), ""));
    } else if (text.equals("RS=\\0")) {
      return List.of(new Use(Construct.NUL_SEPARATOR, 0, text.length(), ""));
    }
    return text.indexOf('\n') < 0
        ? List.of()
        : List.of(new Use(Construct.NEWLINE_IN_ASSIGNMENT, 0, name.length(), ""));
  }

  /**
   * Reads through a closing bracket, and returns the number of arguments that stand before it.
   *
   * @param function the name before the opening one
   */
  private int group(char closer, String function, int depth) throws Scan.Malformed {
    Scan.require(depth < Scan.DEEPEST);
    int arguments = 1;
    boolean printing = false;
    for (scan.skipAll(" \t\r");
        scan.hasMore() && (scan.peek() != closer || depth == 0);
        scan.skipAll(" \t\r")) {
      int start = scan.at;
      boolean expression =
          previous.equals("~")
              || (previous.equals("=") && beforePrevious.equals("FS"))
              || ((previous.equals("(") || previous.equals(","))
                  && arguments == regexPosition(function));
      String token = token(expression, depth);
      arguments += token.equals(",") ? 1 : 0;
      if (printing && (token.equals("==") || token.equals("!=") || token.equals("<"))) {
        scan.note(Construct.UNPARENTHESIZED_COMPARISON, start);
      }
      printing =
          token.startsWith("print")
              ? KEYWORDS.contains(token)
              : printing && !token.equals(";") && !token.equals("|") && !token.equals(">");
      beforePrevious = previous;
      previous = token;
    }
    Scan.require(depth == 0 || scan.hasMore());
    scan.at++;
    return arguments;
  }

  private static int regexPosition(String function) {
    return switch (function) {
      case "sub", "gsub" -> 1;
      case "match" -> 2;
      case "split" -> 3;
      default -> 0;
    };
  }

  private String token(boolean expression, int depth) throws Scan.Malformed {
    int start = scan.at;
    char c = scan.text.charAt(scan.at++);
    if (NAME.indexOf(c) >= 0) {
      scan.skipAll(NAME);
      return word(start, depth);
    }
    switch (c) {
      case '"' -> string(start, expression);
      case '#' -> {
        while (scan.peek() != '\n') {
          scan.at++;
        }
        return previous;
      }
      case '\\' -> {
        Scan.require(scan.skip("\n"));
        return previous;
      }
      case '(', '[', '{' -> {
        return brackets(c, "", depth);
      }
      case ')', ']', '}' -> Scan.require(false);
      case '/' -> {
        if (!endsValue(previous)) {
          RegularExpression.read(scan, true, '/');
          scan.at++;
          return "\"";
        }
      }
      case '*' -> {
        if (scan.skip("*")) {
          scan.note(Construct.POWER_OPERATOR, start, "^");
        }
      }
      case '|' -> {
        if (scan.skip("&")) {
          scan.note(Construct.GAWK_SYNTAX, start);
        }
        scan.skip("|");
        return scan.text.substring(start, scan.at);
      }
      case '=', '!', '<', '>', '+', '-' -> {
        scan.skip(c == '+' || c == '-' ? String.valueOf(c) : "=");
        return scan.text.substring(start, scan.at);
      }
      default -> {}
    }
    return c == '\n' ? ";" : String.valueOf(c);
  }

  private String brackets(char opener, String function, int depth) throws Scan.Malformed {
    int start = scan.at - 1 - function.length();
    if (opener == '[' && previous.equals("]")) {
      scan.note(Construct.GAWK_SYNTAX, start - 1);
    }
    char closer = opener == '(' ? ')' : opener == '[' ? ']' : '}';
    boolean declares = previous.equals("function") || previous.equals("func");
    boolean condition =
        previous.equals("if")
            || previous.equals("while")
            || function.equals("if")
            || function.equals("while");
    previous = "(";
    int arguments = group(closer, function, depth + 1);
    if (declares) {
      defined.addAll(
          List.of(
              scan.text
                  .substring(start, scan.at - 1)
                  .replace('(', ',')
                  .replace(" ", "")
                  .split(",", -1)));
    } else if (arguments == regexPosition(function) + 1 && regexPosition(function) > 1) {
      scan.uses.add(new Use(Construct.EXTRA_ARRAY, start, start + function.length(), ""));
    }
    return opener == '{' || condition ? ";" : String.valueOf(closer);
  }

  private String word(int start, int depth) throws Scan.Malformed {
    String word = scan.text.substring(start, scan.at);
    int end = scan.at;
    scan.skipAll(" \t");
    boolean called = scan.peek() == '(';
    scan.at = end;
    Construct construct =
        word.startsWith("0x")
            ? Construct.HEX_CONSTANT
            : called ? ofFunction(word) : ofVariable(word);
    // A program that sets RT itself has a variable of that name.
    if (word.equals("RT")
        && scan.text.substring(end, Math.min(scan.text.length(), end + 4)).strip().startsWith("=")
        && !scan.text.startsWith("==", scan.text.indexOf('=', end))) {
      defined.add(word);
    }
    if (construct != null) {
      scan.note(construct, start);
    }
    return !KEYWORDS.contains(word) && scan.skip("(") ? brackets('(', word, depth) : word;
  }

  private static @Nullable Construct ofFunction(String name) {
    return switch (name) {
      case "gensub" -> Construct.GENSUB;
      case "strftime", "systime", "mktime" -> Construct.TIME_FUNCTION;
      case "and", "or", "xor", "compl", "lshift", "rshift" -> Construct.BIT_FUNCTION;
      case "strtonum", "asort", "asorti", "patsplit", "isarray", "typeof" ->
          Construct.GAWK_FUNCTION;
      case "switch" -> Construct.GAWK_SYNTAX;
      default -> null;
    };
  }

  private static @Nullable Construct ofVariable(String name) {
    return switch (name) {
      case "IGNORECASE" -> Construct.IGNORECASE;
      case "FPAT", "FIELDWIDTHS", "PROCINFO", "RT", "BEGINFILE", "ENDFILE" ->
          Construct.GAWK_VARIABLE;
      default -> null;
    };
  }

  private void string(int start, boolean expression) throws Scan.Malformed {
    while (!scan.skip("\"")) {
      Scan.require(scan.peek() != '\n');
      scan.at += scan.peek() == '\\' ? 2 : 1;
    }
    if (previous.equals("=")
        && beforePrevious.equals("RS")
        && scan.text.startsWith("\"\\0\"", start)) {
      scan.note(Construct.NUL_SEPARATOR, start);
    } else if (expression) {
      dynamic(scan, start + 1, scan.at - 1);
    }
  }

  /** A string loses a backslash before it is read as a regular expression. */
  private static void dynamic(Scan scan, int start, int end) {
    StringBuilder expression = new StringBuilder();
    int[] offsets = new int[end - start + 1];
    for (int at = start; at < end; at++) {
      offsets[expression.length()] = at;
      boolean escape = scan.charAt(at) == '\\' && at + 1 < end;
      at += escape ? 1 : 0;
      expression.append(escape && scan.charAt(at) != '\\' ? Use.UNKNOWN : scan.charAt(at));
    }
    offsets[expression.length()] = end;
    // One character alone, as a separator, stands for itself.
    for (Use use :
        expression.length() < 2
            ? List.<Use>of()
            : RegularExpression.parse(expression.toString(), true).orElse(List.of())) {
      scan.uses.add(
          new Use(use.construct(), offsets[use.start()], offsets[use.end()], use.portable()));
    }
  }

  private static boolean endsValue(String token) {
    char last = token.charAt(token.length() - 1);
    return (NAME.indexOf(last) >= 0 && !KEYWORDS.contains(token))
        || ")]\"$.\0".indexOf(last) >= 0
        || token.equals("++")
        || token.equals("--");
  }
}
