package dev.argwise.flow.value;

import dev.argwise.catalog.Systems;
import dev.argwise.catalog.Wildcards;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One text that a word may expand to, as far as the script spells it out. */
public final class Text {
  /** Bounds the cost of a string that a script appends to again and again. */
  private static final int MOST_PIECES = 64;

  private static final Source NOWHERE = Source.of("", "");
  static final Opaque OPAQUE = new Opaque(null, null);

  /** A variable of the environment, which most often is not set at all. */
  static final Opaque INHERITED = new Opaque(null, null);

  /** Ends one element of an array. */
  static final Known GAP = unwritten(" ");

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
    /** False for the output of a command. */
    public boolean isWritten() {
      return source != NOWHERE;
    }

    /** The offset of the text, or -1 if escapes stand between the source and the text. */
    public int offset() {
      int start = part instanceof WordPart.Quoted ? part.start() + 1 : part.start();
      boolean verbatim = part.end() - part.start() - text.length() == 2 * (start - part.start());
      return verbatim && source.text().startsWith(text, start) ? start : -1;
    }

    public Known slice(int from, int to) {
      int offset = offset();
      String slice = text.substring(from, to);
      if (slice.length() == text.length()) {
        return this;
      }
      return offset < 0
          ? unwritten(slice)
          : new Known(
              slice, source, new WordPart.Literal(offset + from, offset + to, slice), pattern);
    }
  }

  /**
   * Text that only a run would show.
   *
   * @param part the expansion that gives it, if there is just one
   * @param element what is known of the element of an array that starts with it
   */
  public record Opaque(@Nullable WordPart part, @Nullable Value element) implements Piece {}

  final Piece[] pieces;
  final int systems;
  final int hash;
  private @Nullable String spelling;

  private Text(Piece[] pieces, int systems, int hash) {
    this.pieces = pieces;
    this.systems = systems;
    this.hash = hash;
  }

  static Text of(int systems, Piece... pieces) {
    int hash = 0;
    for (Piece piece : pieces) {
      hash += piece instanceof Known known ? known.part.start() + known.text.length() : 1;
    }
    return new Text(pieces, systems, hash);
  }

  public static Text of(List<Piece> pieces) {
    return of(Systems.ALL, pieces.toArray(new Piece[0]));
  }

  /** Characters that stand in no file. */
  public static Known unwritten(String text) {
    return new Known(text, NOWHERE, new WordPart.Literal(0, 0, text), false);
  }

  public List<Piece> pieces() {
    return Arrays.asList(pieces);
  }

  /** The {@link Systems} on which a word can have this text. */
  public int systems() {
    return systems;
  }

  /** The text, with {@link Wildcards#UNKNOWN} for each opaque piece. */
  public String spelling() {
    String known = spelling;
    if (known == null) {
      if (pieces.length == 1 && pieces[0] instanceof Known only) {
        known = only.text;
      } else {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
          if (piece instanceof Known written) {
            text.append(written.text);
          } else {
            text.append(Wildcards.UNKNOWN);
          }
        }
        known = text.toString();
      }
      spelling = known;
    }
    return known;
  }

  /** Whether no piece is opaque. */
  public boolean isKnown() {
    for (Piece piece : pieces) {
      if (piece instanceof Opaque) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is what the environment has in a variable that the script has not set. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isInherited() {
    return pieces.length == 1 && pieces[0] == INHERITED;
  }

  public boolean isEmpty() {
    return !hasCharacters() && isKnown();
  }

  /** Whether it is certain not to be empty. */
  public boolean hasCharacters() {
    for (Piece piece : pieces) {
      if (piece instanceof Known known && !known.text.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  Text on(int others) {
    return others == systems ? this : new Text(pieces, others, hash);
  }

  Text followedBy(Text next) {
    int both = systems & next.systems;
    int length = pieces.length + next.pieces.length;
    if (pieces.length == 0) {
      return next.on(both);
    } else if (next.pieces.length == 0 || pieces.length > MOST_PIECES) {
      return on(both);
    }
    Piece[] all = new Piece[Math.min(length, MOST_PIECES + 1)];
    System.arraycopy(pieces, 0, all, 0, pieces.length);
    System.arraycopy(next.pieces, 0, all, pieces.length, all.length - pieces.length);
    if (length > MOST_PIECES) {
      all[MOST_PIECES] = OPAQUE;
      return of(both, all);
    }
    return new Text(all, both, hash + next.hash);
  }

  /** The text as an unquoted expansion gives it. */
  @SuppressWarnings("ReferenceEquality")
  Text unquoted() {
    Piece[] all = pieces;
    for (int i = 0; i < all.length; i++) {
      if (all[i] instanceof Known known && !known.pattern && known != GAP) {
        all = all == pieces ? Arrays.copyOf(pieces, pieces.length) : all;
        all[i] = new Known(known.text, known.source, known.part, true);
      }
    }
    return all == pieces ? this : new Text(all, systems, hash);
  }

  Text printed() {
    Piece[] all = new Piece[pieces.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = pieces[i] instanceof Known known ? unwritten(known.text) : pieces[i];
    }
    return of(systems, all);
  }

  /** Where {@link #split} cuts, besides at the end of each element of an array. */
  public enum Cut {
    NOWHERE_ELSE,
    /** At the blanks of an unquoted expansion. */
    FIELDS,
    LINES
  }

  /** The elements, fields or lines of the text. */
  @SuppressWarnings("ReferenceEquality")
  public List<Text> split(Cut cut) {
    List<Text> parts = new ArrayList<>();
    List<Piece> current = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece == GAP) {
        end(current, parts);
      } else if (piece instanceof Known known
          && (cut == Cut.LINES || (cut == Cut.FIELDS && known.pattern))
          && !known.text.isEmpty()) {
        int start = 0;
        for (int at = 0; at <= known.text.length(); at++) {
          boolean ends = at == known.text.length();
          char c = ends ? '\n' : known.text.charAt(at);
          if (c == '\n' || (cut == Cut.FIELDS && (c == ' ' || c == '\t'))) {
            if (at > start) {
              current.add(known.slice(start, at));
            }
            if (!ends) {
              end(current, parts);
            }
            start = at + 1;
          }
        }
      } else if (!(cut == Cut.FIELDS && piece instanceof Known known && known.pattern)) {
        current.add(piece);
      }
    }
    end(current, parts);
    return parts;
  }

  @SuppressWarnings("ReferenceEquality")
  boolean hasElements() {
    for (Piece piece : pieces) {
      if (piece == GAP) {
        return true;
      }
    }
    return false;
  }

  private void end(List<Piece> current, List<Text> parts) {
    if (!current.isEmpty()) {
      parts.add(of(systems, current.toArray(new Piece[0])));
      current.clear();
    }
  }

  boolean hasSamePieces(Text other) {
    if (hash != other.hash || pieces.length != other.pieces.length) {
      return false;
    }
    for (int i = pieces.length - 1; i >= 0 && pieces != other.pieces; i--) {
      if (!same(pieces[i], other.pieces[i])) {
        return false;
      }
    }
    return true;
  }

  boolean has(Piece wanted) {
    for (Piece piece : pieces) {
      if (same(piece, wanted)) {
        return true;
      }
    }
    return false;
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean same(Piece one, Piece other) {
    if (one instanceof Known first && other instanceof Known second) {
      return first == second
          || ((first.part == second.part || first.part.start() == second.part.start())
              && first.source == second.source
              && first.pattern == second.pattern
              && first.text.equals(second.text));
    }
    return one == other
        || (one instanceof Opaque first
            && other instanceof Opaque second
            && first.part != null
            && first.part == second.part);
  }
}
