package dev.argwise.flow;

import dev.argwise.syntax.WordPart;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Spells out the texts that a cell can hold, by a search of the graph with a fixed bound. */
@SuppressWarnings("ReferenceEquality") // Pieces and the constant lists are shared, not copied.
final class Texts {
  private static final int MOST_VISITS = 80;
  private static final int MOST_TEXTS = 16;
  private static final int MOST_PIECES = 120;
  private static final List<Text> EMPTY = List.of(new Text(List.of()));
  private static final List<Text> OPAQUE =
      List.of(new Text(List.of(new Text.Opaque(Optional.empty()))));
  private static final List<Text> BLANK =
      List.of(
          new Text(
              List.of(
                  new Text.Known(
                      " ", Source.of("", " "), new WordPart.Literal(0, 1, " "), false))));

  /** What is searched: a word, a variable within it, or a word as a list of fields. */
  private enum Use {
    WORD,
    VARIABLE,
    FIELDS
  }

  private final Use use;
  private final List<Cell> path = new ArrayList<>();
  private int visits;

  private boolean complete = true;

  private Texts(Use use) {
    this.use = use;
  }

  /** The texts of one string; each element of an array is a text of its own. */
  static List<Text> of(Cell cell) {
    Solver.solve(cell);
    return new Texts(Use.WORD).spell(cell);
  }

  /** The texts of a list of words, joined by blanks; nothing if there are too many to tell. */
  static Optional<List<Text>> ofWords(Cell cell) {
    Solver.solve(cell);
    Texts search = new Texts(Use.FIELDS);
    List<Text> texts = search.spell(cell);
    return search.complete ? Optional.of(texts) : Optional.empty();
  }

  private List<Text> spell(Cell cell) {
    if (cell.inputs.isEmpty()) {
      return spellOperation(cell);
    }
    boolean variable =
        cell.kind == Cell.Kind.STORED
            || cell.kind == Cell.Kind.ENTRY
            || cell.kind == Cell.Kind.UNION;
    if (variable && use == Use.WORD) {
      // All uses of a variable share one search.
      List<Text> known = cell.texts;
      known = known != null ? known : new Texts(Use.VARIABLE).spell(cell);
      cell.texts = known;
      return known;
    }
    if (path.contains(cell)) {
      // A later round of a loop adds no text that the first does not show.
      return List.of();
    }
    if (++visits > MOST_VISITS) {
      complete = false;
      return OPAQUE;
    }
    path.add(cell);
    List<Text> texts = spellOperation(cell);
    path.remove(path.size() - 1);
    return texts;
  }

  private List<Text> spellOperation(Cell cell) {
    if (cell.detail instanceof Text.Known known) {
      return List.of(new Text(List.of(known)));
    }
    if (cell.value.lead().kinds() == Start.EMPTY
        && (cell.kind == Cell.Kind.CONSTANT || cell.kind == Cell.Kind.NARROWED)) {
      return EMPTY;
    }
    return switch (cell.kind) {
      case ENTRY, UNION, DEFAULT, STORED, ANY_FIELD, SINGLE, OBSCURED -> anyInput(cell);
      case LIST -> use == Use.FIELDS ? allInputs(cell, BLANK) : anyInput(cell);
      case UNQUOTED -> asPatterns(anyInput(cell));
      case CONCATENATION -> allInputs(cell, EMPTY);
      case NARROWED -> passing(cell, anyInput(cell));
      case EXPANDED ->
          use == Use.FIELDS
              ? anyInput(cell)
              : List.of(
                  new Text(List.of(new Text.Opaque(Optional.ofNullable((WordPart) cell.detail)))));
      default -> OPAQUE;
    };
  }

  private List<Text> anyInput(Cell cell) {
    if (cell.inputs.size() == 1) {
      return spell(cell.inputs.get(0));
    }
    List<Text> texts = new ArrayList<>();
    for (int i = 0; i < cell.inputs.size() && goesOn(i, texts); i++) {
      for (Text text : spell(cell.inputs.get(i))) {
        add(texts, text);
      }
    }
    return texts;
  }

  private List<Text> allInputs(Cell cell, List<Text> separator) {
    List<Text> texts = EMPTY;
    for (int i = 0; i < cell.inputs.size() && goesOn(i, EMPTY); i++) {
      List<Text> next = spell(cell.inputs.get(i));
      texts = product(i == 0 ? texts : product(texts, separator), next.isEmpty() ? EMPTY : next);
    }
    return texts;
  }

  /** Whether another input of a cell is worth spelling. */
  private boolean goesOn(int inputsDone, List<Text> found) {
    boolean within = visits <= MOST_VISITS && inputsDone < MOST_VISITS && found.size() < MOST_TEXTS;
    complete &= within;
    return within;
  }

  private static List<Text> asPatterns(List<Text> texts) {
    List<Text> patterns = new ArrayList<>();
    for (Text text : texts) {
      List<Text.Piece> pieces = new ArrayList<>();
      for (Text.Piece piece : text.pieces()) {
        pieces.add(
            piece instanceof Text.Known known && !known.pattern()
                ? new Text.Known(known.text(), known.source(), known.part(), true)
                : piece);
      }
      patterns.add(new Text(pieces));
    }
    return patterns;
  }

  private static List<Text> passing(Cell cell, List<Text> texts) {
    List<Text> kept = new ArrayList<>();
    for (Text text : texts) {
      String spelled = text.with("?");
      if ((cell.sorts() & Patterns.sortsMatched(spelled)) != 0
          || (spelled.startsWith("-") && (cell.sorts() & Narrowing.DASHED) != 0)) {
        kept.add(text);
      }
    }
    return kept;
  }

  private List<Text> product(List<Text> heads, List<Text> tails) {
    if (heads == EMPTY || tails == EMPTY) {
      return heads == EMPTY ? tails : heads;
    }
    List<Text> texts = new ArrayList<>();
    for (Text head : heads) {
      if (texts.size() == MOST_TEXTS) {
        complete = false;
        break;
      }
      for (Text tail : tails) {
        List<Text.Piece> pieces = new ArrayList<>(head.pieces());
        pieces.addAll(tail.pieces());
        complete &= pieces.size() <= MOST_PIECES;
        add(texts, pieces.size() <= MOST_PIECES ? new Text(pieces) : OPAQUE.get(0));
      }
    }
    return texts;
  }

  private void add(List<Text> texts, Text text) {
    if (texts.size() == MOST_TEXTS) {
      complete = false;
      return;
    }
    for (int i = 0; i < texts.size(); i++) {
      if (texts.get(i) == text || samePieces(texts.get(i).pieces(), text.pieces())) {
        return;
      }
    }
    texts.add(text);
  }

  private static boolean samePieces(List<Text.Piece> some, List<Text.Piece> others) {
    boolean same = some.size() == others.size();
    // Alternatives mostly share their beginning.
    for (int i = some.size() - 1; same && i >= 0; i--) {
      same = some.get(i) == others.get(i);
    }
    return same;
  }
}
