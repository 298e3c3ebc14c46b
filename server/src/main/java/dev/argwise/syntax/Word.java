package dev.argwise.syntax;

import java.util.List;
import java.util.Optional;

/** A word as written, before any expansion. */
public record Word(int start, int end, List<WordPart> parts) implements Node {
  /** The text after quote removal, if the word has no expansion. Globs count as text. */
  public Optional<String> literal() {
    if (parts.size() == 1 && parts.get(0) instanceof WordPart.Literal only) {
      return Optional.of(only.text());
    }
    StringBuilder text = new StringBuilder();
    return appendText(parts, text) ? Optional.of(text.toString()) : Optional.empty();
  }

  /** The text before the first expansion, after quote removal. */
  public String prefix() {
    StringBuilder text = new StringBuilder();
    appendText(parts, text);
    return text.toString();
  }

  /** The parameter expansion that is the whole word, in double quotes or not. */
  public Optional<WordPart.Parameter> parameter() {
    return solePart().orElse(null) instanceof WordPart.Parameter parameter
        ? Optional.of(parameter)
        : Optional.empty();
  }

  /** The one part of the word, looking through double quotes. */
  public Optional<WordPart> solePart() {
    List<WordPart> inner =
        parts.size() == 1 && parts.get(0) instanceof WordPart.DoubleQuoted quoted
            ? quoted.parts()
            : parts;
    return inner.size() == 1 ? Optional.of(inner.get(0)) : Optional.empty();
  }

  private static boolean appendText(List<WordPart> parts, StringBuilder text) {
    for (WordPart part : parts) {
      if (part instanceof WordPart.Literal literal) {
        text.append(literal.text());
      } else if (part instanceof WordPart.Quoted quoted) {
        text.append(quoted.text());
      } else if (!(part instanceof WordPart.DoubleQuoted quoted
          && appendText(quoted.parts(), text))) {
        return false;
      }
    }
    return true;
  }
}
