package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.flow.Start;
import dev.argwise.flow.Trail;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Dialect;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An expansion that can start with a hyphen, where options are still read. */
final class UnguardedExpansion extends CommandRule {
  @Override
  public RuleId id() {
    return RuleId.UNGUARDED_EXPANSION;
  }

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    super.check(facts, settings, findings);
    Set<Integer> reported = new HashSet<>();
    for (Call call : facts.sourcedCalls()) {
      Invocation invocation = call.invocation().orElse(null);
      Finding finding =
          invocation == null
              ? null
              : judge(call, invocation, settings, facts.source()).orElse(null);
      if (finding != null && reported.add(finding.span().start())) {
        findings.add(finding);
      }
    }
  }

  @Override
  Optional<Finding> judge(Call call, Invocation invocation, RuleSettings settings) {
    return judge(call, invocation, settings, call.source());
  }

  /** A command of a sourced file is reported where the script hands it the value. */
  private Optional<Finding> judge(
      Call call, Invocation invocation, RuleSettings settings, Source script) {
    List<Integer> suspects = new ArrayList<>(0);
    for (int i = 0; i < invocation.tokens().size(); i++) {
      Token token = invocation.tokens().get(i);
      if (token.argument().startsWithExpansion()
          && isOpenOperand(invocation, i)
          && isAtRisk(call, invocation, token, settings.strict() && script == call.source())) {
        suspects.add(i);
      }
    }
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    Targets targets = new Targets(call, settings.targets());
    List<Token> operands = exposed(invocation, suspects, targets);
    List<Fix> fixes = operands.isEmpty() ? List.of() : fixes(call, invocation, targets, operands);
    // realpath is itself how scripts guard a pathname, and BusyBox's takes no --.
    boolean noCure =
        invocation.utility().name().equals("realpath") && !targets.lackingDelimiter().isEmpty();
    if (operands.isEmpty() || (noCure && !settings.strict())) {
      return Optional.empty();
    }
    Argument word = operands.get(0).argument();
    Start start = call.start(word);
    Span span = word.appended() ? call.name().span() : word.span();
    String value = word.appended() ? "a name from xargs" : Phrases.quote(call.source(), word);
    Trails trail = new Trails(start.trail(), new Trail.Place(call.source(), span), value);
    String message =
        targets.subject(targets.scanning(suspects.get(0)), "read")
            + " "
            + value
            + " as an option if it starts with "
            + (start.plus() && !start.fromOutside() ? "+" : "-")
            + ", and it comes from "
            + trail.origin()
            + Phrases.hazard(invocation.utility());
    if (script == call.source()) {
      String advice = fixes.isEmpty() ? "; -- is no cure here, so test for a leading - first" : "";
      return Optional.of(
          new Finding(id(), Severity.WARNING, span, message + advice, trail.steps(), fixes));
    }
    Optional<Span> handover = trail.lastIn(script);
    return handover.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Finding(
                id(),
                Severity.WARNING,
                handover.get(),
                "in a sourced file, " + message,
                trail.stepsFromUse(invocation.utility().name()),
                List.of()));
  }

  private static boolean isAtRisk(Call call, Invocation invocation, Token operand, boolean strict) {
    if (invocation.utility().subcommands() || call.globMatchesDash(operand.argument())) {
      return false;
    }
    boolean echo = invocation.grammar().style() == Grammar.Style.ECHO;
    if (echo
        ? !strict || operand.argument().word().solePart().isEmpty()
        : !strict && !takesAnyText(operand.role())) {
      return false;
    }
    Start start = call.start(operand.argument());
    boolean plus = start.plus() && invocation.grammar().plus() && operand.role().isFile();
    return start.fromOutside()
        || (start.dash() && takesAnyText(operand.role()))
        || plus
        || (strict && start.unknown());
  }

  /** No number, mode, variable or command that starts with a hyphen would work even after --. */
  private static boolean takesAnyText(Role role) {
    return switch (role) {
      case NUMBER, MODE, NAME, COMMAND, CODE, PASSED, ASSIGNMENT -> false;
      default -> true;
    };
  }

  private static List<Fix> fixes(
      Call call, Invocation invocation, Targets targets, List<Token> operands) {
    List<Fix> fixes = OperandFixes.of(call, targets, operands, false);
    Argument first = operands.get(0).argument();
    Optional<Fix> guard =
        operands.get(0).role().isFile() ? GuardFix.of(call, first) : Optional.empty();
    if (guard.isPresent()) {
      fixes.add(guard.get());
    }
    boolean alone = invocation.tokens().size() == 1 && !first.appended();
    Fix rewrite = null;
    if (alone && invocation.grammar().style() == Grammar.Style.ECHO && first.quoted()) {
      rewrite =
          new Fix(
              "Use printf '%s\\n'",
              call.dialect() == Dialect.BASH, new Edit(call.name().span(), "printf '%s\\n'"));
    } else if (alone
        && operands.get(0).role() == Role.FORMAT
        && invocation.utility().name().equals("printf")) {
      rewrite =
          new Fix("Print it with the format '%s'", false, Edit.insert(first.start(), "'%s' "));
    } else if (operands.get(0).role() == Role.REVISION
        && new LateOptions(call, invocation).indices().isEmpty()) {
      rewrite =
          new Fix(
              "Insert --end-of-options (git 2.44 or later)",
              false,
              Edit.insert(
                  invocation.tokens().get(invocation.first(Token.Kind.OPERAND)).argument().start(),
                  first.appended() ? " --end-of-options " : "--end-of-options "));
    }
    if (rewrite != null && call.permits(rewrite.edits())) {
      fixes.add(rewrite);
    }
    return fixes;
  }
}
