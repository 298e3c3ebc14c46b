package dev.argwise.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates an expression of GitHub Actions, as far as the runner and the matrix decide it. */
final class Expression {
  /** What is known of a condition. */
  enum Truth {
    FALSE,
    /** It depends on something that may tell the systems apart, and is not known. */
    UNTOLD,
    /** It depends on something else, such as the branch. */
    MAYBE,
    TRUE;

    Truth and(Truth other) {
      return compareTo(other) < 0 ? this : other;
    }

    Truth not() {
      return this == TRUE ? FALSE : this == FALSE ? TRUE : this;
    }
  }

  /** A value; its text is null if it is not known. */
  private record Operand(@Nullable String text, Truth truth) {
    static Operand of(String text) {
      return new Operand(text, text.isEmpty() || text.equals("false") ? Truth.FALSE : Truth.TRUE);
    }

    static Operand of(Truth truth) {
      return new Operand(
          truth == Truth.TRUE ? "true" : truth == Truth.FALSE ? "false" : null, truth);
    }
  }

  private static final int LONGEST = 2000;

  private final String text;
  private final Map<String, String> context;
  private int at;

  private Expression(String text, Map<String, String> context) {
    this.text = text;
    this.context = context;
  }

  static Truth truthOf(String condition, Map<String, String> context) {
    return condition.isBlank()
        ? Truth.TRUE
        : evaluate(condition.replace("${{", "").replace("}}", ""), context).truth;
  }

  /** The text with the value of each expression in it that is known. */
  static String substitute(String template, Map<String, String> context) {
    int start = template.indexOf("${{");
    int end = template.indexOf("}}", start);
    if (start < 0 || end < 0 || template.length() > LONGEST) {
      return template;
    }
    String value = evaluate(template.substring(start + 3, end), context).text;
    return template.substring(0, start)
        + (value == null ? template.substring(start, end + 2) : value)
        + substitute(template.substring(end + 2), context);
  }

  private static Operand evaluate(String text, Map<String, String> context) {
    return text.length() > LONGEST
        ? Operand.of(Truth.UNTOLD)
        : new Expression(text, context).either();
  }

  private Operand either() {
    Operand left = both();
    while (skip("||")) {
      Operand right = both();
      left =
          left.truth == Truth.FALSE
              ? right
              : left.truth == Truth.TRUE
                  ? left
                  : new Operand(null, right.truth == Truth.TRUE ? Truth.TRUE : left.truth);
    }
    return left;
  }

  private Operand both() {
    Operand left = comparison();
    while (skip("&&")) {
      Operand right = comparison();
      left =
          left.truth == Truth.TRUE
              ? right
              : left.truth == Truth.FALSE ? left : new Operand(null, left.truth.and(right.truth));
    }
    return left;
  }

  private Operand comparison() {
    Operand left = primary();
    for (String operator : List.of("==", "!=", "<=", ">=", "<", ">")) {
      if (skip(operator)) {
        return compare(operator, left, primary());
      }
    }
    return left;
  }

  private static Operand compare(String operator, Operand left, Operand right) {
    if (left.text == null || right.text == null) {
      return Operand.of(
          left.truth == Truth.UNTOLD || right.truth == Truth.UNTOLD ? Truth.UNTOLD : Truth.MAYBE);
    }
    String one = left.text.toLowerCase(Locale.ROOT);
    String other = right.text.toLowerCase(Locale.ROOT);
    return switch (operator) {
      case "==" -> truth(one.equals(other));
      case "!=" -> truth(!one.equals(other));
      case "contains" -> truth(one.contains(other));
      case "startswith" -> truth(one.startsWith(other));
      case "endswith" -> truth(one.endsWith(other));
      default -> Operand.of(Truth.UNTOLD);
    };
  }

  private static Operand truth(boolean holds) {
    return Operand.of(holds ? Truth.TRUE : Truth.FALSE);
  }

  private Operand primary() {
    if (skip("!")) {
      return Operand.of(primary().truth.not());
    } else if (skip("(")) {
      Operand inner = either();
      skip(")");
      return inner;
    } else if (skip("'")) {
      int start = at;
      at = text.indexOf('\'', at) < 0 ? text.length() : text.indexOf('\'', at) + 1;
      return Operand.of(text.substring(start, Math.max(start, at - 1)));
    }
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "._-*".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    String name = text.substring(start, at);
    return !name.isEmpty() && skip("(") ? call(name.toLowerCase(Locale.ROOT)) : variable(name);
  }

  private Operand call(String function) {
    if (skip(")")) {
      return Operand.of(Truth.MAYBE);
    }
    List<Operand> operands = new ArrayList<>(List.of(either()));
    while (skip(",")) {
      operands.add(either());
    }
    skip(")");
    // A list in JSON holds an item where its text does.
    return operands.size() == 2
        ? compare(function, operands.get(0), operands.get(1))
        : function.equals("fromjson") ? operands.get(0) : Operand.of(Truth.MAYBE);
  }

  private Operand variable(String name) {
    String value = context.get(name);
    if (value != null && !value.contains("${{")) {
      return Operand.of(value);
    } else if (name.equals("true")
        || name.equals("false")
        || (!name.isEmpty() && Character.isDigit(name.charAt(0)))) {
      return Operand.of(name);
    } else if (value == null
        && name.startsWith("matrix.")
        && context.size() > 1
        && !String.valueOf(context.values()).contains("${{")) {
      return Operand.of("");
    }
    return Operand.of(
        name.startsWith("github.") || name.startsWith("secrets.") || name.contains("cache-hit")
            ? Truth.MAYBE
            : Truth.UNTOLD);
  }

  private boolean skip(String token) {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }
}
