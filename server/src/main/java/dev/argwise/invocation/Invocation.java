package dev.argwise.invocation;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Operands;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Utility;
import java.util.ArrayList;
import java.util.List;

/**
 * A command as one platform's utility reads it.
 *
 * @param name the word that names the utility, or its subcommand
 * @param tokens one for each word after the name, in order; a wrapper's include those of the
 *     command that it runs
 * @param operands the synopsis that the options select
 */
public record Invocation(
    Utility utility,
    Platform platform,
    Grammar grammar,
    Argument name,
    List<Token> tokens,
    Operands operands) {
  public List<Token> tokens(Token.Kind kind) {
    List<Token> found = new ArrayList<>();
    for (Token token : tokens) {
      if (token.kind() == kind) {
        found.add(token);
      }
    }
    return found;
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
}
