package dev.argwise.flow;

import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The positional parameters: reading them as a list, shifting them, and setting them anew. */
final class Arguments {
  private static final int LATER = Variables.LATER_ARGUMENTS;

  private final Walk walk;
  private final List<Argument> words;
  private final String owner;

  /** The caller's state, for "$@". */
  private final State caller;

  /** How many words have a place of their own; the others may be in any later one. */
  private final int placed;

  private final boolean forwards;
  private final @Nullable Cell[] cells = new Cell[LATER + 1];

  /**
   * The parameters that some words give. Most are never asked for, so their cells are made late.
   *
   * @param owner the function or shell that gets them, or nothing for the script's own
   */
  Arguments(Walk walk, List<Argument> words, String owner) {
    this.walk = walk;
    this.words = words;
    this.owner = owner;
    this.caller = walk.state;
    int count = 0;
    while (count < words.size() && !givesSeveral(words.get(count), count == words.size() - 1)) {
      count++;
    }
    this.placed = count;
    this.forwards = count == words.size() - 1 && isAllArguments(words.get(count).word());
  }

  private static boolean givesSeveral(Argument argument, boolean last) {
    return argument.appended()
        || Expansions.isList(argument.word())
        || (last && Expansions.isSplit(argument.word()));
  }

  Cell get(int parameter) {
    Cell cell = cells[parameter];
    if (cell == null) {
      cell =
          hasOwnValue(parameter)
              ? value(parameter - 1, "$" + parameter)
              : parameter == LATER ? rest() : get(LATER);
      cells[parameter] = cell;
    }
    return cell;
  }

  private boolean hasOwnValue(int parameter) {
    return parameter < LATER && (parameter <= placed || forwards);
  }

  private Cell rest() {
    List<Cell> rest = new ArrayList<>();
    int end = forwards ? placed + LATER : words.size();
    for (int i = forwards ? LATER - 1 : Math.min(placed, LATER - 1); i < end; i++) {
      rest.add(value(i, "an argument"));
    }
    return rest.isEmpty() ? walk.analysis.empty : Cell.union(rest);
  }

  /** The value at an index of the words, in which a last "$@" counts as the caller's parameters. */
  private Cell value(int index, String name) {
    boolean forwarded = forwards && index >= placed;
    Argument word = words.get(forwarded ? placed : index);
    Cell cell = forwarded ? caller.get(index - placed + 1) : walk.expansions.cellOf(word);
    return cell.stored(
        new Cell.Step(owner.isEmpty() ? name : name + " of " + owner, walk.place(word), -1));
  }

  State setIn(State state) {
    State result = state;
    for (int variable = 1; variable <= LATER; variable++) {
      result = result.with(variable, get(variable));
    }
    return result;
  }

  /** The caller's variable that a parameter is a copy of, or -1. */
  int copiedInto(int parameter) {
    if (!hasOwnValue(parameter)) {
      return -1;
    }
    return parameter > placed
        ? parameter - placed
        : walk.expansions.copiedVariable(words.get(parameter - 1).word());
  }

  /** The list of the parameters from one on. */
  static Cell from(int first, State state) {
    List<Cell> cells = new ArrayList<>(LATER);
    for (int variable = Math.min(Math.max(first, 1), LATER); variable <= LATER; variable++) {
      cells.add(state.get(variable));
    }
    return Cell.of(Cell.Kind.LIST, cells, 0, null);
  }

  /** Shifts by a count, or by an unknown one if it is negative. */
  static State shift(State state, int count) {
    Cell any = count < 0 ? from(1, state) : null;
    State result = state;
    for (int variable = 1; variable < LATER; variable++) {
      result =
          result.with(variable, any != null ? any : state.get(Math.min(variable + count, LATER)));
    }
    return result;
  }

  /** The state, given that there are no more parameters than this. */
  static State atMost(int count, State state) {
    State result = state;
    for (int variable = Math.max(count, 0) + 1; variable <= LATER; variable++) {
      result = result.with(variable, state.get(variable).narrowed(Narrowing.EMPTY));
    }
    return result;
  }

  static State unknown(State state) {
    State result = state;
    for (int variable = 1; variable <= LATER; variable++) {
      result = result.with(variable, Variables.ofUncalledFunction());
    }
    return result;
  }

  private static boolean isAllArguments(Word word) {
    WordPart.Parameter parameter = word.parameter().orElse(null);
    return parameter != null
        && parameter.name().equals("@")
        && parameter.prefix().isEmpty()
        && parameter.operator().isEmpty();
  }
}
