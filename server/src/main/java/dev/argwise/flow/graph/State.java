package dev.argwise.flow.graph;

import dev.argwise.flow.value.Narrowing;
import dev.argwise.syntax.Items;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known at a point of the script.
 *
 * @param bindings what was assigned since the start of the scope
 * @param output what was printed since then
 * @param route the tests on the way here, which say what systems come by
 * @param live whether a run can get here; code that none reaches is still checked
 */
@SuppressWarnings("ReferenceEquality") // States share all that they have not changed.
public record State(Scope scope, Bindings bindings, Cell output, Route route, boolean live) {
  private static final int MOST_COPIES = 4;

  public Cell get(String variable) {
    Cell cell = bound(variable);
    return cell == null ? scope.entry(variable) : cell;
  }

  /** The variable's cell, if it was set or tested in this scope. */
  public @Nullable Cell bound(String variable) {
    int number = bindings == Bindings.EMPTY ? -1 : scope.variables.find(variable);
    return number < 0 ? null : bindings.get(number);
  }

  /** The same for {@link Variables#INPUT}, which every command asks for. */
  public @Nullable Cell input() {
    return bindings.get(Variables.INPUT_NUMBER);
  }

  public List<String> boundVariables() {
    List<String> names = new ArrayList<>();
    bindings.addVariables(names, scope.variables);
    return names;
  }

  public State with(String variable, Cell cell) {
    scope.variables.noteAssignment(variable, cell);
    Bindings changed = bindings.with(scope.variables.number(variable), cell);
    return new State(scope, changed, output, route, live);
  }

  /** Sets a variable, and remembers if it is now a copy of another. */
  public State assign(String variable, Stored cell) {
    Cell original = cell.copied == null ? Cell.EMPTY : get(cell.copied).base();
    if (original.fixed() == null) {
      Items<String> earlier = original.copies;
      original.copies =
          earlier.subList(Math.max(0, earlier.size() - MOST_COPIES), earlier.size()).plus(variable);
    }
    return with(variable, cell);
  }

  /** Narrows a variable, the one that it is a copy of, and its own copies. */
  public State narrow(String variable, int sorts) {
    if (sorts == Narrowing.ALL) {
      return this;
    }
    Cell cell = get(variable);
    if ((cell.sorts() & ~sorts) == 0) {
      return this;
    }
    State result = with(variable, cell.narrowed(sorts));
    if (cell.base() instanceof Stored stored
        && stored.copied != null
        && stored.isCopyOf(get(stored.copied))) {
      result = result.with(stored.copied, get(stored.copied).narrowed(sorts));
    }
    Items<String> copies = cell.base().copies;
    for (int i = 0; i < copies.size(); i++) {
      Cell copy = get(copies.get(i));
      if (copy.base() instanceof Stored stored && stored.isCopyOf(cell)) {
        result = result.with(copies.get(i), copy.narrowed(sorts));
      }
    }
    return result;
  }

  public State withOutput(Cell printed) {
    return printed == output ? this : new State(scope, bindings, printed, route, live);
  }

  public State printing(Cell line) {
    return line == Cell.EMPTY
        ? this
        : withOutput(output == Cell.EMPTY ? line : output.apply(Operation.Kind.LINES, line));
  }

  public State on(Route other) {
    return other == route ? this : new State(scope, bindings, output, other, live);
  }

  /** The state on the systems that pass a test. */
  public State passing(Cell test) {
    return on(route.then(test));
  }

  public State dead() {
    return live ? new State(scope, bindings, output, route, false) : this;
  }

  /** The state after either of two ways through one scope. */
  public State or(State other) {
    if (!other.live || other == this) {
      return this;
    } else if (!live) {
      return other;
    }
    Route.Junction junction = new Route.Junction(route, other.route);
    return new State(
        scope,
        bindings.or(other.bindings, scope, junction),
        junction.join(output, other.output),
        junction.after,
        true);
  }

  /** The cell that has one value in this state and another in the other, where the two meet. */
  public Cell choose(Cell own, State other, Cell others) {
    if (!other.live || own == others) {
      return own;
    }
    return live ? new Route.Junction(route, other.route).join(own, others) : others;
  }

  /** The state after any of some ways. Merging halves keeps a long case or chain near-linear. */
  public static State anyOf(List<State> states) {
    return anyOf(states, 0, states.size());
  }

  private static State anyOf(List<State> states, int from, int to) {
    int half = (from + to) >>> 1;
    return half == from ? states.get(from) : anyOf(states, from, half).or(anyOf(states, half, to));
  }
}
