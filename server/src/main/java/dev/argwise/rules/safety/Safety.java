package dev.argwise.rules.safety;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Habit;
import dev.argwise.catalog.Option;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.OptionUse;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Dialect;
import dev.argwise.text.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one place where a change to a command becomes safe. */
public final class Safety {
  private final Call call;
  private final Invocation meant;
  private final Set<Platform> platforms;

  private Safety(Call call, Invocation meant, Set<Platform> platforms) {
    this.call = call;
    this.meant = meant;
    this.platforms = platforms;
  }

  /** The fixes of a command, with those that are shown to be safe marked so and put first. */
  public static List<Fix> judge(Call call, Set<Platform> targets, List<Fix> fixes) {
    List<Fix> judged = new ArrayList<>(fixes.size());
    int safeOnes = 0;
    for (Fix fix : fixes) {
      boolean safe =
          fix.kind() != FixKind.GUESS
              && call.invocation().isPresent()
              && new Safety(call, call.invocation().get(), call.platforms(targets)).allows(fix);
      judged.add(
          safe ? safeOnes++ : judged.size(), new Fix(fix.title(), safe, fix.edits(), fix.kind()));
    }
    return judged;
  }

  private boolean allows(Fix fix) {
    if (!call.isCertain() || call.mayBeHidden() || meetsPlaceholder(fix)) {
      return false;
    }
    Rereading again = fix.kind() == FixKind.ECHO_TO_PRINTF ? null : new Rereading(call, fix);
    for (Requirement requirement : fix.kind().requirements) {
      if (!holds(requirement, fix, again)) {
        return false;
      }
    }
    return again == null || again.keepsMeanings(platforms);
  }

  /** find and xargs replace {} wherever it stands in the command that they run. */
  private boolean meetsPlaceholder(Fix fix) {
    for (Edit edit : fix.edits()) {
      if (call.isNested()
          && edit.text().contains("{}")
          && !call.source().text(edit.span()).contains("{}")) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(Requirement requirement, Fix fix, @Nullable Rereading again) {
    return switch (requirement) {
      case OPTIONS_ARE_KNOWN -> optionsAreKnown();
      case OPERANDS_ARE_SHOWN -> operandsAreShown(meant.tokens().size());
      case SIGNS_KEEP_THEIR_MEANING -> signsKeepTheirMeaning();
      case ORDER_IS_FREE -> orderIsFree();
      case PREFIXED_WORDS_ARE_NAMES -> prefixedWordsAreNames(fix);
      case NAMES_ARE_NOT_SHOWN -> namesAreNotShown();
      case OPERANDS_STAY -> again != null && again.keepsOperands();
      case ARGUMENT_STAYS_ATTACHED -> argumentStaysAttached(fix);
      case NO_WORD_NEEDS_DELIMITER -> noWordNeedsDelimiter();
      case ECHO_PRINTS_ONE_PLAIN_WORD -> echoPrintsOnePlainWord();
    };
  }

  private boolean optionsAreKnown() {
    List<Token> tokens = meant.tokens();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Argument word = token.argument();
      if (word.holds() == Argument.Holds.EITHER
          || word.holds() == Argument.Holds.DELIMITED_OPTIONS
          || token.hasUnknownOption()
          || token.isOpenOption()
          || (word.holds() != Argument.Holds.OPERAND
              && call.first(word).has(FirstCharacter.OPAQUE))) {
        return false;
      }
      // An argument that is split, or comes to nothing, shifts the words after it.
      if (token.kind() != Token.Kind.OPERAND
          && token.kind() != Token.Kind.EXPANDED_OPTIONS
          && token.role() != Role.PASSED
          && !Intentions.isOneField(call, word)) {
        return false;
      }
      OptionUse last =
          token.kind() == Token.Kind.OPTION
              ? token.options().get(token.options().size() - 1)
              : null;
      // In some versions of a tool, an option that is listed with an optional argument needs one.
      if (last != null
          && !meant.grammar().complete()
          && last.attached().isEmpty()
          && last.option().isPresent()
          && last.option().get().arity() == Option.Arity.OPTIONAL
          && i + 1 < tokens.size()
          && tokens.get(i + 1).kind() == Token.Kind.OPERAND) {
        return false;
      }
    }
    return true;
  }

  private boolean operandsAreShown(int end) {
    for (Token token : meant.tokens().subList(0, end)) {
      if (token.kind() == Token.Kind.OPERAND
          && token.exposed()
          && !Intentions.isOperand(call, meant, token)) {
        return false;
      }
    }
    return true;
  }

  private boolean signsKeepTheirMeaning() {
    boolean dash = meant.grammar().dash() == Grammar.Dash.SPECIAL && !is(Habit.KEEPS_DASH);
    boolean plus = meant.grammar().plus() && is(Habit.TAKES_PLUS_OPERAND);
    for (Token token : meant.tokens()) {
      // The last file of a filter that has no other input is needed, and so no +2.
      boolean needed =
          token.role().isFile()
              && !call.isBuiltin()
              && meant.isLast(token)
              && !Intentions.hasInput(call);
      if (token.kind() == Token.Kind.OPERAND
          && (dash || (plus && !needed) || token.role() == Role.REVISION)) {
        Argument word = token.argument();
        boolean open =
            word.startsWithExpansion()
                && word.word().solePart().isPresent()
                && call.first(word)
                    .has(
                        ~(FirstCharacter.PLAIN
                            | FirstCharacter.SLASH
                            | FirstCharacter.NAME
                            | FirstCharacter.EMPTY));
        if (open || word.is("-")) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean orderIsFree() {
    List<Token> tokens = meant.tokens();
    int end = tokens.size();
    while (end > 0 && tokens.get(end - 1).kind() == Token.Kind.OPERAND) {
      end--;
    }
    int effects = 0;
    int expansions = 0;
    boolean optionExpands = false;
    for (int i = meant.first(Token.Kind.OPERAND); i < end; i++) {
      Token token = tokens.get(i);
      if (token.isAnyOf(meant.utility().irregularForms().positional())) {
        return false;
      }
      effects += Intentions.hasEffects(token.argument().word()) ? 1 : 0;
      expansions += token.argument().literal() ? 0 : 1;
      optionExpands |= token.kind() != Token.Kind.OPERAND && !token.argument().literal();
    }
    // Of the tools that mix options and operands, only some are known not to mind their order.
    boolean free =
        meant.grammar().order() == Grammar.Order.PERMUTES
            || (meant.grammar().order() == Grammar.Order.MIXES && is(Habit.MIXES_FREELY));
    return free
        && !(optionExpands && effects > 0 && expansions > 1)
        && !call.posixlyCorrect()
        && passedWordsTakeNothing(end);
  }

  /**
   * An operand that an option passes must not be an option that would take it, or that it undoes.
   */
  private boolean passedWordsTakeNothing(int end) {
    for (Token token : meant.tokens().subList(0, end)) {
      Argument word = token.argument();
      if (token.kind() == Token.Kind.OPERAND
          && word.startsWithExpansion()
          && call.first(word)
              .has(FirstCharacter.DASH | FirstCharacter.TESTED_DASH | FirstCharacter.PASSED)) {
        return false;
      }
    }
    return true;
  }

  private boolean prefixedWordsAreNames(Fix fix) {
    int next = 0;
    for (Token token : meant.tokens()) {
      Argument word = token.argument();
      if (next < fix.edits().size() && fix.edits().get(next).span().start() == word.start()) {
        next++;
        if (!token.role().isFile()
            || !Intentions.isOperand(call, meant, token)
            || (word.startsWithExpansion() && !call.isOneName(word))) {
          return false;
        }
      }
    }
    return next == fix.edits().size();
  }

  private boolean namesAreNotShown() {
    Invocation today = call.readingOn(meant.platform()).orElseThrow();
    return Rereading.isRefused(today)
        || (is(Habit.HIDES_NAMES)
            && !meant.utility().keepsNames()
            && !meant.has("-v")
            && !meant.has("-c")
            && !meant.has("-i"));
  }

  private boolean argumentStaysAttached(Fix fix) {
    for (Token token : meant.tokens()) {
      Argument word = token.argument();
      if (token.kind() == Token.Kind.OPTION
          && !word.literal()
          && word.span().touches(fix.edits().get(0).span().start())) {
        OptionUse last = token.options().get(token.options().size() - 1);
        boolean optional =
            last.option().isPresent() && last.option().get().arity() == Option.Arity.OPTIONAL;
        if (last.attached().orElse("").isEmpty() && (optional || word.word().isSplit())) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean noWordNeedsDelimiter() {
    for (Token token : meant.tokens()) {
      Argument word = token.argument();
      if (!word.is("--")
          && token.role() != Role.PASSED
          && (call.first(word).mayBeOption() || call.globMatchesDash(word))) {
        return false;
      }
    }
    return meant.grammar().style() != Grammar.Style.ECHO;
  }

  private boolean echoPrintsOnePlainWord() {
    String script = call.source().text();
    Argument word = meant.tokens().get(0).argument();
    return call.dialect() == Dialect.BASH
        && meant.tokens().size() == 1
        && Intentions.isOneField(call, word)
        && Intentions.isOperand(call, meant, meant.tokens().get(0))
        && !script.contains("xpg_echo")
        && !script.contains("posix")
        && !call.posixlyCorrect();
  }

  private boolean is(Habit habit) {
    return call.catalog().describe(meant.utility().name()).is(habit);
  }
}
