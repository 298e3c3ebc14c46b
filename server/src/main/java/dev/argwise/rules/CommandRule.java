package dev.argwise.rules;

import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.Safety;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A rule that judges each command of a catalogued utility on its own. */
abstract class CommandRule implements Rule {
  abstract Optional<Finding> judge(Call call, Invocation invocation, RuleSettings settings);

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    Set<Integer> reported = new HashSet<>();
    for (Call call : facts.doubtfulCalls()) {
      Optional<Finding> finding = findingOf(call, settings);
      // Each text of a variable is a call of its own, with the same words after it.
      if (finding.isPresent()
          && (!call.isIndirect() || reported.add(finding.get().span().start()))) {
        findings.add(finding.get());
      }
    }
  }

  /** What the rule finds in a call's own words. */
  final Optional<Finding> findingOf(Call call, RuleSettings settings) {

    Optional<Invocation> invocation = call.invocation();
    Finding finding =
        (invocation.isPresent() ? judge(call, invocation.get(), settings) : judgeUncatalogued(call))
            .orElse(null);
    if (finding == null || !call.owns(finding.span())) {
      return Optional.empty();
    }
    return Optional.of(finding.withFixes(Safety.judge(call, settings.targets(), finding.fixes())));
  }

  Optional<Finding> judgeUncatalogued(Call call) {
    return Optional.empty();
  }

  /** Whether the utility's old forms are accepted, by a setting or by the script's own wish. */
  static boolean isTraditional(Call call, Invocation invocation, RuleSettings settings) {
    String utility = invocation.utility().name();
    String listed = call.environment("_COMPAT_FreeBSD_4").orElse(null);
    return settings.isTraditional(utility)
        || (listed != null
            && (listed.isEmpty() || ("," + listed + ",").contains("," + utility + ",")));
  }

  /** Whether the first release read on beyond the + that ends a command of find, as in {}.gz +. */
  static boolean onceRanOn(Call call) {
    for (Argument word : call.name().is("find") ? call.words() : List.<Argument>of()) {
      if (word.text().contains("{}") && !word.is("{}")) {
        return true;
      }
    }
    return false;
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
}
