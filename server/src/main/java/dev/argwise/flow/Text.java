package dev.argwise.flow;

import dev.argwise.syntax.WordPart;
import dev.argwise.text.Source;
import java.util.List;
import java.util.Optional;

/** One text that a word may expand to, as far as the script spells it out. */
public record Text(List<Piece> pieces) {
  /** A stretch of the text. */
  public sealed interface Piece {}

  /**
   * Characters from the script, or from a file that it sources.
   *
   * @param part where they are written: a literal or quoted part, perhaps of an assignment
   * @param pattern whether its glob characters are expanded, where it is written or by an unquoted
   *     expansion; such an expansion also splits it at blanks
   */
  public record Known(String text, Source source, WordPart part, boolean pattern) implements Piece {
    static final String GLOB = "the glob";

    Value value() {
      return pattern
          ? Value.glob(
              text, new Start(Start.NAME, Trail.origin(GLOB, new Trail.Place(source, part.span()))))
          : Value.literal(text);
    }
  }

  /** Text that only a run would show, with the expansion that gives it if there is just one. */
  public record Opaque(Optional<WordPart> part) implements Piece {}

  /** The whole text, if no piece is opaque. */
  public Optional<String> literal() {
    for (Piece piece : pieces) {
      if (piece instanceof Opaque) {
        return Optional.empty();
      }
    }
    return Optional.of(with(""));
  }

  /** The text, with a stand-in for each opaque piece. */
  public String with(String standIn) {
    StringBuilder text = new StringBuilder();
    for (Piece piece : pieces) {
      text.append(piece instanceof Known known ? known.text() : standIn);
    }
    return text.toString();
  }
}
