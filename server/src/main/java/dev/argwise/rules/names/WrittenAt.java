package dev.argwise.rules.names;

import dev.argwise.flow.value.Text;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Span;
import java.util.Optional;

/**
 * Where a character of a name is written.
 *
 * @param index where in the piece's text
 * @param length more than 1 for a conversion of date, such as %T, that gives the character
 */
public record WrittenAt(Text.Known piece, int index, int length) {
  /** The same for two origins only if they are the same place. */
  public String key() {
    return piece.source().name() + ":" + piece.part().start() + ":" + index;
  }

  /** The text that is written there. */
  String text() {
    return piece.text().substring(index, index + length);
  }

  /** Its own range, unless escapes stand between the source and the text, as in $'a\tb'. */
  Optional<Span> exactSpan() {
    WordPart part = piece.part();
    String source = piece.source().text();
    String text = piece.text();
    int start = part instanceof WordPart.Quoted ? part.start() + 1 : part.start();
    int extra = part.end() - part.start() - text.length();
    if (extra == 1 && source.startsWith("\\" + text, part.start())) {
      return Optional.of(index == 0 ? part.span() : Span.at(part.end()));
    }
    return extra == (start - part.start()) * 2 && source.startsWith(text, start)
        ? Optional.of(new Span(start + index, start + index + length))
        : Optional.empty();
  }
}
