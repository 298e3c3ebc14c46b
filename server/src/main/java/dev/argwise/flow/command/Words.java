package dev.argwise.flow.command;

import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Operation;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Folder;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Trail;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cells for the plain parts of words: text, globs, and what an expansion is made into. */
public final class Words {
  private Words() {}

  /** Whether the word is meant to give several fields: a glob, or all elements of an array. */
  public static boolean isList(Word word) {
    Items<WordPart> parts = word.parts();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof WordPart.Literal text && Patterns.hasWildcard(text.text())) {
        return true;
      }
    }
    WordPart.Parameter all = word.parameterOrNull();
    return all != null && all.isList();
  }

  /** Whether the word is "$@", in any of its spellings that give each argument a field. */
  public static boolean isAllArguments(Word word) {
    WordPart.Parameter all = word.parameterOrNull();
    return all != null
        && (all.name().equals("@") || (all.name().equals("*") && word.isSplit()))
        && all.prefix().isEmpty()
        && (all.operator().isEmpty() || all.hasEmptyDefault());
  }

  /** The most that any of some words tells of the system; see {@link Cell#telling}. */
  public static int telling(List<Argument> words) {
    int most = 0;
    for (int i = 0; i < words.size(); i++) {
      most = words.get(i).expansion() instanceof Cell cell ? Math.max(most, cell.telling()) : most;
    }
    return most;
  }

  /** The cell of a word that has been expanded, or of one that has no expansion. */
  public static Cell cellOf(Argument word, FileContext file, State state) {
    if (word.expansion() instanceof Cell cell) {
      return cell;
    } else if (!word.literal()) {
      return Cell.constant(Value.UNKNOWN);
    }
    Cell cell = null;
    for (WordPart part : word.word().parts()) {
      cell = append(cell, part, true, file, state);
    }
    return cell == null ? Cell.EMPTY : cell;
  }

  /**
   * A word's cell so far, with more of its text.
   *
   * @param globs whether unquoted wildcards are matched here
   */
  public static Cell append(
      @Nullable Cell before, WordPart part, boolean globs, FileContext file, State state) {
    if (part instanceof WordPart.DoubleQuoted quoted && !quoted.parts().isEmpty()) {
      Cell cell = before;
      for (WordPart inner : quoted.parts()) {
        cell = append(cell, inner, false, file, state);
      }
      return Objects.requireNonNull(cell);
    }
    String text =
        part instanceof WordPart.Literal literal
            ? literal.text()
            : part instanceof WordPart.Quoted quoted ? quoted.text() : "";
    boolean pattern = globs && part instanceof WordPart.Literal && Patterns.hasWildcard(text);
    Cell next = Cell.literal(new Text.Known(text, file.source(), part, pattern));
    if (pattern && !(before == null && file.clues().isKernelFile(text))) {
      next = new Glob(before, next, text, part, file, state);
    }
    if (before == null && globs && part instanceof WordPart.Literal && text.startsWith("~")) {
      next = home(next);
    }
    return before == null ? next : before.apply(Operation.Kind.CONCATENATION, next);
  }

  /** A pathname that starts with a tilde. */
  public static Cell home(Cell pathname) {
    return pathname.apply(Operation.Kind.RESOLVED, Cell.constant(Value.WORD.in(Folder.GIVEN)));
  }

  /** The names that a pattern matches, such as !(*.c), whose text is not followed. */
  public static Cell matches(WordPart pattern, FileContext file, State state) {
    return new Glob(null, Cell.WORD, "*", pattern, file, state);
  }

  /** The result of an unquoted expansion, which may be split and may hold a glob. */
  public static Cell unquoted(Cell value, WordPart part, FileContext file, State state) {
    return new Unquoted(value, part, file, state);
  }

  /** The result of an expansion that changes the text, but starts as the cell does. */
  public static Cell edited(Cell value, WordPart part) {
    return new Edited(value, part, false);
  }

  /** The result of a command substitution, whose text is known only if its output is. */
  public static Cell substituted(Cell output, WordPart part) {
    return new Edited(output, part, true);
  }

  /** The elements of an array, each with the word that gives it. */
  public static Cell element(Cell value, Word word) {
    return value.fixed() != null || word.parts().isEmpty()
        ? value
        : new Element(value, word.parts().get(0));
  }

  public static boolean globs(State state, Solver solver) {
    return solver
        .of(state.get(Variables.NOGLOB))
        .first()
        .has(FirstCharacter.EMPTY | FirstCharacter.UNKNOWN);
  }

  /** The origin of names that are found in a folder, given as a pathname. */
  static Trail found(
      Origin.Kind kind, String description, Value folder, Trail.Place place, Value directory) {
    Folder root = folder.resolvedIn(directory).folder();
    return Trail.from(new Origin(kind, description, Optional.of(root), 0), place);
  }

  private static Value matched(
      Value text, Value folder, String pattern, Trail.Place place, State state, Solver solver) {
    Value directory = solver.of(state.get(Variables.DIRECTORY));
    return text.matchesOf(pattern, found(Origin.Kind.GLOB, "the glob", folder, place, directory));
  }

  private static final class Glob extends Cell {
    private final @Nullable Cell before;
    private final Cell text;
    private final String pattern;
    private final WordPart part;
    private final FileContext file;
    private final State state;

    Glob(
        @Nullable Cell before,
        Cell text,
        String pattern,
        WordPart part,
        FileContext file,
        State state) {
      this.before = before;
      this.text = text;
      this.pattern = pattern;
      this.part = part;
      this.file = file;
      this.state = state;
    }

    @Override
    protected Value evaluate(Solver solver) {
      Value own = solver.of(text);
      Value path = before == null ? own : solver.of(before).followedBy(own);
      return path.isNothing() ? path : matched(own, path, pattern, file.place(part), state, solver);
    }
  }

  private static final class Unquoted extends Cell {
    private final Cell value;
    private final WordPart part;
    private final FileContext file;
    private final State state;

    Unquoted(Cell value, WordPart part, FileContext file, State state) {
      dependOn(value);
      this.value = value;
      this.part = part;
      this.file = file;
      this.state = state;
    }

    @Override
    public List<Cell> leading() {
      return List.of(value);
    }

    @Override
    protected Value evaluate(Solver solver) {
      Value quoted = solver.of(value);
      Value fields = quoted.unquoted();
      for (Text text : fields == quoted ? List.<Text>of() : quoted.texts()) {
        if (!text.pieces().isEmpty()
            && text.pieces().get(0) instanceof Text.Known first
            && !first.pattern()
            && !first.text().startsWith("{")
            && Patterns.wildcardMatchesDash(first.text())
            && globs(state, solver)) {
          return fields.or(matched(fields, fields, first.text(), file.place(part), state, solver));
        }
      }
      return fields;
    }
  }

  private static final class Edited extends Cell {
    private final Cell value;
    private final WordPart part;
    private final boolean keepsTexts;

    Edited(Cell value, WordPart part, boolean keepsTexts) {
      if (keepsTexts) {
        dependOn(value);
      } else {
        editFrom(value);
      }
      this.value = value;
      this.part = part;
      this.keepsTexts = keepsTexts;
    }

    @Override
    public List<Cell> leading() {
      return List.of(value);
    }

    @Override
    protected Value evaluate(Solver solver) {
      Value result = solver.of(value);
      return keepsTexts && (result.dependsOnSystem() || result.hasCharacters())
          ? result.printed()
          : result.blurred(part);
    }
  }

  private static final class Element extends Cell {
    private final Cell value;
    private final WordPart part;

    Element(Cell value, WordPart part) {
      dependOn(value);
      this.value = value;
      this.part = part;
    }

    @Override
    public List<Cell> leading() {
      return List.of(value);
    }

    @Override
    protected Value evaluate(Solver solver) {
      return solver.of(value).asElement(part);
    }
  }
}
