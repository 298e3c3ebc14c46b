package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Habit;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A {@code --} that the utility takes as data, or refuses. */
final class UnsupportedDelimiter extends CommandRule {
  @Override
  public RuleId id() {
    return RuleId.UNSUPPORTED_DELIMITER;
  }

  @Override
  Optional<Finding> judge(Call call, Invocation invocation, RuleSettings settings) {
    List<Token> tokens = invocation.tokens();
    int index =
        Math.min(invocation.first(Token.Kind.DELIMITER), invocation.first(Token.Kind.OPERAND));
    if (index + 1 >= tokens.size()
        || !tokens.get(index).argument().is("--")
        || isMeantAsText(invocation, index)) {
      return Optional.empty();
    }
    Targets targets = new Targets(call, settings.targets());
    List<Invocation> lacking = new ArrayList<>();
    for (Invocation reading : targets.lackingDelimiter()) {
      if (!skipsDelimiter(call) || reading.platform() == Platform.BUSYBOX) {
        lacking.add(reading);
      }
    }
    if (lacking.isEmpty() || call.copes()) {
      return Optional.empty();
    }
    Argument delimiter = tokens.get(index).argument();
    boolean prints = invocation.grammar().style() == Grammar.Style.ECHO;
    String message =
        prints
            ? invocation.utility().name()
                + " prints --, and does not take it as the end of the options"
            : targets.namedSubject(lacking, "read")
                + " -- as "
                + meaning(lacking.get(0).tokens().get(index))
                + ", not as the end of the options";
    Edit removal = removal(call, delimiter, tokens.get(index + 1).argument());

    Argument next = tokens.get(index + 1).argument();
    // Before plain words, or several, the hyphens are more likely part of the message.
    boolean decorates =
        prints && (tokens.size() > index + 2 || (next.literal() && !next.text().startsWith("-")));
    List<Fix> fixes = new ArrayList<>();
    if (prints
        && index == 0
        && tokens.size() == 2
        && isAdjacent(call, call.name(), delimiter)
        && tokens.get(1).argument().quoted()) {
      fixes.add(
          new Fix(
              "Use printf '%s\\n'",
              false, new Edit(new Span(call.name().start(), delimiter.end()), "printf '%s\\n'")));
    }
    fixes.add(new Fix("Remove --", FixKind.REMOVE_DELIMITER, removal));
    return Optional.of(
        new Finding(id(), Severity.WARNING, delimiter.span(), message, permitted(call, fixes))
            .on(
                targets
                    .grounds(lacking)
                    .with(decorates ? Grounds.Chance.REMOTE : Grounds.Chance.LIKELY)));
  }

  @Override
  public boolean onceReported(Call call) {
    return skipsDelimiter(call);
  }

  private static boolean skipsDelimiter(Call call) {
    return call.utility().isPresent()
        && call.catalog().describe(call.utility().get().name()).is(Habit.SKIPS_DELIMITER);
  }

  /** A quoted one, a pair of them around a heading, or one that test compares. */
  private static boolean isMeantAsText(Invocation invocation, int index) {
    List<Token> tokens = invocation.tokens();
    boolean text =
        invocation.grammar().style() == Grammar.Style.ECHO
            && tokens.get(tokens.size() - 1).argument().text().startsWith("--")
            && tokens.size() > index + 2;
    return text
        || tokens.get(index).argument().quoted()
        || invocation.utility().name().equals("test")
        || invocation.utility().name().equals("[");
  }

  private static String meaning(Token token) {
    return token.role() == Role.COMMAND || token.role() == Role.CODE
        ? "the command to run"
        : Phrases.role(token.role());
  }

  /** Takes the blanks after the word along, or else one before it. */
  private static Edit removal(Call call, Argument delimiter, Argument next) {
    if (isAdjacent(call, delimiter, next)) {
      return Edit.delete(delimiter.start(), next.start());
    }
    boolean blankBefore = call.source().text().startsWith(" ", delimiter.start() - 1);
    return Edit.delete(delimiter.start() - (blankBefore ? 1 : 0), delimiter.end());
  }

  private static boolean isAdjacent(Call call, Argument one, Argument next) {
    return call.source().isBlank(one.end(), next.start()) && !next.appended();
  }
}
