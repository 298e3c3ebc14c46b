package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Platform;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.text.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An option, or {@code --}, after an operand, against Utility Syntax Guideline 9. */
final class OptionAfterOperand extends CommandRule {
  @Override
  public RuleId id() {
    return RuleId.OPTION_AFTER_OPERAND;
  }

  @Override
  Optional<Finding> judge(Call call, Invocation invocation, RuleSettings settings) {
    Grammar grammar = invocation.grammar();
    Optional<Finding> misplaced = MisplacedOptions.in(call, invocation);
    if (misplaced.isPresent() || grammar.order() == Grammar.Order.KEEPS) {
      return misplaced;
    }
    if (grammar.order() == Grammar.Order.MIXES
        || grammar.order() == Grammar.Order.ENDS
        || grammar.delimiter() == Grammar.Delimiter.SEPARATES_PATHS) {
      return Optional.empty();
    }
    LateOptions late = new LateOptions(call, invocation);
    int index = firstOffender(call, invocation, late, settings);
    // After a word that may hold options, the first "operand" may be an option-argument.
    if (index < 0 || mayBeArgument(call, invocation, index)) {
      return Optional.empty();
    }
    Targets targets = new Targets(call, settings.targets());
    List<Invocation> misreading = new ArrayList<>();
    for (Invocation reading : targets.readings()) {
      boolean takesLast =
          reading.platform() != Platform.POSIX
              && isCustomaryLast(invocation, index)
              && !call.posixlyCorrect();
      if (reading.tokens().get(index).kind() == Token.Kind.OPERAND && !takesLast) {
        misreading.add(reading);
      }
    }
    if (!targets.grounds(misreading).platforms().contains(Platform.GNU) && call.copes()) {
      misreading.clear();
    }
    Argument option = invocation.tokens().get(index).argument();
    String word = Phrases.quote(call.source(), option);
    String cause =
        "after the operand "
            + Phrases.quote(
                call.source(),
                invocation.tokens().get(invocation.first(Token.Kind.OPERAND)).argument());
    String message =
        misreading.isEmpty()
            ? invocation.utility().name()
                + " takes "
                + word
                + " "
                + cause
                + " on the systems that this is checked for, but not on all, nor when POSIXLY_CORRECT is set"
            : targets.namedSubject(misreading, "read")
                + " "
                + word
                + " as "
                + Phrases.role(misreading.get(0).tokens().get(index).role())
                + ", because it comes "
                + cause;
    Edit move = late.movable() ? late.move("") : null;
    List<Fix> fixes =
        move != null && call.permitsMoving(move)
            ? List.of(new Fix("Move " + word + " before the operands", FixKind.MOVE_OPTIONS, move))
            : List.of();
    return Optional.of(
        new Finding(
                id(),
                misreading.isEmpty() ? Severity.INFO : Severity.WARNING,
                option.span(),
                message,
                fixes)
            .on(allowing(call, targets.grounds(misreading))));
  }

  private static int firstOffender(
      Call call, Invocation invocation, LateOptions late, RuleSettings settings) {
    List<Token> tokens = invocation.tokens();
    int lastOperand = tokens.size() - 1;
    while (!late.indices().isEmpty() && tokens.get(lastOperand).kind() != Token.Kind.OPERAND) {
      lastOperand--;
    }
    for (int index : late.indices()) {
      Token token = tokens.get(index);
      boolean between =
          index < lastOperand
              && token.isAnyOf(invocation.utility().irregularForms().betweenOperands());
      boolean accepted =
          between
              || (isCustomaryLast(invocation, index) && isTraditional(call, invocation, settings))
              || ObsolescentSyntax.isSortKey(invocation, token);
      if (token.kind() != Token.Kind.OPTION_ARGUMENT && !accepted) {
        return index;
      }
    }
    return -1;
  }

  private static boolean isCustomaryLast(Invocation invocation, int index) {
    return index >= invocation.tokens().size() - 2
        && invocation
            .tokens()
            .get(index)
            .isAnyOf(invocation.utility().irregularForms().afterOperands());
  }

  /** Whether every word before the option that was taken for an operand may be something else. */
  private static boolean mayBeArgument(Call call, Invocation invocation, int option) {
    Argument first = invocation.tokens().get(0).argument();
    if (invocation.grammar().style() == Grammar.Style.BUNDLE
        && first.startsWithExpansion()
        && !call.first(first).dash()) {
      return true;
    }
    for (int i = 0; i < option; i++) {
      Token token = invocation.tokens().get(i);
      boolean afterUnseen =
          i > 0
              && invocation.tokens().get(i - 1).kind() == Token.Kind.OPTION
              && (!invocation.isOpenOperand(i) || invocation.tokens().get(i - 1).isOpenOption());

      boolean spare =
          invocation.missingOperands() < 0
              && call.isDoubtful(token.argument())
              && !call.first(token.argument()).fromOutside();
      if (token.kind() == Token.Kind.OPERAND && !afterUnseen && !spare) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean onceReported(Call call) {
    return onceRanOn(call);
  }

  private static Grounds allowing(Call call, Grounds grounds) {
    return grounds.isAboutPlatforms() && Guards.isForOthers(call, grounds.platforms())
        ? grounds.with(Grounds.Chance.REMOTE)
        : grounds;
  }
}
