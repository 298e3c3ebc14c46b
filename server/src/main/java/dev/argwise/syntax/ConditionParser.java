package dev.argwise.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads one {@code [[ ]]} command. */
final class ConditionParser {
  private static final Set<String> COMPARISONS =
      Set.of("=", "==", "!=", "=~", "-eq", "-ne", "-lt", "-le", "-gt", "-ge", "-nt", "-ot", "-ef");

  private final Pass pass;
  private final Cursor cursor;
  private boolean failed;

  ConditionParser(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  Command command() {
    int open = cursor.index;
    cursor.skipToken();
    int outerLimit = pass.enclosures.enter(open, false);
    pass.budget.descend();
    Condition condition = joined("||");
    pass.budget.ascend();
    if (!skipTo("]]")) {
      condition = withRest(condition);
    }
    pass.enclosures.leave(open, "[[", "]]", outerLimit);
    return new Command.Conditional(cursor.input.start(open), cursor.end(), condition);
  }

  /** Reads on to a {@code ]]} on this line, and keeps the words for the commands in them. */
  private Condition withRest(Condition condition) {
    List<Condition> all = new ArrayList<>(List.of(condition));
    for (int c = pass.lines.skipBlanks();
        c != Cursor.END && c != '\n' && c != ';' && cursor.token() != Token.CLOSE_TEST;
        c = pass.lines.skipBlanks()) {
      fail("Unexpected in '[[ ]]': an operator, '&&', '||' or ']]' belongs here");
      if (cursor.atWord()) {
        all.add(new Condition.Unary("-n", pass.words.word()));
      } else {
        cursor.index++;
      }
    }
    return all.size() == 1 ? condition : new Condition.All(List.copyOf(all));
  }

  /** Reads conditions joined by {@code ||}, or by {@code &&}, which binds more tightly. */
  private Condition joined(String operator) {
    boolean any = operator.equals("||");
    List<Condition> operands = new ArrayList<>(2);
    do {
      pass.budget.countNode();
      operands.add(any ? joined("&&") : negation());
    } while (skipTo(operator) && cursor.take(operator));
    if (operands.size() == 1) {
      return operands.get(0);
    }
    return any
        ? new Condition.Any(List.copyOf(operands))
        : new Condition.All(List.copyOf(operands));
  }

  /** Moves to the operator if it comes next, on this line or a later one. */
  private boolean skipTo(String operator) {
    int end = cursor.match(pass.lookahead.nextCode(cursor.index), operator);
    if (end < 0 || (operator.equals("]]") && !Cursor.endsWord(cursor.at(cursor.joined(end))))) {
      return false;
    }
    pass.lines.skipLines();
    return true;
  }

  private Condition negation() {
    boolean negated = false;
    for (pass.lines.skipLines(); cursor.token() == Token.BANG; pass.lines.skipLines()) {
      cursor.skipToken();
      negated = !negated;
    }
    Condition operand = cursor.take("(") ? parenthesised() : test();
    return negated ? new Condition.Not(operand) : operand;
  }

  private Condition parenthesised() {
    int open = cursor.index - 1;
    pass.budget.descend();
    Condition inner = joined("||");
    pass.budget.ascend();
    if (!(skipTo(")") && cursor.take(")")) && !failed) {
      failed = true;
      pass.problems.report(
          cursor.input.start(open), cursor.input.end(open + 1), "'(' has no matching ')'");
    }
    return inner;
  }

  private Condition test() {
    Word left = operand(false);
    String text = unquoted(left);
    int c = pass.lines.skipBlanks();
    int from = cursor.index;
    int to = from;
    if ((c == '<' || c == '>') && !cursor.atWord()) {
      to++;
    } else {
      while (to < from + 16 && !Cursor.endsWord(cursor.at(to))) {
        to = cursor.joined(to + 1);
      }
    }
    String operator = cursor.text(from, to);
    if (COMPARISONS.contains(operator) || operator.equals("<") || operator.equals(">")) {
      cursor.index = to;
      return new Condition.Binary(left, operator, operand(operator.equals("=~")));
    }
    boolean isUnary =
        text.length() == 2 && text.charAt(0) == '-' && Cursor.startsName(text.charAt(1));
    return isUnary ? new Condition.Unary(text, operand(false)) : new Condition.Unary("-n", left);
  }

  private Word operand(boolean isRegex) {
    int c = pass.lines.skipBlanks();
    boolean atWord = cursor.atWord() || (isRegex && (c == '(' || c == '|'));
    if (atWord && cursor.token() != Token.CLOSE_TEST) {
      return isRegex ? pass.words.read(WordParser.Context.REGEX) : pass.words.word();
    }
    // At the end of a line it is the missing ]] that gets reported.
    if (c != Cursor.END && (c != '\n' || skipTo("]]") || skipTo("&&") || skipTo("||"))) {
      fail("An operand is missing before this");
    }
    return pass.words.empty();
  }

  private static String unquoted(Word word) {
    for (WordPart part : word.parts()) {
      if (!(part instanceof WordPart.Literal)) {
        return "";
      }
    }
    return word.prefix();
  }

  private void fail(String message) {
    if (!failed) {
      failed = true;
      pass.problems.reportHere(message);
    }
  }
}
