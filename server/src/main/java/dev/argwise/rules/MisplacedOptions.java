package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.text.Edit;
import java.util.List;
import java.util.Optional;

/** The options that every platform gives to someone else than their author meant. */
final class MisplacedOptions {
  private MisplacedOptions() {}

  static Optional<Finding> in(Call call, Invocation invocation) {
    List<Token> tokens = invocation.tokens();
    int first = invocation.first(Token.Kind.OPERAND);
    int delimiter = invocation.first(Token.Kind.DELIMITER);
    String utility = invocation.utility().name();
    for (int i = first + 1; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Argument word = token.argument();
      if (!word.text().startsWith("-")
          || word.text().length() < 2
          || word.quoted()
          || word.is("--")) {
        continue;
      }
      String quoted = Phrases.quote(call.source(), word);
      String operand = Phrases.quote(call.source(), tokens.get(first).argument());
      if (delimiter < first
          && token.role().isFile()
          && isPlainName(tokens.get(i - 1))
          && word.literal()
          && !word.looksLikeName()
          && invocation.grammar().complete()
          && call.line().orElseThrow().hasOption(word)) {
        return found(
            Severity.WARNING,
            word,
            utility
                + " reads "
                + quoted
                + " as a file name, because it comes after --; put it before",
            List.of());
      } else if (i == first + 1
          && !mayBeArgument(tokens, first)
          && invocation
              .utility()
              .irregularForms()
              .beforeOperands()
              .contains(word.text().split("=", 2)[0])) {
        return found(
            Severity.WARNING,
            word,
            utility
                + " hands "
                + quoted
                + " on to the command, because it comes after "
                + operand
                + "; put it before",
            List.of());
      } else if (invocation.grammar().order() == Grammar.Order.KEEPS
          && i < delimiter
          && token.kind() == Token.Kind.OPTION
          && token.hasUnknownOption()) {
        // With a value it may be meant as a setting of the tool's own.
        Fix fix =
            new Fix(
                "Insert --",
                FixKind.GUESS,
                Edit.insert(tokens.get(first + 1).argument().start(), "-- "));
        return found(
            word.text().contains("=") ? Severity.INFO : Severity.WARNING,
            word,
            utility
                + " takes "
                + quoted
                + " for an option of its own, and does not hand it on to "
                + operand
                + " unless -- comes first",
            CommandRule.permitted(call, List.of(fix)));
      }
      break;
    }
    return Optional.empty();
  }

  private static boolean isPlainName(Token token) {
    return !token.argument().text().startsWith("-");
  }

  private static Optional<Finding> found(
      Severity level, Argument word, String message, List<Fix> fixes) {
    return Optional.of(
        new Finding(RuleId.OPTION_AFTER_OPERAND, level, word.span(), message, fixes));
  }

  /** As in $FLAG $VALUE, where the second word belongs to the first. */
  private static boolean mayBeArgument(List<Token> tokens, int index) {
    Argument word = tokens.get(index).argument();
    // After an expansion that may hold anything, an option is taken for the first operand.
    return word.text().startsWith("-")
        || (word.startsWithExpansion()
            && (!word.quoted()
                || (index > 0 && tokens.get(index - 1).kind() == Token.Kind.EXPANDED_OPTIONS)));
  }
}
