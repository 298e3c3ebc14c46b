package dev.argwise.rules;

import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A rule that judges each command of a catalogued utility on its own. */
abstract class CommandRule implements Rule {
  abstract Optional<Finding> judge(Call call, Invocation invocation, RuleSettings settings);

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    for (Call call : facts.calls()) {
      if (!call.hasArguments()) {
        continue;
      }
      Optional<Invocation> invocation = call.invocation();
      Optional<Finding> finding =
          invocation.isPresent()
              ? judge(call, invocation.get(), settings)
              : judgeUncatalogued(call);
      if (finding.isPresent()) {
        findings.add(finding.get());
      }
    }
  }

  Optional<Finding> judgeUncatalogued(Call call) {
    return Optional.empty();
  }

  /** Whether the utility's old forms are accepted, by a setting or by the script's own wish. */
  static boolean isTraditional(Call call, Invocation invocation, RuleSettings settings) {
    String utility = invocation.utility().name();
    String listed = call.traditional().orElse(null);
    return settings.isTraditional(utility)
        || (listed != null
            && (listed.isEmpty() || ("," + listed + ",").contains("," + utility + ",")));
  }

  /** The fixes that mean what they say where the command stands. */
  static List<Fix> permitted(Call call, List<Fix> fixes) {
    List<Fix> permitted = new ArrayList<>();
    for (Fix fix : fixes) {
      if (call.permits(fix.edits())) {
        permitted.add(fix);
      }
    }
    return permitted;
  }

  /** The operands at which some target still looks for options, of those that are suspected. */
  static List<Token> exposed(Invocation invocation, List<Integer> suspects, Targets targets) {
    List<Token> exposed = new ArrayList<>();
    for (int index : suspects) {
      if (!targets.scanning(index).isEmpty()) {
        exposed.add(invocation.tokens().get(index));
      }
    }
    return exposed;
  }

  /**
   * Whether the word is an operand that could be taken for an option, and not an option's argument.
   */
  static boolean isOpenOperand(Invocation invocation, int index) {
    Token token = invocation.tokens().get(index);
    if (token.kind() != Token.Kind.OPERAND || !token.exposed()) {
      return false;
    }
    Token before = index == 0 ? token : invocation.tokens().get(index - 1);
    return before.kind() != Token.Kind.OPTION
        || !before.hasUnknownOption()
        || before.argument().text().indexOf('=') > 0;
  }
}
