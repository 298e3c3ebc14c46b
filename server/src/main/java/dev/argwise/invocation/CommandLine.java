package dev.argwise.invocation;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Operands;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Utility;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Items;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A catalogued utility with its words, which each platform may read in its own way.
 *
 * @param shell the script's dialect if the shell looks the name up; nothing if the name is a
 *     pathname or another program runs it
 * @param name the word that names the utility, or its subcommand
 * @param fed whether standard input is a pipe or a file that the script gives it
 */
public record CommandLine(
    Utility utility,
    Optional<Dialect> shell,
    Argument name,
    Items<Argument> arguments,
    boolean fed) {

  public CommandLine withArguments(List<Argument> others) {
    return new CommandLine(utility, shell, name, Items.copyOf(others), fed);
  }

  public boolean isBuiltin(Platform platform) {
    return shell.isPresent() && utility.builtins().containsKey(platform.shell(shell.get()));
  }

  /** Whether a word spells options that the utility has on some platform. */
  public boolean hasOption(Argument word) {
    return DisguisedOperands.isOptionAnywhere(this, word);
  }

  public Optional<Grammar> grammar(Platform platform) {
    return utility.grammar(platform, shell);
  }

  /**
   * What the platform makes of the words; nothing if the catalog has no facts for it.
   *
   * @param posixlyCorrect whether POSIXLY_CORRECT is set, which stops GNU tools at an operand
   */
  public Optional<Invocation> readOn(Platform platform, boolean posixlyCorrect) {
    Grammar grammar = grammar(platform).orElse(null);
    if (grammar == null) {
      return Optional.empty();
    }
    boolean permutes =
        grammar.order() == Grammar.Order.MIXES
            || grammar.order() == Grammar.Order.KEEPS
            || (grammar.order() == Grammar.Order.PERMUTES
                && !(posixlyCorrect && platform == Platform.GNU));
    return Optional.of(read(platform, grammar, permutes, Set.of()));
  }

  /**
   * What the author meant: the reading of the platform that makes most sense of the words, with
   * options taken as options wherever they stand, and names with a hyphen taken as operands.
   *
   * @param likely the platforms to try first
   */
  public Optional<Invocation> intended(Set<Platform> likely) {
    return Intent.of(this, likely);
  }

  Invocation read(Platform platform, Grammar grammar, boolean permutes, Set<Argument> disguised) {
    List<Token> tokens = Scanner.scan(utility, grammar, arguments, permutes, disguised);
    Operands operands = Roles.synopsis(grammar, tokens);
    Roles.assign(operands, tokens);
    return new Invocation(utility, platform, grammar, name, Items.copyOf(tokens), operands);
  }
}
