package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Option;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.OptionUse;
import dev.argwise.invocation.Token;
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
    return of(call, new Targets(call, targets));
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
    // A hyphen of the utility's own, as in ed - file, may stop being one after --.
    boolean special = first.is("-") && invocation.grammar().dash() == Grammar.Dash.SPECIAL;
    boolean safe =
        call.isCertain()
            && !special
            && !mayBeArgument(invocation)
            && (!moves || late.safeToMove())
            && hidesNoOptions(call, invocation)
            && worsensNoTarget(call, invocation, targets);
    return Optional.of(
        new Fix(moves ? "Move the options first and insert --" : "Insert --", safe, edit));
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
        ? Optional.of(new Fix("Insert --", !revision && hidesNoOptions(call, invocation), edit))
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

  /**
   * In some versions of a tool, an option that is listed with an optional argument may need one.
   */
  private static boolean mayBeArgument(Invocation invocation) {
    int first = invocation.first(Token.Kind.OPERAND);
    Token before = invocation.tokens().get(Math.max(0, first - 1));
    if (before.kind() != Token.Kind.OPTION || invocation.grammar().complete()) {
      return false;
    }
    OptionUse last = before.options().get(before.options().size() - 1);
    return last.attached().isEmpty()
        && last.option().isPresent()
        && last.option().get().arity() == Option.Arity.OPTIONAL;
  }

  /** Whether it is certain where the options end. */
  private static boolean hidesNoOptions(Call call, Invocation invocation) {
    boolean surplus =
        invocation.missingOperands() + (invocation.operands().least() == 0 ? 1 : 0) < 0;
    boolean doubtBefore = false;
    for (Token token : invocation.tokens()) {
      Argument argument = token.argument();
      if (argument.holds() == Argument.Holds.EITHER
          || argument.holds() == Argument.Holds.DELIMITED_OPTIONS
          || token.hasUnknownOption()
          || isOpenOption(token)) {
        return false;
      }
      if (token.kind() == Token.Kind.OPERAND && token.exposed() && surplus) {
        // An unquoted argument is an operand beyond doubt only in the company of its like.
        boolean doubtful = call.isDoubtful(argument);
        boolean outside = call.first(argument).fromOutside();
        if ((doubtful && !outside) || (doubtBefore && !outside)) {
          return false;
        }
        doubtBefore |= doubtful;
      }
    }
    return true;
  }

  /** Options that an expansion completes, as in -r$flags, may end in one that takes an argument. */
  static boolean isOpenOption(Token token) {
    return token.kind() == Token.Kind.OPTION
        && !token.argument().literal()
        && token.options().get(token.options().size() - 1).attached().isEmpty()
        && !token.argument().text().startsWith("--");
  }

  private static boolean worsensNoTarget(Call call, Invocation invocation, Targets targets) {
    int first = invocation.first(Token.Kind.OPERAND);
    for (Invocation reading : targets.readings()) {
      Token there = reading.tokens().get(first);
      boolean mayWork =
          there.kind() != Token.Kind.OPTION_ARGUMENT
              || there.argument().startsWithExpansion()
              || call.copes();
      boolean skipsIt = first == 0 && reading.grammar().style() == Grammar.Style.PLAIN;
      if (!there.exposed() && !skipsIt && mayWork && !refuses(reading, first)) {
        return false;
      }
    }
    return true;
  }

  private static boolean refuses(Invocation reading, int end) {
    for (Token token : reading.tokens().subList(0, end)) {
      if (token.hasUnknownOption() && reading.grammar().complete()) {
        return true;
      }
    }
    return false;
  }
}
