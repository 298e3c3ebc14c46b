package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Trail;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.syntax.Command;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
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
    Set<Integer> reported = new HashSet<>();
    for (Facts.SourcedUse use : facts.sourcedUses()) {
      Optional<Finding> finding = handedOver(use, facts.source(), settings);
      if (finding.isPresent() && reported.add(finding.get().span().start())) {
        findings.add(finding.get());
      }
    }
    // A function's own command comes before its calls, and its finding speaks for them all.
    Set<Command.Simple> faulty = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Call call : facts.doubtfulCalls()) {
      Optional<Finding> finding = findingOf(call, settings);
      if (finding.isPresent()
          && Collections.disjoint(faulty, call.forwarders())
          && (!call.isIndirect() || reported.add(finding.get().span().start()))) {
        faulty.add(call.command());
        findings.add(finding.get());
      }
    }
  }

  @Override
  Optional<Finding> judge(Call call, Invocation invocation, RuleSettings settings) {
    List<Integer> suspects = new ArrayList<>(0);
    for (int i = 0; i < invocation.tokens().size(); i++) {
      Token token = invocation.tokens().get(i);
      if (token.argument().startsWithExpansion()
          && invocation.isOpenOperand(i)
          && call.owns(token.argument().span())
          && isAtRisk(call, invocation, token, settings.strict())) {
        suspects.add(i);
      }
    }
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    Targets targets = new Targets(call, settings.targets());
    List<Token> operands = exposed(invocation, suspects, targets);
    if (operands.isEmpty() || (hasNoCure(invocation, targets) && !settings.strict())) {
      return Optional.empty();
    }
    Argument word = operands.get(0).argument();
    FirstCharacter start = call.first(word);
    List<Fix> fixes = fixes(call, invocation, targets, operands);
    String advice = fixes.isEmpty() ? "; -- does not help here, so test for a leading - first" : "";
    Trails trail = new Trails(call, word, start);
    String message = message(invocation, targets, suspects.get(0), start, trail);
    return Optional.of(
        new Finding(
            id(),
            Severity.WARNING,
            trail.use(),
            message + advice,
            trail.steps(),
            fixes,
            Chances.ofOperands(call, invocation, operands)));
  }

  /** A command of a sourced file is reported where the script hands it the value. */
  private Optional<Finding> handedOver(Facts.SourcedUse use, Source script, RuleSettings settings) {
    Invocation invocation = use.call().invocation().orElseThrow();
    Targets targets = new Targets(use.call(), settings.targets());
    Trails trail =
        new Trails(use.call(), invocation.tokens().get(use.index()).argument(), use.first());
    Optional<Span> handover = trail.lastIn(script);
    if (handover.isEmpty()
        || targets.scanning(use.index()).isEmpty()
        || hasNoCure(invocation, targets)) {
      return Optional.empty();
    }
    return Optional.of(
        new Finding(
            id(),
            Severity.WARNING,
            handover.get(),
            "in a sourced file, " + message(invocation, targets, use.index(), use.first(), trail),
            trail.stepsFromUse(invocation.utility().name()),
            List.of(),
            Chances.ofSourced(use, invocation)));
  }

  /** realpath is itself how scripts guard a pathname, and BusyBox's takes no --. */
  private static boolean hasNoCure(Invocation invocation, Targets targets) {
    return invocation.utility().name().equals("realpath") && !targets.lackingDelimiter().isEmpty();
  }

  private static String message(
      Invocation invocation, Targets targets, int index, FirstCharacter start, Trails trail) {
    return trail.value()
        + " comes from "
        + trail.origin()
        + " and can start with "
        + (start.plus() && !start.fromOutside() ? "+" : "-")
        + ", which "
        + targets.subject(targets.scanning(index), "read")
        + " as an option"
        + Phrases.hazard(invocation.utility());
  }

  private static boolean isAtRisk(Call call, Invocation invocation, Token operand, boolean strict) {
    if (invocation.utility().subcommands() || call.globMatchesDash(operand.argument())) {
      return false;
    }
    boolean echo = invocation.grammar().style() == Grammar.Style.ECHO;
    if (echo
        ? !strict || operand.argument().word().solePart().isEmpty()
        : !strict && !operand.role().takesAnyText()) {
      return false;
    }
    FirstCharacter start = call.first(operand.argument());
    boolean plus = start.plus() && invocation.grammar().plus() && operand.role().isFile();
    return start.fromOutside()
        || (start.dash() && operand.role().takesAnyText())
        || plus
        || (strict && start.unknown());
  }

  private static List<Fix> fixes(
      Call call, Invocation invocation, Targets targets, List<Token> operands) {
    List<Fix> fixes = OperandFixes.of(call, targets, operands);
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
              FixKind.ECHO_TO_PRINTF, new Edit(call.name().span(), "printf '%s\\n'"));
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

  @Override
  public boolean onceReported(Call call) {
    for (Argument argument : call.arguments()) {
      Optional<Trail> trail =
          argument.startsWithExpansion() ? call.first(argument).trail() : Optional.empty();
      if (trail.isPresent()
          && trail.get().origin().kind() == Origin.Kind.GLOB
          && call.first(argument).unknown()) {
        return true;
      } else if (argument.startsWithExpansion()
          && (call.first(argument).dash()
              || (call.first(argument).unknown() && call.source().has(argument.span(), '-')))) {
        // Options in a variable, or a hyphen after one that seemed to be empty.
        return true;
      }
    }
    return false;
  }
}
