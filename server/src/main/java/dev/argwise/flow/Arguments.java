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

  private final List<Cell> cells = new ArrayList<>();
  private final List<Integer> copied = new ArrayList<>();
  private final Cell rest;

  /**
   * The parameters that some words give.
   *
   * @param owner what a trail calls their holder, such as " of wipe"
   */
  Arguments(Walk walk, List<Argument> words, String owner) {
    List<Cell> unplaced = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i).word();
      boolean last = i == words.size() - 1;
      if (last && unplaced.isEmpty() && isAllArguments(word)) {
        for (int variable = 1; variable <= LATER; variable++) {
          add(
              walk.state.get(variable),
              variable,
              walk.place(word),
              owner,
              variable == LATER ? unplaced : null);
        }
      } else {
        boolean several =
            !unplaced.isEmpty()
                || words.get(i).appended()
                || Expansions.isList(word)
                || (last && Expansions.isSplit(word));
        add(
            walk.expansions.cellOf(words.get(i)),
            walk.expansions.copiedVariable(word),
            walk.place(word),
            owner,
            several ? unplaced : null);
      }
    }
    for (int i = LATER - 1; i < cells.size(); i++) {
      unplaced.add(cells.get(i));
    }
    rest = unplaced.isEmpty() ? walk.analysis.empty : Cell.union(unplaced);
  }

  private void add(
      Cell cell, int variable, Trail.Place place, String owner, @Nullable List<Cell> unplaced) {
    if (unplaced != null) {
      unplaced.add(cell.stored(new Cell.Step("an argument" + owner, place, -1)));
    } else {
      cells.add(cell.stored(new Cell.Step("$" + (cells.size() + 1) + owner, place, -1)));
      copied.add(variable);
    }
  }

  State setIn(State state) {
    State result = state;
    for (int variable = 1; variable <= LATER; variable++) {
      result =
          result.with(
              variable,
              variable < LATER && variable <= cells.size() ? cells.get(variable - 1) : rest);
    }
    return result;
  }

  /** The caller's variable that a parameter is a copy of, or -1. */
  int copiedInto(int parameter) {
    return parameter < LATER && parameter <= copied.size() ? copied.get(parameter - 1) : -1;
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
