package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.text.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A lone hyphen where it is not promised to mean standard input or output. */
final class AmbiguousDash extends CommandRule {
  @Override
  public RuleId id() {
    return RuleId.AMBIGUOUS_DASH;
  }

  @Override
  Optional<Finding> judge(Call call, Invocation invocation, RuleSettings settings) {
    boolean operandJudged = false;
    for (int i = 0; i < invocation.tokens().size(); i++) {
      Token token = invocation.tokens().get(i);
      boolean isOperand = token.kind() == Token.Kind.OPERAND;
      if (token.argument().is("-") && token.role().isFile() && !(isOperand && operandJudged)) {
        operandJudged |= isOperand;
        Optional<Finding> finding =
            isOperand
                ? operand(call, invocation, token, settings)
                : optionArgument(call, invocation, token);
        if (finding.isPresent()) {
          return finding;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Finding> operand(
      Call call, Invocation invocation, Token dash, RuleSettings settings) {
    Targets targets = new Targets(call, settings.targets());
    List<Invocation> asFile = new ArrayList<>();
    boolean asStream = false;
    Grammar standard = invocation.utility().programs().get(Platform.POSIX);
    boolean promised = standard == null || standard.dash() == Grammar.Dash.STREAM;
    for (Invocation reading : targets.readings()) {
      Grammar.Dash meaning = reading.grammar().dash();
      asStream |= meaning == Grammar.Dash.STREAM;
      if (meaning == Grammar.Dash.FILE) {
        asFile.add(reading);
      }
    }
    Grammar.Dash usual = invocation.grammar().dash();
    if ((promised && asFile.isEmpty())
        || usual == Grammar.Dash.NAME
        || usual == Grammar.Dash.SPECIAL) {
      return Optional.empty();
    }
    String stream = dash.role() == Role.CREATED ? "standard output" : "standard input";
    String message =
        asFile.isEmpty()
            ? "POSIX does not promise that - means " + stream + " to " + invocation.utility().name()
            : targets.subject(asFile, "read") + " - as the name of a file, not as " + stream;
    List<Fix> fixes = new ArrayList<>();
    boolean implied =
        dash.role() == Role.FILE && invocation.missingOperands() == -1 && invocation.isLast(dash);
    int end =
        invocation.tokens().size() == 1
            ? call.name().end()
            : invocation.tokens().get(invocation.tokens().size() - 2).argument().end();
    if (implied && call.source().isBlank(end, dash.argument().start())) {
      boolean safe =
          usual == Grammar.Dash.STREAM
              && !invocation.utility().keepsNames()
              && invocation.first(Token.Kind.EXPANDED_OPTIONS) == invocation.tokens().size();
      fixes.add(
          new Fix(
              "Remove -, as standard input is the default",
              safe ? FixKind.DEFAULT_OPERAND : FixKind.GUESS,
              Edit.delete(end, dash.argument().end())));
    }
    fixes.addAll(spelledOut(dash));
    return Optional.of(
        new Finding(
                id(),
                asStream && !asFile.isEmpty() ? Severity.WARNING : Severity.INFO,
                dash.argument().span(),
                message,
                permitted(call, fixes))
            .on(targets.grounds(asFile)));
  }

  private Optional<Finding> optionArgument(Call call, Invocation invocation, Token dash) {
    if (!dash.isAnyOf(invocation.utility().irregularForms().dashIsFile())) {
      return Optional.empty();
    }
    String message =
        invocation.utility().name()
            + " "
            + dash.options().get(0).name()
            + " - writes a file named -, and POSIX does not promise standard output";
    return Optional.of(
        new Finding(
            id(),
            Severity.INFO,
            dash.argument().span(),
            message,
            permitted(call, spelledOut(dash))));
  }

  private static List<Fix> spelledOut(Token dash) {
    String device = dash.role() == Role.CREATED ? "/dev/stdout" : "/dev/stdin";
    return List.of(
        new Fix("Use " + device, false, new Edit(dash.argument().span(), device)),
        new Fix("Prefix ./", false, Edit.insert(dash.argument().start(), "./")));
  }
}
