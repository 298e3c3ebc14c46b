package dev.argwise.flow.walk;

import dev.argwise.catalog.Systems;
import dev.argwise.flow.command.Words;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Operation;
import dev.argwise.flow.graph.Stored;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.Folder;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Node;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns words into cells, running the commands and assignments within them on the way. */
final class Expansions {
  private final Walk walk;

  /** The variables that declare -n has made other names of. */
  private Map<String, String> references = Map.of();

  /** How the latest command substitution ended, which is the status of a bare assignment. */
  @Nullable Branches substituted;

  Expansions(Walk walk) {
    this.walk = walk;
  }

  /** A word that stays one string, as the value of an assignment does. */
  Cell string(Word word) {
    return word.parts().isEmpty()
        ? Words.append(
            null, new WordPart.Literal(word.start(), word.end(), ""), false, walk.file, walk.state)
        : parts(word.parts(), false, false);
  }

  /** Any of the fields that a word gives after splitting and pathname expansion. */
  Cell fields(Word word) {
    return fields(word, word.prefix());
  }

  private Cell fields(Word word, String prefix) {
    Cell cell = parts(word.parts(), false, !walk.file.clues().isKernelFile(prefix));
    return word.isSplit() ? cell.apply(Operation.Kind.ANY_FIELD) : cell;
  }

  /** Expands a word of a command. */
  Argument argument(Word word) {
    String text = word.prefix();
    // Each letter of a cluster becomes an option.
    boolean cluster = text.length() > 2 && text.charAt(0) == '-' && text.charAt(1) != '-';
    walk.program.budget.hold(Budget.WORD + (cluster ? 2 * text.length() : 0));
    boolean literal = word.isLiteral();
    Cell cell = literal ? null : fields(word, text);
    return new Argument(word, text, literal, Argument.Holds.OPERAND, cell, null);
  }

  /** Expands a word that is tested, and so neither split nor matched against files. */
  Argument tested(Word word) {
    boolean literal = word.isLiteral();
    Cell cell = literal ? null : string(word);
    return new Argument(word, word.prefix(), literal, Argument.Holds.OPERAND, cell, null);
  }

  void assign(Assignment assignment) {
    Word word = assignment.value();
    Cell value = string(word);
    String name = assignment.name();
    String copied = null;
    if (assignment.subscript().isPresent()) {
      Argument key = tested(assignment.subscript().get());
      value = Array.withKey(variable(name), key.literal() ? key.text() : null, value);
    } else if (!assignment.append()) {
      copied = copiedVariable(word);
    } else {
      boolean elements = value instanceof Array;
      value =
          variable(name)
              .apply(elements ? Operation.Kind.ELEMENTS : Operation.Kind.CONCATENATION, value);
    }
    store(name, value, assignment, copied);
    if (name.equals("PATH") && walk.file.source().text(word.span()).contains("gnubin")) {
      Reach throughout = walk.program.throughout;
      walk.program.throughout = throughout.on(throughout.systems() & ~Systems.MACOS);
    }
  }

  /** Sets a variable; {@code copied} is the one whose value it takes whole, if any. */
  void store(String name, Cell value, Node where, @Nullable String copied) {
    boolean many = walk.program.variables.count() > Budget.MANY_VARIABLES;
    walk.program.budget.hold(Budget.ASSIGNMENT + (many ? Budget.DEEP_BINDING : 0));
    String target = target(name);
    walk.state =
        walk.state.assign(target, new Stored(value, target, walk.file.source(), where, copied));
  }

  Cell variable(String name) {
    return name.equals("?") ? walk.last.status() : walk.state.get(target(name));
  }

  /** Makes a variable another name of one. */
  void refer(String name, String target) {
    references = references.isEmpty() ? new HashMap<>() : references;
    references.put(name, target);
  }

  /** The variable that a name stands for. */
  String target(String name) {
    if (Variables.position(name) == Variables.LATER_ARGUMENTS) {
      return Variables.argument(Variables.LATER_ARGUMENTS);
    }
    return references.isEmpty() ? name : references.getOrDefault(name, name);
  }

  /** The variable that a word expands to and nothing more, if any. */
  static @Nullable String copiedVariable(Word word) {
    WordPart.Parameter parameter = word.parameterOrNull();
    return parameter != null && parameter.isPlain() ? parameter.name() : null;
  }

  Cell parts(Items<WordPart> parts, boolean quoted, boolean globs) {
    Cell cell = append(null, parts, quoted, globs);
    return cell == null ? Cell.EMPTY : cell;
  }

  private @Nullable Cell append(
      @Nullable Cell before, Items<WordPart> parts, boolean quoted, boolean globs) {
    walk.program.budget.hold(Budget.PART * parts.size());
    Cell cell = before;
    for (int i = 0; i < parts.size(); i++) {
      WordPart part = parts.get(i);
      if (part instanceof WordPart.DoubleQuoted inner && !inner.parts().isEmpty()) {
        cell = append(cell, inner.parts(), true, false);
      } else if (part instanceof WordPart.Literal
          || part instanceof WordPart.Quoted
          || part instanceof WordPart.DoubleQuoted) {
        boolean home =
            cell == null
                && !quoted
                && !globs
                && part instanceof WordPart.Literal text
                && text.text().startsWith("~");
        cell = Words.append(cell, part, globs, walk.file, walk.state);
        cell = home ? Words.home(cell) : cell;
      } else {
        Cell next = expansion(part, quoted, globs);
        cell = cell == null ? next : cell.apply(Operation.Kind.CONCATENATION, next);
      }
    }
    return cell;
  }

  private Cell expansion(WordPart part, boolean quoted, boolean globs) {
    if (part instanceof WordPart.Parameter parameter) {
      Cell value = Parameters.expand(walk, parameter, quoted);
      return globs ? Words.unquoted(value, part, walk.file, walk.state) : value;
    } else if (part instanceof WordPart.Substitution substitution) {
      Branches end = walk.substitution(substitution.body());
      substituted = end;
      Cell value = Words.substituted(end.output(), part);
      return globs ? Words.unquoted(value, part, walk.file, walk.state) : value;
    } else if (part instanceof WordPart.ProcessSubstitution process) {
      Cell pipe = Cell.constant(walk.file.unknown("a pipe", part));
      walk.outputOf(process.body(), walk.state.with(Variables.INPUT, pipe));
      return Cell.constant(Value.WORD.in(Folder.GIVEN));
    } else if (part instanceof WordPart.Arithmetic arithmetic) {
      parts(arithmetic.parts(), true, false);
    } else if (part instanceof WordPart.Elements elements) {
      return Array.of(walk, elements);
    } else if (part instanceof WordPart.ExtendedGlob glob) {
      for (Word alternative : glob.alternatives()) {
        string(alternative);
      }
      Word whole = new Word(part.start(), part.end(), List.of(part));
      if (globs && Patterns.wildcardMatchesDash(Patterns.of(whole, false))) {
        return Words.matches(part, walk.file, walk.state);
      }
    }
    return Cell.WORD;
  }
}
