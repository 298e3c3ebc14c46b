package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.safety.Fix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A glob that can match a name that starts with a hyphen, where options are still read. */
final class UnguardedGlob extends CommandRule {
  @Override
  public RuleId id() {
    return RuleId.UNGUARDED_GLOB;
  }

  @Override
  Optional<Finding> judge(Call call, Invocation invocation, RuleSettings settings) {
    List<Integer> suspects = new ArrayList<>(0);
    for (int i = 0; i < invocation.tokens().size(); i++) {
      Token token = invocation.tokens().get(i);
      if (token.kind() == Token.Kind.OPERAND
          && token.exposed()
          && call.globMatchesDash(token.argument())) {
        suspects.add(i);
      }
    }
    if (suspects.isEmpty()
        || (invocation.grammar().style() == Grammar.Style.ECHO && !settings.strict())) {
      return Optional.empty();
    }
    Targets targets = new Targets(call, settings.targets());
    List<Token> globs = exposed(invocation, suspects, targets);
    if (globs.isEmpty()) {
      return Optional.empty();
    }
    Argument glob = globs.get(0).argument();
    String message =
        Phrases.quote(call.source(), glob)
            + " can match a name that starts with -, which "
            + targets.subject(targets.scanning(suspects.get(0)), "read")
            + " as an option"
            + Phrases.hazard(invocation.utility());
    return Optional.of(
        new Finding(
                id(), Severity.WARNING, glob.span(), message, OperandFixes.of(call, targets, globs))
            .on(Chances.ofGlob(call, glob)));
  }

  /** Nearly every command reads options, but nothing says that it knows --. */
  @Override
  Optional<Finding> judgeUncatalogued(Call call) {
    List<Argument> globs = new ArrayList<>(0);
    for (int i = 1; i < call.words().size(); i++) {
      Argument argument = call.words().get(i);
      if (argument.is("--")) {
        break;
      }
      if (call.globMatchesDash(argument)) {
        globs.add(argument);
      }
    }
    if (globs.isEmpty()) {
      return Optional.empty();
    }
    String message =
        Phrases.quote(call.source(), globs.get(0))
            + " can match a name that starts with -, which "
            + Phrases.quote(call.source(), call.name())
            + " may read as an option";
    Optional<Fix> prefix = OperandFixes.prefix(call, globs);
    return Optional.of(
        new Finding(
                id(),
                Severity.WARNING,
                globs.get(0).span(),
                message,
                prefix.isPresent() ? List.of(prefix.get()) : List.of())
            .on(Chances.ofGlob(call, globs.get(0))));
  }
}
