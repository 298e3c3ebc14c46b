package dev.argwise.flow;

import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Node;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;

/** Turns words into cells, running the commands and assignments within them on the way. */
final class Expansions {
  private final Walk walk;

  Expansions(Walk walk) {
    this.walk = walk;
  }

  /** A word that stays one string, as the value of an assignment does. */
  Cell string(Word word) {
    if (word.parts().isEmpty()) {
      return literal("", new WordPart.Literal(word.start(), word.end(), ""));
    }
    return parts(word.parts(), false, false);
  }

  /** Any of the fields that a word gives after splitting and pathname expansion. */
  Cell fields(Word word) {
    Cell cell = parts(word.parts(), false, !isSystemPath(word.prefix()));
    return isSplit(word) ? cell.apply(Cell.Kind.ANY_FIELD) : cell;
  }

  /** Expands a word of a command, and remembers its cell. */
  Argument argument(Word word) {
    Argument argument = Argument.of(word);
    // Each letter of a cluster becomes an option.
    int letters =
        argument.text().startsWith("-") && !argument.text().startsWith("--")
            ? argument.text().length()
            : 0;
    walk.analysis.budget.hold(Budget.WORD + 2 * letters);
    if (!argument.literal()) {
      walk.analysis.cells.put(word, fields(word));
    }
    return argument;
  }

  /** The cell of an argument that has been expanded. */
  Cell cellOf(Argument argument) {
    Cell cell = argument.literal() ? null : walk.analysis.cells.get(argument.word());
    return cell != null ? cell : fields(argument.word());
  }

  void assign(Assignment assignment) {
    Word word = assignment.value();
    Cell value = string(word);
    Cell old = walk.state.get(walk.analysis.variables.number(assignment.name()));
    int copied = -1;
    if (assignment.subscript().isPresent()) {
      string(assignment.subscript().get());
      value = Cell.of(Cell.Kind.LIST, List.of(old, value), 0, null);
    } else if (!assignment.append()) {
      copied = copiedVariable(word);
    } else if (value.kind == Cell.Kind.LIST) {
      value = Cell.of(Cell.Kind.LIST, List.of(old, value), 0, null);
    } else {
      value = old.apply(Cell.Kind.CONCATENATION, value);
    }
    store(assignment.name(), value, assignment, copied);
  }

  /** Sets a variable; {@code copied} is the one whose value it takes whole, or -1. */
  void store(String name, Cell value, Node where, int copied) {
    int variable = walk.analysis.variables.number(name);
    walk.analysis.budget.hold(Budget.ASSIGNMENT);

    if (copied >= 0) {
      walk.guards.noteCopy(walk.state.get(copied), variable);
    }
    walk.state =
        walk.state.with(variable, value.stored(new Cell.Step(name, walk.place(where), copied)));
  }

  /** The variable that a word expands to and nothing more, or -1. */
  int copiedVariable(Word word) {
    WordPart.Parameter parameter = word.parameter().orElse(null);
    return parameter != null && Parameters.isPlain(parameter)
        ? walk.analysis.variables.number(parameter.name())
        : -1;
  }

  Cell literal(String text, WordPart part) {
    return Cell.literal(new Text.Known(text, walk.unit.source, part, false));
  }

  Cell opaque(int kinds, String origin, Node where) {
    return Cell.opaque(kinds, Trail.origin(origin, walk.place(where)));
  }

  /** The kernel's names never start with a hyphen. */
  static boolean isSystemPath(String path) {
    return path.length() > 4
        && path.charAt(0) == '/'
        && (path.startsWith("/sys/") || path.startsWith("/proc/") || path.startsWith("/dev/"));
  }

  /** Whether the word has an unquoted expansion. */
  static boolean isSplit(Word word) {
    for (WordPart part : word.parts()) {
      if (part instanceof WordPart.Parameter || part instanceof WordPart.Substitution) {
        return true;
      }
    }
    return false;
  }

  /** Whether the word is meant to give several fields: a glob, or all elements of an array. */
  static boolean isList(Word word) {
    for (WordPart part : word.parts()) {
      if (part instanceof WordPart.Literal literal && Patterns.hasWildcard(literal.text())) {
        return true;
      }
    }
    return word.parameter().isPresent() && Parameters.isList(word.parameter().get());
  }

  Cell parts(List<WordPart> parts, boolean quoted, boolean globs) {
    walk.analysis.budget.hold(Budget.PART * parts.size());
    Cell cell = null;
    for (int i = 0; i < parts.size(); i++) {
      WordPart part = parts.get(i);
      boolean home =
          i == 0
              && !quoted
              && part instanceof WordPart.Literal literal
              && literal.text().startsWith("~");
      Cell next = part(part, quoted, globs);
      next = home ? next.apply(Cell.Kind.ABSOLUTE) : next;
      cell = cell == null ? next : cell.apply(Cell.Kind.CONCATENATION, next);
    }
    return cell == null ? walk.analysis.empty : cell;
  }

  private Cell part(WordPart part, boolean quoted, boolean globs) {
    if (part instanceof WordPart.Literal literal) {
      return Cell.literal(
          new Text.Known(
              literal.text(),
              walk.unit.source,
              part,
              globs && Patterns.hasWildcard(literal.text())));
    } else if (part instanceof WordPart.Parameter parameter) {
      Cell value = Parameters.expand(walk, parameter, quoted);
      return globs ? value.apply(Cell.Kind.UNQUOTED) : value;
    } else if (part instanceof WordPart.DoubleQuoted inner) {
      return inner.parts().isEmpty() ? literal("", part) : parts(inner.parts(), true, false);
    } else if (part instanceof WordPart.Quoted text) {
      return literal(text.text(), part);
    } else if (part instanceof WordPart.Substitution substitution) {
      return walk.outputOf(substitution.body(), walk.state).expanded(part);
    } else if (part instanceof WordPart.ProcessSubstitution substitution) {
      walk.outputOf(
          substitution.body(),
          walk.state.with(Variables.INPUT, opaque(Start.UNKNOWN, "a pipe", part)));
      return walk.analysis.absolute;
    } else if (part instanceof WordPart.Arithmetic arithmetic) {
      parts(arithmetic.parts(), true, false);
    } else if (part instanceof WordPart.Elements elements) {
      return elements(elements);
    } else if (part instanceof WordPart.ExtendedGlob glob) {
      for (Word alternative : glob.alternatives()) {
        string(alternative);
      }
      if (globs
          && Patterns.wildcardMatchesDash(
              Patterns.of(new Word(part.start(), part.end(), List.of(part)), false))) {
        return opaque(Start.NAME, Text.Known.GLOB, part);
      }
    }
    return walk.analysis.plain.expanded(part);
  }

  private Cell elements(WordPart.Elements elements) {
    List<Cell> cells = new ArrayList<>();
    boolean exact = true;
    for (Word word : elements.words()) {
      boolean keyed =
          word.prefix().startsWith("[")
              && walk.unit.source.text().startsWith("[", word.start())
              && Patterns.of(word, false).contains("]=");
      Cell cell = fields(word);
      cells.add(keyed ? opaque(Start.UNKNOWN, "an element with a key", word) : cell);
      exact &= !keyed && !isList(word) && !isSplit(word);
    }
    return Cell.of(
        Cell.Kind.LIST,
        cells.isEmpty() ? List.of(walk.analysis.empty) : cells,
        exact ? 1 : 0,
        null);
  }
}
