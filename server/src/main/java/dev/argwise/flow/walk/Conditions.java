package dev.argwise.flow.walk;

import dev.argwise.flow.graph.State;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Condition;
import dev.argwise.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the expressions of test, [ and [[ ]], down to the single {@link Tests}. */
final class Conditions {
  private static final int DEEPEST_GROUP = 20;

  private final Walk walk;

  /** The words of test or [ that are being read, and the place within them. */
  private List<Argument> words = List.of();

  private int next;
  private int end;

  Conditions(Walk walk) {
    this.walk = walk;
  }

  /** The command test or [, whose expression ends before an index of its words. */
  Branches test(List<Argument> all, int last) {
    State before = walk.state;
    words = all;
    next = 1;
    end = last;
    Branches verdict = joined("-o", 0);
    walk.state = before;
    return verdict == null || next != end ? Branches.both(before) : verdict;
  }

  /** Reads terms joined by -o, or by -a within those; null if they are malformed. */
  private @Nullable Branches joined(String operator, int depth) {
    boolean any = operator.equals("-o");
    Branches verdict = any ? joined("-a", depth) : primary(depth);
    List<State> decided = null;
    while (verdict != null && next < end && words.get(next).is(operator)) {
      next++;
      decided = decided == null ? new ArrayList<>() : decided;
      decided.add(any ? verdict.yes() : verdict.no());
      walk.state = any ? verdict.no() : verdict.yes();
      verdict = any ? joined("-a", depth) : primary(depth);
    }
    return verdict == null || decided == null ? verdict : concluded(verdict, decided, any);
  }

  private static Branches concluded(Branches last, List<State> decided, boolean any) {
    decided.add(any ? last.yes() : last.no());
    State early = State.anyOf(decided);
    return any ? new Branches(early, last.no()) : new Branches(last.yes(), early);
  }

  private @Nullable Branches primary(int depth) {
    if (next >= end || depth > DEEPEST_GROUP) {
      return null;
    }
    Argument word = words.get(next++);
    if (next + 1 < end && isComparison(words.get(next))) {
      next += 2;
      return walk.tests.binary(word, words.get(next - 2).text(), words.get(next - 1), false);
    } else if (next < end && word.is("!")) {
      Branches operand = primary(depth + 1);
      return operand == null ? null : operand.negated();
    } else if (next < end && word.is("(")) {
      Branches group = joined("-o", depth + 1);
      return next < end && words.get(next++).is(")") ? group : null;
    }
    return next < end && word.literal() && word.text().startsWith("-")
        ? walk.tests.unary(word.text(), words.get(next++))
        : walk.tests.unary("-n", word);
  }

  private static boolean isComparison(Argument word) {
    return word.literal()
        && switch (word.text()) {
          case "=", "==", "!=", "<", ">", "-eq", "-ne", "-lt", "-le", "-gt", "-ge" -> true;
          case "-nt", "-ot", "-ef" -> true;
          default -> false;
        };
  }

  /** The expression of [[ ]], whose words have yet to be expanded. */
  Branches condition(Condition condition) {
    if (condition instanceof Condition.Not not) {
      return condition(not.operand()).negated();
    } else if (condition instanceof Condition.Unary unary) {
      return walk.tests.unary(unary.operator(), expanded(unary.operand()));
    } else if (condition instanceof Condition.Binary binary) {
      return walk.tests.binary(
          expanded(binary.left()), binary.operator(), expanded(binary.right()), true);
    }
    boolean any = condition instanceof Condition.Any;
    List<Condition> operands =
        any ? ((Condition.Any) condition).operands() : ((Condition.All) condition).operands();
    List<State> decided = new ArrayList<>();
    Branches verdict = Branches.both(walk.state);
    for (int i = 0; i < operands.size(); i++) {
      if (i > 0) {
        decided.add(any ? verdict.yes() : verdict.no());
        walk.state = any ? verdict.no() : verdict.yes();
      }
      verdict = condition(operands.get(i));
    }
    return concluded(verdict, decided, any);
  }

  private Argument expanded(Word word) {
    Argument argument = walk.expansions.tested(word);
    if (!argument.literal()) {
      walk.program.testedWords.add(argument);
    }
    return argument;
  }
}
