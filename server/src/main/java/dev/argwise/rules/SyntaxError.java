package dev.argwise.rules;

import dev.argwise.flow.Facts;
import dev.argwise.syntax.Script;
import java.util.List;

/** Text that no shell can parse. */
final class SyntaxError implements Rule {
  @Override
  public RuleId id() {
    return RuleId.SYNTAX_ERROR;
  }

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    for (Script.Problem problem : facts.script().problems()) {
      findings.add(
          new Finding(
              id(),
              problem.makesRestText() ? Severity.WARNING : Severity.ERROR,
              problem.span(),
              problem.message(),
              List.of()));
    }
  }
}
