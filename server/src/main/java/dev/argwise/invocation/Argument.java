package dev.argwise.invocation;

import dev.argwise.syntax.Node;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.List;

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
    /** Options that end with {@code --}. */
    DELIMITED_OPTIONS,
    /** Options or operands, such as "$@" in a wrapper. */
    EITHER
  }

  public static Argument of(Word word) {
    return new Argument(word, word.prefix(), word.isLiteral(), Holds.OPERAND);
  }

  /** A literal word that stands nowhere in the script, such as one field of a value. */
  public static Argument of(String text) {
    return of(new Word(0, 0, List.of(new WordPart.Literal(0, 0, text))));
  }

  /** The words that xargs adds to a command that ends at this offset. */
  public static Argument appendedAt(int offset) {
    return new Argument(new Word(offset, offset, List.of()), "", false, Holds.OPERAND);
  }

  /** Whether this stands for the words that xargs adds, and so has no text in the script. */
  public boolean appended() {
    return word.parts().isEmpty();
  }

  public Argument holding(Holds content) {
    return new Argument(word, text, literal, content);
  }

  /** Whether the word is exactly this text. */
  public boolean is(String expected) {
    return literal && text.equals(expected);
  }

  /** Whether the word opens with a quote or a backslash. */
  public boolean quoted() {
    return !appended()
        && (word.parts().get(0) instanceof WordPart.Quoted
            || word.parts().get(0) instanceof WordPart.DoubleQuoted);
  }

  /** Whether the text, up to an equals sign, has a character that no option's name has. */
  public boolean looksLikeName() {
    boolean isLong = text.startsWith("--");
    for (int i = isLong ? 2 : 1; i < text.length() && !(text.charAt(i) == '=' && i > 2); i++) {
      char c = text.charAt(i);
      boolean inName =
          (c < 128 && Character.isLetterOrDigit(c))
              || (isLong && i > 2 && (c == '-' || c == '_' || c == '{' || c == ',' || c == '}'));
      if (!inName && !(isLong && c == '{')) {
        return true;
      }
    }
    return false;
  }

  /** Whether the first character comes from an expansion. */
  public boolean startsWithExpansion() {
    return !literal && text.isEmpty();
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
