package dev.argwise.flow.walk;

import dev.argwise.flow.command.FileContext;
import dev.argwise.flow.command.Words;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Entrance;
import dev.argwise.flow.graph.Operation;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Stored;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Narrowing;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.Trail;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The positional parameters that some words give, and the ways to read, shift and set them. */
final class Arguments extends Entrance {
  static final Cell UNKNOWN =
      Cell.constant(
          Value.from(
              FirstCharacter.UNKNOWN,
              Trail.from(Origin.Kind.UNKNOWN, "a function that nothing here calls")));

  private static final int LATER = Variables.LATER_ARGUMENTS;

  private final FileContext file;
  private final List<Argument> words;
  private final String owner;
  private final @Nullable Unit function;

  /** How many words have a place of their own; the others may be in any later one. */
  private final int placed;

  private final boolean forwards;
  private @Nullable Cell @Nullable [] cells;

  /**
   * Most parameters are never asked for, so their cells are made late.
   *
   * @param owner the function or shell that gets them, or nothing for the script's own
   * @param function the function that gets them, if it is one
   */
  Arguments(Walk walk, List<Argument> words, String owner, @Nullable Unit function) {
    super(walk.state);
    this.file = walk.file;
    this.words = words;
    this.owner = owner;
    this.function = function;
    int count = 0;
    while (count < words.size()
        && !givesSeveral(walk, words.get(count), count == words.size() - 1)) {
      count++;
    }
    this.placed = count;
    this.forwards = count == words.size() - 1 && Words.isAllArguments(words.get(count).word());
  }

  private static boolean givesSeveral(Walk walk, Argument argument, boolean last) {
    return argument.appended()
        || Words.isList(argument.word())
        || (last && argument.word().isSplit() && !isOneField(walk, argument));
  }

  private static boolean isOneField(Walk walk, Argument word) {
    String text =
        walk.state.bound("IFS") == null ? walk.tests.constant(word.word()).orElse("") : "";
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ' || "*?[".indexOf(c) >= 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** The words from a position on, if it is certain which they are. */
  @Nullable List<Argument> wordsFrom(int position) {
    return position - 1 <= placed ? words.subList(position - 1, words.size()) : null;
  }

  @Override
  public int telling() {
    return Math.max(Words.telling(words), super.telling());
  }

  @Override
  public int telling(String variable) {
    int position = Variables.position(variable);
    return position == 0
        ? super.telling(variable)
        : Words.telling(
            words.subList(
                Math.min(position - 1, placed),
                position <= placed && position < LATER ? position : words.size()));
  }

  @Override
  public Cell get(String variable) {
    int position = Variables.position(variable);
    return position == 0 ? super.get(variable) : at(position);
  }

  private synchronized Cell at(int position) {
    if (cells == null) {
      cells = new Cell[LATER + 1];
    }
    Cell cell = cells[position];
    if (cell == null) {
      cell =
          hasOwnValue(position)
              ? value(position - 1, "$" + position)
              : position == LATER ? rest() : at(LATER);
      cells[position] = cell;
    }
    return cell;
  }

  private boolean hasOwnValue(int position) {
    return position < LATER && (position <= placed || forwards);
  }

  private Cell rest() {
    List<Cell> rest = new ArrayList<>();
    int end = forwards ? placed + LATER : words.size();
    for (int i = forwards ? LATER - 1 : Math.min(placed, LATER - 1); i < end; i++) {
      rest.add(value(i, "an argument"));
    }
    return rest.isEmpty() ? Cell.EMPTY : Cell.union(rest);
  }

  /** The value at an index of the words, in which a last "$@" counts as the caller's parameters. */
  private Cell value(int index, String name) {
    boolean forwarded = forwards && index >= placed;
    Argument word = words.get(forwarded ? placed : index);
    Cell cell =
        forwarded
            ? state().get(Variables.argument(index - placed + 1))
            : Words.cellOf(word, file, state());
    if (function != null && function.takesOptions) {
      cell = cell.apply(Operation.Kind.AS_OPTION);
    }
    if (function != null
        && word.literal()
        && !word.quoted()
        && Patterns.wildcardMatchesDash(word.text())) {
      // The call is reported for its bare glob, and one fault gets one finding.
      cell = cell.apply(Operation.Kind.OBSCURED);
    } else if (!forwarded && index >= placed) {
      cell = cell.apply(Operation.Kind.FIELDS);
    }
    return new Stored(
        cell, owner.isEmpty() ? name : name + " of " + owner, file.source(), word, null);
  }

  State setIn(State state) {
    State result = state;
    for (int position = 1; position <= LATER; position++) {
      result = result.with(Variables.argument(position), at(position));
    }
    return result;
  }

  /** The caller's variable that a parameter is a copy of, if any. */
  @Nullable String copiedInto(int position) {
    if (!hasOwnValue(position)) {
      return null;
    }
    return position > placed
        ? Variables.argument(position - placed)
        : Expansions.copiedVariable(words.get(position - 1).word());
  }

  /** Any of the parameters from one on. */
  static Cell from(int first, State state) {
    List<Cell> cells = new ArrayList<>(LATER);
    for (int position = Math.min(Math.max(first, 1), LATER); position <= LATER; position++) {
      cells.add(state.get(Variables.argument(position)));
    }
    return new Listed(cells);
  }

  /** The parameters as a list. Their texts are in order only if each has just one. */
  private static final class Listed extends Cell {
    private final List<Cell> cells;

    Listed(List<Cell> cells) {
      dependOn(cells);
      this.cells = cells;
    }

    @Override
    public List<Cell> leading() {
      return cells;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Parameters without a place of their own share a value.
    protected Value evaluate(Solver solver) {
      Value any = Value.NOTHING;
      Value inOrder = Value.EMPTY;
      Value previous = Value.NOTHING;
      for (int i = 0; i < cells.size(); i++) {
        Value value = solver.of(cells.get(i));
        boolean absent = i > 0 && "".equals(value.constant());
        // The list is empty only if its first parameter is.
        any =
            absent
                ? any
                : any.or(i == 0 ? value : Narrowing.apply(value, Narrowing.ALL & ~Narrowing.EMPTY));
        if (!absent && inOrder != null) {
          boolean one =
              value != previous
                  && (i == 0
                      || (!(value.first().has(FirstCharacter.PASSED)
                              && previous.first().has(FirstCharacter.PASSED))
                          && value.texts().size() == 1
                          && previous.texts().size() == 1));
          inOrder = !one ? null : i == 0 ? value : inOrder.thenElements(value);
        }
        previous = value;
      }
      return inOrder == null ? any : any.spelledAs(inOrder);
    }
  }

  /** Shifts by a count; if that is negative, by an unknown one, which is most often OPTIND. */
  static State shift(State state, int count) {
    Cell any = count < 0 ? from(1, state).apply(Operation.Kind.AFTER_OPTIONS) : null;
    State result =
        any == null
            ? state
            : state.with(
                Variables.argument(LATER),
                state.get(Variables.argument(LATER)).apply(Operation.Kind.AFTER_OPTIONS));
    for (int position = 1; position < LATER; position++) {
      Cell next = any != null ? any : state.get(Variables.argument(position + count));
      result = result.with(Variables.argument(position), next);
    }
    return result;
  }

  /** The state, given that the parameters after so many are of some sorts of {@link Narrowing}. */
  static State narrowedAfter(int count, int sorts, State state) {
    State result = state;
    for (int position = Math.max(count, 0) + 1; position <= LATER; position++) {
      String name = Variables.argument(position);
      result = result.with(name, state.get(name).narrowed(sorts));
    }
    return result;
  }

  static State unknown(State state) {
    State result = state;
    for (int position = 1; position <= LATER; position++) {
      result = result.with(Variables.argument(position), UNKNOWN);
    }
    return result;
  }
}
