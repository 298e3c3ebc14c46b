package dev.argwise.flow;

import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;

/** What the operators of a parameter expansion do to the start of a value. */
final class Parameters {
  private Parameters() {}

  static Cell expand(Walk walk, WordPart.Parameter parameter, boolean quoted) {
    if (parameter.subscript().isPresent()) {
      walk.expansions.string(parameter.subscript().get());
    }
    List<Cell> operands = new ArrayList<>(parameter.operands().size());
    for (Word operand : parameter.operands()) {
      operands.add(walk.expansions.parts(operand.parts(), quoted, false));
    }
    if (!parameter.prefix().isEmpty()) {
      return parameter.prefix().equals("#")
          ? walk.analysis.plain.expanded(parameter)
          : walk.expansions.opaque(Start.UNKNOWN, "an indirect expansion", parameter);
    }
    Cell value = read(walk, parameter, quoted);
    if (parameter.operator().isEmpty() || operands.isEmpty() || hasEmptyDefault(parameter)) {
      return value;
    }
    Cell operand = operands.get(0);
    return switch (parameter.operator()) {
      case ":-", "-" -> value.apply(Cell.Kind.DEFAULT, operand);
      case ":=", "=" -> assignDefault(walk, parameter, value.apply(Cell.Kind.DEFAULT, operand));
      case ":+", "+" -> operand.or(walk.analysis.empty);
      case ":?", "?" -> value.narrowed(Narrowing.ALL & ~Narrowing.EMPTY);
      default -> edit(walk, parameter, value, operands).expanded(parameter);
    };
  }

  /** Whether the expansion gives a scalar's value as it is. */
  static boolean isPlain(WordPart.Parameter parameter) {
    boolean unchanged =
        parameter.operator().isEmpty()
            || parameter.operator().endsWith("?")
            || hasEmptyDefault(parameter);
    return unchanged
        && parameter.prefix().isEmpty()
        && parameter.subscript().isEmpty()
        && !isList(parameter);
  }

  static boolean isList(WordPart.Parameter parameter) {
    String selector = selector(parameter);
    return selector.equals("@") || selector.equals("*");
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

  private static String selector(WordPart.Parameter parameter) {
    return parameter.subscript().isPresent()
        ? parameter.subscript().get().literal().orElse("")
        : parameter.name();
  }

  private static boolean hasEmptyDefault(WordPart.Parameter parameter) {
    return parameter.operator().endsWith("-") && operand(parameter, 0).isEmpty();
  }

  private static Cell read(Walk walk, WordPart.Parameter parameter, boolean quoted) {
    String name = parameter.name();
    if (name.equals("@") || name.equals("*")) {
      Cell list =
          Arguments.from(
              parameter.operator().equals(":") ? number(operand(parameter, 0)) : 1, walk.state);
      boolean one =
          (quoted && name.equals("*"))
              || operand(parameter, 1).equals("1")
              || operand(parameter, 0).trim().equals("-1");
      return one ? list.apply(Cell.Kind.SINGLE) : list;
    }
    int variable = walk.analysis.variables.number(name);
    Cell cell = walk.state.get(variable);
    if (isList(parameter)) {
      return cell;
    }
    Cell array = cell.content();
    int index = parameter.subscript().isPresent() ? number(selector(parameter)) : -1;
    if (index >= 0
        && array.kind == Cell.Kind.LIST
        && array.number == 1
        && index < array.inputs.size()) {
      cell = array.inputs.get(index);
      cell = walk.state.get(variable).detail instanceof Cell.Step step ? cell.stored(step) : cell;
    }
    return quoted || Variables.isArgument(variable) || parameter.subscript().isPresent()
        ? cell.apply(Cell.Kind.SINGLE)
        : cell;
  }

  private static Cell assignDefault(Walk walk, WordPart.Parameter parameter, Cell value) {
    walk.expansions.store(parameter.name(), value, parameter, -1);
    return value;
  }

  private static Cell edit(
      Walk walk, WordPart.Parameter parameter, Cell value, List<Cell> operands) {
    String pattern = operand(parameter, 0);
    return switch (parameter.operator()) {
      case "#", "##" -> withoutPrefix(value, pattern, parameter.operator().length() == 2);
      case "%", "%%" ->
          pattern.indexOf('/') >= 0 && pattern.length() > 1 ? value.apply(Cell.Kind.HEAD) : value;
      case "/", "//", "/#" ->
          replaced(
              walk, value, parameter.operator().equals("/#") ? "#" + pattern : pattern, operands);
      case ":" ->
          isList(parameter) || pattern.isEmpty() || pattern.equals("0")
              ? value
              : value.apply(Cell.Kind.TAIL);
      case "@" -> walk.expansions.opaque(Start.UNKNOWN, "a transformed value", parameter);
      default -> value;
    };
  }

  private static Cell withoutPrefix(Cell value, String pattern, boolean longest) {
    if (longest && pattern.equals("*/")) {
      return value.apply(Cell.Kind.LAST_COMPONENT);
    }
    // Who strips hyphens has thought of them, and a path less its root goes on with a slash.
    boolean harmless =
        pattern.equals("-")
            || pattern.equals("--")
            || pattern.equals(String.valueOf(Patterns.OPAQUE));
    return harmless
        ? value.apply(Cell.Kind.TAIL).narrowed(Narrowing.UNDASHED)
        : value.apply(Cell.Kind.TAIL);
  }

  private static Cell replaced(Walk walk, Cell value, String pattern, List<Cell> operands) {
    Cell replacement = operands.size() > 1 ? operands.get(1) : walk.analysis.empty;
    if (pattern.equals("#")) {
      return replacement.apply(Cell.Kind.CONCATENATION, value);
    }
    String start = pattern.startsWith("#") ? pattern.substring(1) : pattern;
    boolean replacesDash = Patterns.sortsMissed(start + "*") == Narrowing.UNDASHED;
    return replacesDash ? value.narrowed(Narrowing.UNDASHED).or(replacement) : value;
  }
}
