package dev.argwise.flow;

import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Parses the operands of test and [ into the conditions that [[ ]] has. */
final class TestExpression {
  private TestExpression() {}

  /** Nothing if the expression has parentheses or is malformed. */
  static Optional<Condition> parse(List<Argument> words) {
    List<Condition> alternatives = new ArrayList<>(1);
    List<Condition> terms = new ArrayList<>(1);
    int start = 0;
    for (int end = 1; end <= words.size(); end++) {
      boolean closes = end == words.size() || words.get(end).is("-o");
      Condition term =
          closes || words.get(end).is("-a") ? primary(words.subList(start, end)) : null;
      if (term != null) {
        terms.add(term);
        start = ++end;
        if (closes) {
          alternatives.add(terms.size() == 1 ? term : new Condition.All(terms));
          terms = new ArrayList<>(1);
        }
      }
    }
    if (start <= words.size() || alternatives.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        alternatives.size() == 1 ? alternatives.get(0) : new Condition.Any(alternatives));
  }

  private static @Nullable Condition primary(List<Argument> words) {
    if (words.size() > 1 && words.size() < 5 && words.get(0).is("!")) {
      Condition operand = primary(words.subList(1, words.size()));
      return operand == null ? null : new Condition.Not(operand);
    }
    return switch (words.size()) {
      case 1 -> new Condition.Unary("-n", words.get(0).word());
      case 2 ->
          words.get(0).text().startsWith("-")
              ? new Condition.Unary(words.get(0).text(), words.get(1).word())
              : null;
      case 3 -> new Condition.Binary(words.get(0).word(), words.get(1).text(), words.get(2).word());
      default -> null;
    };
  }
}
