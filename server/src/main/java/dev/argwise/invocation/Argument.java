package dev.argwise.invocation;

import dev.argwise.syntax.Node;
import dev.argwise.syntax.Word;
import java.util.Optional;

/**
 * A word of a command, with what is known of it before the command runs.
 *
 * @param text the whole text if the word is literal, and otherwise the text before its first
 *     expansion
 * @param literal whether it has no expansion; a glob counts as text
 */
public record Argument(Word word, String text, boolean literal, Holds holds) implements Node {
  /** What a word that starts with an expansion is meant to hold. */
  public enum Holds {
    OPERAND,
    OPTIONS,
    /** Options that end with one that takes the next word as its argument. */
    OPEN_OPTIONS,
    /** Options or operands, such as "$@" in a wrapper. */
    EITHER
  }

  public static Argument of(Word word) {
    Optional<String> literal = word.literal();
    return new Argument(
        word,
        literal.isPresent() ? literal.get() : word.prefix(),
        literal.isPresent(),
        Holds.OPERAND);
  }

  public Argument holding(Holds content) {
    return new Argument(word, text, literal, content);
  }

  /** Whether the word is exactly this text. */
  public boolean is(String expected) {
    return literal && text.equals(expected);
  }

  @Override
  public int start() {
    return word.start();
  }

  @Override
  public int end() {
    return word.end();
  }
}
