package dev.argwise.lsp;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Role;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.OptionUse;
import dev.argwise.invocation.Token;
import java.util.List;

/** Says in words how a utility reads its command line. */
final class Readings {
  private static final int MAX_OPTIONS = 20;

  private Readings() {}

  /** Where the utility looks for options. */
  static void describe(Invocation reading, Markup text) {
    Grammar grammar = reading.grammar();
    if (grammar.style() == Grammar.Style.PLAIN) {
      text.prose("takes no options");
    } else if (grammar.style() == Grammar.Style.FIND) {
      text.prose("takes options, then pathnames, then an expression");
    } else {
      text.prose(
          switch (grammar.order()) {
            case PERMUTES, MIXES, KEEPS -> "reads options before and after operands";
            case STOPS, ENDS -> "reads options only before the first operand";
          });
    }
    text.prose("; ")
        .code("--")
        .prose(
            switch (grammar.delimiter()) {
              case ENDS_OPTIONS ->
                  grammar.style() == Grammar.Style.PLAIN
                      ? " is skipped as the first word"
                      : " ends the options";
              case UNSUPPORTED -> " is not supported";
              case SEPARATES_PATHS -> " stands before pathnames";
            });
  }

  static void describe(Token token, Invocation reading, Markup text) {
    switch (token.kind()) {
      case OPTION -> options(token.options(), reading.grammar(), text);
      case OPTION_ARGUMENT -> {
        text.prose("option-argument");
        token.options().forEach(owner -> text.prose(" of ").code(owner.name()));
        role(token.role(), text);
      }
      case EXPANDED_OPTIONS -> text.prose("an expansion that may hold options");
      case DELIMITER -> text.prose("end of the options");
      case OPERAND -> {
        text.prose("operand");
        role(token.role(), text);
        if (token.exposed() && token.argument().startsWithExpansion()) {
          text.prose(", or an option if its value starts with ").code("-");
        }
      }
    }
  }

  private static void options(List<OptionUse> options, Grammar grammar, Markup text) {
    text.prose(options.size() > 1 ? "options" : "option");
    if (grammar.style() == Grammar.Style.FIND) {
      text.prose(", primary or operator");
    }
    String separator = " ";
    for (OptionUse option : options.subList(0, Math.min(options.size(), MAX_OPTIONS))) {
      text.prose(separator).code(option.name());
      separator = ", ";
      if (!option.known() && grammar.complete()) {
        text.prose(" (not supported)");
      } else if (!option.canonical().equals(option.name())) {
        text.prose(" (").code(option.canonical()).prose(")");
      }
      if (option.attached().isPresent()) {
        text.prose(" with an attached option-argument");
        role(option.role(), text);
      } else if (option.wordsTaken() > 0) {
        text.prose(", which takes the next " + (option.wordsTaken() > 1 ? "two words" : "word"));
      }
    }
    if (options.size() > MAX_OPTIONS) {
      text.prose(" and more");
    }
  }

  private static void role(Role role, Markup text) {
    text.prose(
        switch (role) {
          case FILE -> " (a file)";
          case CREATED -> " (a file that may be created)";
          case PATH_TEXT -> " (a pathname)";
          case LOCATION -> " (a local or remote location)";
          case MODE -> " (a file mode)";
          case PATTERN -> " (a pattern)";
          case FORMAT -> " (a format)";
          case SCRIPT -> " (a script)";
          case CODE -> " (shell code)";
          case COMMAND -> " (the command to run)";
          case PASSED -> " (handed on to the command)";
          case ASSIGNMENT -> " (an assignment)";
          case NUMBER -> " (a number)";
          case NAME -> " (a name in the shell)";
          case REVISION -> " (a revision or a pathname)";
          case OTHER -> "";
        });
  }
}
