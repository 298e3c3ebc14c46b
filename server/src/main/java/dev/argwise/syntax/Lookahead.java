package dev.argwise.syntax;

/** Settles what the next few characters cannot, so that the parser never has to back up. */
final class Lookahead {
  private final Cursor cursor;
  private final Budget budget;

  Lookahead(Cursor cursor, Budget budget) {
    this.cursor = cursor;
    this.budget = budget;
  }

  /**
   * Whether two opening parentheses that end before an index start arithmetic, not a subshell. As
   * in bash, they do unless they are closed apart.
   */
  boolean isArithmetic(int from) {
    int close = closer(from, '(', ')', false);
    return close < 0 || cursor.after(close) == ')';
  }

  /** Whether arithmetic that starts at an index would also be a plain list of commands. */
  boolean isAlsoCommands(int from) {
    int i = from;
    while (i < cursor.limit && "()<>".indexOf(cursor.chars[i]) < 0) {
      i++;
    }
    return cursor.at(i) == ')' && cursor.afterBlanks(from) < i;
  }

  /** The index of the bracket on this line that closes the one at an index, or -1. */
  int closingBracket(int open) {
    return closer(open + 1, '[', ']', true);
  }

  /** Whether no bracket on any line closes the one at an index. */
  boolean isNeverClosed(int open) {
    return budget.mayLookAhead() && closer(open + 1, '[', ']', false) < 0;
  }

  /** The index after {@code =} or {@code +=} if one stands at i, or else -1. */
  int afterAssignmentOperator(int i) {
    return Math.max(cursor.match(i, "="), cursor.match(i, "+="));
  }

  /** The index of the first character from i on that is no blank, line end or comment. */
  int nextCode(int i) {
    while (true) {
      i = cursor.afterBlanks(i);
      if (cursor.at(i) == '#') {
        i = cursor.lineEnd(i);
      }
      if (cursor.at(i) != '\n') {
        return i;
      }
      i++;
    }
  }

  private int closer(int from, char open, char close, boolean onThisLine) {
    if (!budget.mayLookAhead()) {
      return -1;
    }
    char[] chars = cursor.chars;
    int depth = 0;
    char quote = 0;
    int i = from;
    for (; i < cursor.limit && !(onThisLine && chars[i] == '\n'); i++) {
      char c = chars[i];
      if (c == '\\' && quote != '\'') {
        i++;
      } else if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"' || c == '`') {
        quote = c;
      } else if (c == open) {
        depth++;
      } else if (c == close && depth-- == 0) {
        break;
      }
    }
    budget.lookedAhead(i - from);
    return cursor.at(i) == close ? i : -1;
  }
}
