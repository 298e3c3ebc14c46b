package dev.argwise.invocation;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Operands;
import dev.argwise.catalog.Option;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Printing;
import dev.argwise.catalog.Role;
import dev.argwise.catalog.Utility;
import dev.argwise.catalog.Wildcards;
import dev.argwise.syntax.Items;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A command as one platform's utility reads it.
 *
 * @param name the word that names the utility, or its subcommand
 * @param tokens one for each word after the name, in order; a wrapper's include those of the
 *     command that it runs
 * @param operands the synopsis that the options select
 * @param missingOperands how many operands the synopsis still asks for; negative if there are more
 *     than it needs
 */
public record Invocation(
    Utility utility,
    Platform platform,
    Grammar grammar,
    Argument name,
    Items<Token> tokens,
    Operands operands,
    int missingOperands) {
  public Invocation(
      Utility utility,
      Platform platform,
      Grammar grammar,
      Argument name,
      Items<Token> tokens,
      Operands operands) {
    this(utility, platform, grammar, name, tokens, operands, countMissing(tokens, operands));
  }

  public List<Token> tokens(Token.Kind kind) {
    List<Token> found = new ArrayList<>();
    for (Token token : tokens) {
      if (token.kind() == kind) {
        found.add(token);
      }
    }
    return found;
  }

  public List<Argument> operandWords() {
    List<Argument> words = new ArrayList<>();
    for (Token operand : tokens(Token.Kind.OPERAND)) {
      words.add(operand.argument());
    }
    return words;
  }

  /** The index of the first token of a kind, or the number of tokens. */
  public int first(Token.Kind kind) {
    int index = 0;
    while (index < tokens.size() && tokens.get(index).kind() != kind) {
      index++;
    }
    return index;
  }

  /** Whether this very token has the index. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isAt(int index, Token token) {
    return index >= 0 && index < tokens.size() && tokens.get(index) == token;
  }

  /**
   * Whether a word is an operand that could be taken for an option, and not an option's argument.
   */
  public boolean isOpenOperand(int index) {
    Token token = tokens.get(index);
    if (token.kind() != Token.Kind.OPERAND || !token.exposed()) {
      return false;
    }
    Token before = index == 0 ? token : tokens.get(index - 1);
    return before.kind() != Token.Kind.OPTION
        || !before.hasUnknownOption()
        || before.argument().text().indexOf('=') > 0;
  }

  public boolean isLast(Token token) {
    return isAt(tokens.size() - 1, token);
  }

  /** Whether the option is given, under this name or another that means the same. */
  public boolean has(String option) {
    for (Token token : tokens) {
      for (OptionUse use : token.options()) {
        if (use.name().equals(option) || use.canonical().equals(option)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The text, up to its first expansion, of the last option-argument given to an option. */
  public Optional<String> argumentOf(String option) {
    Optional<String> found = Optional.empty();
    for (Token token : tokens) {
      for (OptionUse use : token.options()) {
        if (use.canonical().equals(option)) {
          found =
              token.kind() == Token.Kind.OPTION
                  ? use.attached()
                  : Optional.of(token.argument().text());
        }
      }
    }
    return found;
  }

  private static int countMissing(Items<Token> tokens, Operands operands) {
    int missing = operands.least();
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.OPERAND || token.argument().holds() == Argument.Holds.EITHER) {
        missing--;
      }
    }
    return missing;
  }

  /** Whether this is not how GNU reads the words, or an option takes other arguments on macOS. */
  public boolean dependsOnPlatform() {
    Grammar other = utility.programs().get(Platform.MACOS);
    for (int i = 0; other != null && i < tokens.size(); i++) {
      for (int j = 0; j < tokens.get(i).options().size(); j++) {
        OptionUse use = tokens.get(i).options().get(j);
        Option there = other.options().get(use.name());
        if (there != null && use.option().orElse(there).arity() != there.arity()) {
          return true;
        }
      }
    }
    return platform != Platform.GNU;
  }

  /** The commands that a wrapper runs, each as its name and arguments. */
  public List<List<Argument>> commands() {
    List<List<Argument>> commands = new ArrayList<>(0);
    List<Argument> current = null;
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.EXPANDED_OPTIONS
          && token.argument().holds() == Argument.Holds.EITHER
          && grammar.style() != Grammar.Style.FIND) {
        // The expansion may hold the name of the command.
        break;
      }
      if (token.role() == Role.COMMAND
          && (token.kind() == Token.Kind.OPERAND || grammar.style() == Grammar.Style.FIND)) {
        current = new ArrayList<>();
        commands.add(current);
      } else if (token.role() != Role.PASSED) {
        current = null;
      }
      if (current != null) {
        current.add(token.argument());
      }
    }
    return commands;
  }

  /** What the catalog says that the command writes to standard output. */
  public Printing.Kind prints() {
    for (Printing printing : utility.prints()) {
      boolean applies = printing.conditions().isEmpty();
      for (String condition : printing.conditions()) {
        applies = applies || meets(condition);
      }
      if (applies) {
        return printing.kind();
      }
    }
    return Printing.Kind.UNKNOWN;
  }

  private boolean meets(String condition) {
    int equals = condition.indexOf('=');
    int operand = first(Token.Kind.OPERAND);
    if (equals < 0) {
      return switch (condition) {
        case "no-operand" -> operand == tokens.size();
        case "no-argument" -> tokens.isEmpty();
        default -> has(condition);
      };
    }
    String subject = condition.substring(0, equals);
    String text =
        subject.equals("operand") && operand < tokens.size()
            ? tokens.get(operand).argument().text()
            : argumentOf(subject).orElse(null);
    return text != null && Wildcards.matches(condition.substring(equals + 1), text);
  }
}
