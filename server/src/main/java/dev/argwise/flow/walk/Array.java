package dev.argwise.flow.walk;

import dev.argwise.flow.command.Words;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Operation;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.graph.Stored;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.Value;
import dev.argwise.syntax.Declarations;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements of an array, and those of them that can be told apart by an index or a key. */
final class Array extends Cell {
  private static final int MOST_KEYS = 8;
  private static final int MOST_JUNCTIONS = 64;

  private final List<Cell> elements;

  /** Whether each cell is exactly one element, at its own index. */
  private final boolean indexed;

  /** The key of the last cell, if the first is the array before that was assigned. */
  private final @Nullable String key;

  private Array(List<Cell> elements, boolean indexed, @Nullable String key) {
    dependOn(elements);
    this.elements = elements;
    this.indexed = indexed;
    this.key = key;
  }

  static Cell of(Walk walk, WordPart.Elements list) {
    List<Cell> cells = new ArrayList<>(list.words().size());
    boolean indexed = true;
    for (Word word : list.words()) {
      boolean keyed =
          walk.file.source().text().startsWith("[", word.start())
              && Patterns.of(word, false).contains("]=");
      Cell cell = walk.expansions.fields(word);
      boolean one = !keyed && !Words.isList(word) && !word.isSplit();
      cell = one && !word.isLiteral() ? Words.element(cell, word) : cell;
      cells.add(keyed ? Cell.constant(walk.file.unknown("an element with a key", word)) : cell);
      indexed &= one;
    }
    return new Array(cells, indexed, null);
  }

  /**
   * @param key null if it is not known
   */
  static Cell withKey(Cell before, @Nullable String key, Cell value) {
    return new Array(List.of(before, value), false, key);
  }

  /** Whether a subscript is a name, as in a table of settings, and no index or expansion. */
  private static boolean isName(String subscript) {
    return subscript.length() > 2 && Declarations.nameLength(subscript) == subscript.length();
  }

  /** The element of a variable that a literal subscript selects, as far as it can be told. */
  static Cell select(Walk walk, Cell variable, WordPart.Parameter parameter) {
    String subscript = parameter.selector();
    Cell cell = variable;
    for (int i = 0; i < MOST_KEYS && cell.content() instanceof Array array; i++) {
      int index =
          array.indexed ? Parameters.number(subscript) : subscript.equals(array.key) ? 1 : -1;
      if (index >= 0 && index < array.elements.size()) {
        Cell element = array.elements.get(index);
        return cell.base() instanceof Stored step ? step.holding(element) : element;
      } else if (array.key == null || subscript.isEmpty()) {
        break;
      }
      cell = array.elements.get(0);
    }
    // The other keys of a table say nothing of this one.
    return isName(subscript)
            && walk.state.bound(subscript) == null
            && !(variable.content() instanceof Array list && list.key == null)
        ? Cell.constant(walk.file.unknown("an element with a key", parameter))
        : variable;
  }

  /** Where a variable was set to (), if some ways have added to it since and others have not. */
  static OptionalInt emptiedAt(Cell variable) {
    OptionalInt emptied = OptionalInt.empty();
    boolean filled = false;
    Set<Cell> seen = new HashSet<>();
    List<Cell> pending = new ArrayList<>(List.of(variable));
    while (!pending.isEmpty() && seen.size() < MOST_JUNCTIONS) {
      Cell cell = pending.remove(pending.size() - 1).base();
      if (cell instanceof Stored stored) {
        boolean empty = stored.value instanceof Array array && array.elements.isEmpty();
        emptied = empty ? OptionalInt.of(stored.where.start()) : emptied;
        filled |= !empty;
      } else if (seen.add(cell) && !(cell instanceof Operation)) {
        pending.addAll(cell.leading());
      }
    }
    return filled ? emptied : OptionalInt.empty();
  }

  @Override
  public List<Cell> leading() {
    return elements;
  }

  @Override
  protected Value evaluate(Solver solver) {
    Value all = elements.isEmpty() ? Value.EMPTY : solver.of(elements.get(0));
    for (int i = 1; i < elements.size(); i++) {
      all = all.thenElements(solver.of(elements.get(i)));
    }
    return all;
  }
}
