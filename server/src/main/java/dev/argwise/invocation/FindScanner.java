package dev.argwise.invocation;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Option;
import dev.argwise.catalog.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the words of find: options, then pathnames, then an expression. */
final class FindScanner {
  private final Grammar grammar;
  private final List<Argument> arguments;
  private final List<Token> tokens = new ArrayList<>();
  private boolean inPathnames;
  private boolean inExpression;

  private FindScanner(Grammar grammar, List<Argument> arguments) {
    this.grammar = grammar;
    this.arguments = arguments;
  }

  static List<Token> scan(Grammar grammar, List<Argument> arguments, Set<Argument> disguised) {
    FindScanner scanner = new FindScanner(grammar, arguments);
    while (scanner.hasNext()) {
      Argument argument = scanner.peek();
      scanner.next(argument, disguised.contains(argument));
    }
    return scanner.tokens;
  }

  private void next(Argument argument, boolean disguised) {
    if (argument.is("--") && !inPathnames && !inExpression) {
      tokens.add(Token.of(argument, Token.Kind.DELIMITER, true));
    } else if (argument.holds() != Argument.Holds.OPERAND
        || (inExpression && argument.startsWithExpansion())) {
      tokens.add(Token.of(argument, Token.Kind.EXPANDED_OPTIONS, true));
      inExpression |= inPathnames;
    } else if (isOperator(argument)) {
      Optional<Option> option = Optional.ofNullable(grammar.options().get(argument.text()));
      tokens.add(
          Token.option(
              argument, List.of(new OptionUse(argument.text(), option, true, Optional.empty()))));
      inExpression = true;
    } else if (!disguised && OptionWords.isOption(grammar, argument)) {
      primary(argument);
    } else if (inExpression) {
      tokens.add(Token.of(argument, Token.Kind.OPTION_ARGUMENT, false));
    } else {
      // Not even -- keeps find from taking a word with a hyphen for the start of the expression.
      tokens.add(Token.of(argument, Token.Kind.OPERAND, true));
      inPathnames = true;
    }
  }

  private boolean isOperator(Argument argument) {
    return argument.is("!")
        || argument.is("(")
        || (inExpression && (argument.is(")") || argument.is(",")));
  }

  private void primary(Argument argument) {
    Token token = Token.option(argument, OptionWords.split(grammar, argument));
    OptionUse use = token.options().get(0);
    tokens.add(token);
    inExpression |= inPathnames || use.name().length() > 2;
    if (use.role() == Role.COMMAND) {
      command(use);
      return;
    }
    for (int i = 0; i < use.wordsTaken() && hasNext(); i++) {
      tokens.add(Token.optionArgument(peek(), use, i == 0 ? use.role() : Role.FORMAT));
    }
  }

  private void command(OptionUse primary) {
    Role role = Role.COMMAND;
    while (role != Role.OTHER && hasNext()) {
      Argument argument = peek();
      if (argument.is(";")
          || (argument.is("+") && arguments.get(tokens.size() - 1).text().contains("{}"))) {
        role = Role.OTHER;
      }
      tokens.add(Token.optionArgument(argument, primary, role));
      role = role == Role.COMMAND ? Role.PASSED : role;
    }
  }

  private boolean hasNext() {
    return tokens.size() < arguments.size();
  }

  private Argument peek() {
    return arguments.get(tokens.size());
  }
}
