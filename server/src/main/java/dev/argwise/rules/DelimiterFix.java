package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.rules.safety.Safety;
import dev.argwise.text.Edit;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The fix that puts {@code --} before a command's first operand. */
public final class DelimiterFix {
  private DelimiterFix() {}

  /**
   * The fix for any command that takes {@code --} on all targets and has none, whether or not it
   * has a finding. Options that follow an operand move in front of it.
   */
  public static Optional<Fix> of(Call call, Set<Platform> targets) {
    return of(call, new Targets(call, targets))
        .map(fix -> Safety.judge(call, targets, List.of(fix)).get(0));
  }

  static Optional<Fix> of(Call call, Targets targets) {
    Invocation invocation = call.invocation().orElse(null);
    if (invocation == null
        || !takesDelimiter(invocation)
        || !targets.lackingDelimiter().isEmpty()) {
      return Optional.empty();
    }
    LateOptions late = new LateOptions(call, invocation);
    Argument first = invocation.tokens().get(invocation.first(Token.Kind.OPERAND)).argument();
    boolean moves = !late.indices().isEmpty();
    if (!late.movable()) {
      return Optional.empty();
    }
    Edit edit =
        moves ? late.move("-- ") : Edit.insert(first.start(), first.appended() ? " --" : "-- ");
    if (!(moves ? call.permitsMoving(edit) : call.permits(List.of(edit)))) {
      return Optional.empty();
    }
    return Optional.of(
        moves
            ? new Fix(
                "Move the options first and insert --",
                FixKind.MOVE_OPTIONS_AND_INSERT_DELIMITER,
                edit)
            : new Fix("Insert --", FixKind.INSERT_DELIMITER, edit));
  }

  /**
   * The fix where {@code --} stands between other operands and the pathnames, as for zip and git
   * log.
   */
  static Optional<Fix> beforePathnames(Call call, Token pathname) {
    Invocation invocation = call.invocation().orElseThrow();
    Argument word = pathname.argument();
    Edit edit = Edit.insert(word.start(), word.appended() ? " --" : "-- ");
    boolean revision = pathname.role() == Role.REVISION;
    boolean first = invocation.isAt(invocation.first(Token.Kind.OPERAND), pathname);
    boolean fits = revision ? call.globMatchesDash(word) || word.appended() : !first;
    for (Token token : invocation.tokens()) {
      fits &=
          token.kind() == Token.Kind.OPERAND
              || (token.kind() != Token.Kind.DELIMITER && token.argument().start() < word.start());
    }
    return fits && call.permits(List.of(edit))
        ? Optional.of(
            new Fix("Insert --", revision ? FixKind.GUESS : FixKind.INSERT_DELIMITER, edit))
        : Optional.empty();
  }

  private static boolean takesDelimiter(Invocation invocation) {
    int words = invocation.tokens().size();
    int first = invocation.first(Token.Kind.OPERAND);
    Grammar grammar = invocation.grammar();
    boolean scans = grammar.style() != Grammar.Style.FIND && grammar.style() != Grammar.Style.KILL;
    return scans
        && grammar.delimiter() == Grammar.Delimiter.ENDS_OPTIONS
        && first < words
        && invocation.tokens().get(first).exposed()
        && invocation.first(Token.Kind.DELIMITER) == words
        && !invocation.utility().subcommands();
  }
}
