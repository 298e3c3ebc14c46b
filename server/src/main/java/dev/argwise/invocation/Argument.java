package dev.argwise.invocation;

import dev.argwise.syntax.Node;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word of a command, with what is known of it before the command runs.
 *
 * @param text the whole text if the word is literal, and otherwise the text before its first
 *     expansion
 * @param literal whether it has no expansion; a glob counts as text
 * @param expansion what a later analysis knows of the word's value
 * @param use the word of the command that brings this one in, if it is written somewhere else: in a
 *     variable, an array or a function. The argument's range is then that of the use.
 */
public record Argument(
    Word word,
    String text,
    boolean literal,
    Holds holds,
    @Nullable Expansion expansion,
    @Nullable Word use)
    implements Node {
  /** What an analysis attaches to a word, so that it stays with the word through every reading. */
  public interface Expansion {}

  public Argument(Word word, String text, boolean literal, Holds holds) {
    this(word, text, literal, holds, null, null);
  }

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
    return of(Word.of(new WordPart.Literal(0, 0, text)));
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
    return new Argument(word, text, literal, content, expansion, use);
  }

  /** The same word, with a value that is known only by the expansion. */
  public Argument replacedBy(Expansion value) {
    return new Argument(word, "", false, Holds.OPERAND, value, use);
  }

  /** The same word, as another word of the command brings it in. */
  public Argument broughtInBy(Word other, @Nullable Expansion value) {
    return new Argument(word, text, literal, holds, value, other);
  }

  /** Whether the word is written somewhere else than in the command. */
  public boolean indirect() {
    return use != null;
  }

  /** The same word, at the place where it is written. */
  public Argument asWritten() {
    return new Argument(word, text, literal, holds, expansion, null);
  }

  /** Whether the word is exactly this text. */
  public boolean is(String expected) {
    return literal && text.length() == expected.length() && text.equals(expected);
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

  /**
   * Whether the text has an extension, a slash, a blank, a wildcard or a letter beyond ASCII. Other
   * odd characters turn up in options too, as in -Wno-error, -x86_64 and -o-.
   */
  public boolean looksLikeFile() {
    for (int i = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' || c == '/' || c == '*' || c <= ' ' || c > '~') {
        return looksLikeName();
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
    return use == null ? word.start() : use.start();
  }

  @Override
  public int end() {
    return use == null ? word.end() : use.end();
  }
}
