package dev.argwise.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A word as written, before any expansion.
 *
 * @param prefix the text before the first expansion, after quote removal
 * @param isLiteral whether the word has no expansion
 * @param isSplit whether it has an unquoted expansion, which is split into fields
 */
public record Word(
    int start, int end, Items<WordPart> parts, String prefix, boolean isLiteral, boolean isSplit)
    implements Node {
  public Word(int start, int end, List<WordPart> parts) {
    this(start, end, Items.copyOf(parts));
  }

  private Word(int start, int end, Items<WordPart> parts) {
    this(start, end, parts, prefix(parts), allText(parts), splits(parts));
  }

  /** A word of plain characters. */
  public static Word of(WordPart.Literal text) {
    return new Word(text.start(), text.end(), Items.of(text), text.text(), true, false);
  }

  /** The text after quote removal, if the word has no expansion. Globs count as text. */
  public Optional<String> literal() {
    return isLiteral() ? Optional.of(prefix()) : Optional.empty();
  }

  /** The parameter expansion that is the whole word, in double quotes or not. */
  public Optional<WordPart.Parameter> parameter() {
    return Optional.ofNullable(parameterOrNull());
  }

  private static boolean splits(Items<WordPart> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof WordPart.Parameter
          || parts.get(i) instanceof WordPart.Substitution) {
        return true;
      }
    }
    return false;
  }

  /** The one part of the word, looking through double quotes. */
  public Optional<WordPart> solePart() {
    return Optional.ofNullable(onlyPart());
  }

  /** The expansion that {@link #parameter} gives, or null. */
  public WordPart.@Nullable Parameter parameterOrNull() {
    return onlyPart() instanceof WordPart.Parameter parameter ? parameter : null;
  }

  private @Nullable WordPart onlyPart() {
    Items<WordPart> inner =
        parts.size() == 1 && parts.get(0) instanceof WordPart.DoubleQuoted quoted
            ? quoted.parts()
            : parts;
    return inner.size() == 1 ? inner.get(0) : null;
  }

  private static boolean allText(Items<WordPart> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (!isText(parts.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isText(WordPart part) {
    return part instanceof WordPart.Literal
        || part instanceof WordPart.Quoted
        || (part instanceof WordPart.DoubleQuoted quoted && allText(quoted.parts()));
  }

  /** Most words need no copying. */
  private static String prefix(Items<WordPart> parts) {
    if (parts.size() < 2 || !isText(parts.get(0))) {
      return parts.isEmpty() ? "" : prefix(parts.get(0));
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size() && (i == 0 || isText(parts.get(i - 1))); i++) {
      text.append(prefix(parts.get(i)));
    }
    return text.toString();
  }

  private static String prefix(WordPart part) {
    if (part instanceof WordPart.Literal literal) {
      return literal.text();
    } else if (part instanceof WordPart.Quoted quoted) {
      return quoted.text();
    }
    return part instanceof WordPart.DoubleQuoted quoted ? prefix(quoted.parts()) : "";
  }
}
