package dev.argwise.flow.walk;

import dev.argwise.flow.command.Words;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Operation;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.Narrowing;
import dev.argwise.flow.value.Patterns;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;

/** What the operators of a parameter expansion do to a value. */
final class Parameters {
  private Parameters() {}

  @SuppressWarnings("ReferenceEquality") // Most expansions leave the state alone.
  static Cell expand(Walk walk, WordPart.Parameter parameter, boolean quoted) {
    if (parameter.subscript().isPresent() || !parameter.operator().isEmpty()) {
      walk.program.expansions.add(new Program.Expanded(parameter, walk.state));
    }
    if (parameter.subscript().isPresent()) {
      walk.expansions.string(parameter.subscript().get());
    }
    List<Cell> operands = parameter.operands().isEmpty() ? List.of() : new ArrayList<>(2);
    State before = walk.state;
    // The word of ${name:+word} is expanded only if the variable is set.
    State set =
        parameter.operator().equals(":+") && parameter.subscript().isEmpty() && !parameter.isList()
            ? before.with(
                parameter.name(),
                before.get(parameter.name()).narrowed(Narrowing.ALL & ~Narrowing.EMPTY))
            : before;
    walk.state = set;
    for (int i = 0; i < parameter.operands().size(); i++) {
      operands.add(walk.expansions.parts(parameter.operands().get(i).parts(), quoted, false));
    }
    walk.state =
        set == before
            ? walk.state
            : walk.state.with(parameter.name(), before.get(parameter.name()));
    if (parameter.prefix().equals("#")) {
      return Cell.WORD;
    } else if (!parameter.prefix().isEmpty()) {
      return parameter.name().equals("#")
          ? Arguments.from(1, walk.state).apply(Operation.Kind.SINGLE)
          : Cell.constant(walk.file.unknown("an indirect expansion", parameter));
    }
    Cell value = read(walk, parameter, quoted);
    if (operands.isEmpty() ? parameter.operator().isEmpty() : parameter.hasEmptyDefault()) {
      return value;
    }
    Cell operand = operands.isEmpty() ? Cell.EMPTY : operands.get(0);
    switch (parameter.operator()) {
      case ":-", "-" -> value = value.apply(Operation.Kind.DEFAULT, operand);
      case ":=", "=" -> {
        value = value.apply(Operation.Kind.DEFAULT, operand);
        walk.expansions.store(parameter.name(), value, parameter, null);
      }
      case ":+", "+" -> value = value.apply(Operation.Kind.ALTERNATIVE, operand);
      case ":?", "?" -> value = value.narrowed(Narrowing.ALL & ~Narrowing.EMPTY);
      default ->
          value =
              Words.edited(edit(walk, parameter, value, operands), parameter)
                  .narrowed(walk.tests.sortsOf(parameter));
    }
    return value;
  }

  /** The pattern or number after the operator. */
  static String operand(WordPart.Parameter parameter, int index) {
    return index < parameter.operands().size()
        ? Patterns.of(parameter.operands().get(index), false)
        : "";
  }

  /** The number that a text spells, or -1. */
  static int number(String text) {
    int number = text.isEmpty() || text.length() > 6 ? -1 : 0;
    for (int i = 0; i < text.length() && number >= 0; i++) {
      char digit = text.charAt(i);
      number = digit >= '0' && digit <= '9' ? number * 10 + digit - '0' : -1;
    }
    return number;
  }

  private static Cell read(Walk walk, WordPart.Parameter parameter, boolean quoted) {
    String name = parameter.name();
    if (name.equals("@") || name.equals("*")) {
      int first = parameter.operator().equals(":") ? number(operand(parameter, 0)) : 1;
      Cell list = Arguments.from(first, walk.state);
      boolean one =
          (quoted && name.equals("*"))
              || operand(parameter, 1).equals("1")
              || operand(parameter, 0).trim().equals("-1");
      return one ? list.apply(Operation.Kind.SINGLE) : list;
    }
    Cell cell = walk.expansions.variable(name);
    if (parameter.subscript().isPresent()) {
      return parameter.isList()
          ? cell
          : Array.select(walk, cell, parameter).apply(Operation.Kind.SINGLE);
    }
    return quoted || Variables.position(name) > 0 ? cell.apply(Operation.Kind.SINGLE) : cell;
  }

  private static Cell edit(
      Walk walk, WordPart.Parameter parameter, Cell value, List<Cell> operands) {
    String pattern = operand(parameter, 0);
    return switch (parameter.operator()) {
      case "#", "##" -> withoutPrefix(value, pattern, parameter.operator().length() == 2);
      case "%", "%%" ->
          pattern.indexOf('/') >= 0 && pattern.length() > 1
              ? value.apply(Operation.Kind.HEAD)
              : value;
      case "/", "//" -> replaced(value, pattern, operands);
      case "/#" -> replaced(value, "#" + pattern, operands);
      case ":" ->
          parameter.isList() || pattern.isEmpty() || pattern.equals("0")
              ? value
              : value.apply(Operation.Kind.TAIL);
      case "@" -> Cell.constant(walk.file.unknown("a transformed value", parameter));
      default -> value;
    };
  }

  private static Cell withoutPrefix(Cell value, String pattern, boolean longest) {
    if (longest && pattern.equals("*/")) {
      return value.apply(Operation.Kind.LAST_COMPONENT);
    }
    // Who strips hyphens has thought of them, and a path less its root goes on with a slash.
    boolean harmless =
        pattern.equals("-")
            || pattern.equals("--")
            || pattern.equals(String.valueOf(Patterns.OPAQUE));
    Cell tail = value.apply(Operation.Kind.TAIL);
    return harmless ? tail.narrowed(Narrowing.UNDASHED) : tail;
  }

  private static Cell replaced(Cell value, String pattern, List<Cell> operands) {
    Cell replacement = operands.size() > 1 ? operands.get(1) : Cell.EMPTY;
    if (pattern.equals("#")) {
      return replacement.apply(Operation.Kind.CONCATENATION, value);
    }
    String start = pattern.startsWith("#") ? pattern.substring(1) : pattern;
    boolean replacesDash = Patterns.sortsMissed(start + "*") == Narrowing.UNDASHED;
    return replacesDash
        ? Cell.union(List.of(value.narrowed(Narrowing.UNDASHED), replacement))
        : value;
  }
}
