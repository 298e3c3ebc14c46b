package dev.argwise.invocation;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Operands;
import dev.argwise.catalog.Role;
import dev.argwise.catalog.Utility;
import dev.argwise.syntax.Items;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Sorts a command's words into options, option-arguments and operands, as getopt would. */
final class Scanner {
  private final Grammar grammar;
  private final Items<Argument> arguments;
  private final boolean permutes;
  private final Set<Argument> disguised;
  private final int lastScannedOperand;
  private final boolean assignmentsMix;
  private final ArrayList<Token> tokens;
  private boolean scanning;
  private boolean revisionsFollow;
  private int operands;

  /**
   * @param permutes whether to go on looking for options after an operand
   * @param disguised words to take as operands although they look like options
   */
  private Scanner(
      Utility utility,
      Grammar grammar,
      Items<Argument> arguments,
      boolean permutes,
      Set<Argument> disguised) {
    this.grammar = grammar;
    this.arguments = arguments;
    this.permutes = permutes;
    this.disguised = disguised;
    this.lastScannedOperand = utility.subcommands() ? 0 : Roles.firstHandedOn(grammar.operands());
    this.tokens = new ArrayList<>(arguments.size());
    this.assignmentsMix = utility.irregularForms().betweenOperands().contains("=");
    this.scanning = grammar.style() != Grammar.Style.PLAIN;
  }

  static List<Token> scan(
      Utility utility,
      Grammar grammar,
      Items<Argument> arguments,
      boolean permutes,
      Set<Argument> disguised) {
    if (grammar.style() == Grammar.Style.FIND) {
      return FindScanner.scan(grammar, arguments, disguised);
    }
    Scanner scanner = new Scanner(utility, grammar, arguments, permutes, disguised);
    while (scanner.tokens.size() < arguments.size()) {
      scanner.next(arguments.get(scanner.tokens.size()));
    }
    return scanner.tokens;
  }

  private void next(Argument argument) {
    if (argument.is("--") && endsOptions()) {
      tokens.add(Token.of(argument, Token.Kind.DELIMITER, true));
      scanning = false;
      revisionsFollow = false;
    } else if (scanning && argument.is("--end-of-options") && takesRevisions()) {
      // git's way to end the options, since its -- ends the revisions.
      tokens.add(Token.option(argument, Items.of(OptionWords.undefined(argument.text(), true))));
      scanning = false;
      revisionsFollow = true;
    } else if (!scanning || argument.is("--") || disguised.contains(argument)) {
      operand(argument);
    } else if (argument.holds() != Argument.Holds.OPERAND) {
      expandedOptions(argument);
    } else if (tokens.isEmpty()
        && grammar.style() == Grammar.Style.BUNDLE
        && !argument.text().startsWith("-")) {
      bundle(argument);
    } else if (argument.is("-") && grammar.dash() == Grammar.Dash.SPECIAL && runsCommand()) {
      tokens.add(Token.option(argument, Items.of(OptionWords.undefined("-", true))));
    } else if (OptionWords.isOption(grammar, argument)) {
      option(argument);
    } else {
      operand(argument);
    }
  }

  private boolean endsOptions() {
    return grammar.delimiter() != Grammar.Delimiter.UNSUPPORTED
        && (scanning || revisionsFollow || tokens.isEmpty() || afterSignal());
  }

  private boolean takesRevisions() {
    for (Operands.Slot slot : grammar.operands().slots()) {
      if (slot.role() == Role.REVISION) {
        return true;
      }
    }
    return false;
  }

  private boolean afterSignal() {
    return grammar.style() == Grammar.Style.KILL
        && tokens.get(tokens.size() - 1).kind() == Token.Kind.OPTION;
  }

  private boolean runsCommand() {
    return lastScannedOperand != Integer.MAX_VALUE;
  }

  private void operand(Argument argument) {
    tokens.add(Token.of(argument, Token.Kind.OPERAND, scanning));
    // Some wrappers take assignments and options in any order.
    if (!(argument.text().indexOf('=') > 0 && assignmentsMix)) {
      scanning &= permutes && operands < lastScannedOperand;
      operands++;
    }
  }

  private void option(Argument argument) {
    Token token =
        Token.option(
            argument,
            endsKey(argument)
                ? Items.of(OptionWords.undefined(argument.text(), true))
                : OptionWords.split(grammar, argument));
    if (grammar.style() == Grammar.Style.ECHO
        && (token.hasUnknownOption() || !argument.literal())) {
      scanning = false;
      operand(argument);
    } else if (token.hasUnknownOption() && operands == 0 && isMode(argument.text())) {
      operand(argument);
    } else {
      add(token);
      // After a signal, a word with a hyphen is a process group.
      scanning &=
          grammar.style() != Grammar.Style.KILL
              || token.hasUnknownOption()
              || token.options().get(0).option().isPresent();
    }
  }

  /** The -2 of sort +1 -2. */
  private boolean endsKey(Argument argument) {
    String text = argument.text();
    Token previous = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    return previous != null
        && previous.kind() == Token.Kind.OPTION
        && previous.argument().text().startsWith("+")
        && text.length() > 1
        && Character.isDigit(text.charAt(1));
  }

  private boolean isMode(String text) {
    List<Operands.Slot> slots = grammar.operands().slots();
    if (slots.isEmpty() || slots.get(0).role() != Role.MODE) {
      return false;
    }
    for (int i = 1; i < text.length(); i++) {
      if ("rwxXstugoa,+-=01234567".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private void bundle(Argument argument) {
    if (argument.literal()
        && !argument.text().isEmpty()
        && Character.isLetter(argument.text().charAt(0))) {
      add(Token.option(argument, OptionWords.bundle(grammar, argument.text())));
    } else if (argument.literal()) {
      operand(argument);
    } else {
      // Nothing tells which of the following words the unseen letters take.
      tokens.add(
          Token.of(argument.holding(Argument.Holds.EITHER), Token.Kind.EXPANDED_OPTIONS, true));
      scanning = false;
    }
  }

  private void expandedOptions(Argument argument) {
    tokens.add(Token.of(argument, Token.Kind.EXPANDED_OPTIONS, true));
    if (argument.holds() == Argument.Holds.OPEN_OPTIONS && tokens.size() < arguments.size()) {
      tokens.add(Token.of(arguments.get(tokens.size()), Token.Kind.OPTION_ARGUMENT, false));
    }
    // Where the first operand ends the options, a word that may hold one may have ended them.
    scanning =
        argument.holds() != Argument.Holds.DELIMITED_OPTIONS
            && (argument.holds() != Argument.Holds.EITHER || grammar.order() != Grammar.Order.ENDS);
  }

  private void add(Token option) {
    tokens.add(option);
    for (OptionUse use : option.options()) {
      for (int left = use.wordsTaken(); left > 0 && tokens.size() < arguments.size(); left--) {
        tokens.add(Token.optionArgument(arguments.get(tokens.size()), use, use.role()));
      }
    }
  }
}
