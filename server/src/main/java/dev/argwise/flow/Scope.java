package dev.argwise.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Code that is entered from several places: a file, a function or a loop. It is walked once, with
 * an entry cell standing for each variable; the states that enter it give those cells their inputs
 * when a value is asked for.
 */
final class Scope {
  private final Variables variables;
  private final Budget budget;
  private final boolean loop;
  private final Map<Integer, Cell> entries = new HashMap<>();
  private final List<Entrance> entrances = new ArrayList<>(2);
  private boolean script;
  private @Nullable State surroundings;

  Scope(Variables variables, Budget budget, boolean loop) {
    this.variables = variables;
    this.budget = budget;
    this.loop = loop;
  }

  State start(boolean live) {
    return new State(this, Bindings.EMPTY, live);
  }

  void enterFrom(Entrance entrance) {
    entrances.add(entrance);
  }

  boolean entered() {
    return script || !entrances.isEmpty();
  }

  /** Makes this the scope that the system starts. */
  void runAsScript() {
    script = true;
  }

  /** Gives a function that nothing calls the script's variables, less what came from outside. */
  void surroundWith(State state) {
    surroundings = state;
  }

  /** Whether the budget allows for this much work. */
  boolean afford(int work) {
    return work <= Budget.FREE || budget.spend(work);
  }

  Cell entry(int variable) {
    Cell entry = entries.get(variable);
    if (entry == null) {
      entry = Cell.entry(this, variable, !loop);
      entries.put(variable, entry);
    }
    return entry;
  }

  /** The cells that a variable can hold on entry. */
  List<Cell> origins(int variable) {
    if (script) {
      return List.of(variables.atStart(variable));
    }
    if (!afford(entrances.size())) {
      return List.of(Cell.opaque(Start.UNKNOWN, Trail.origin("too many calls to follow")));
    }
    List<Cell> origins = new ArrayList<>(entrances.size() + 1);
    if (surroundings != null) {
      origins.add(
          Variables.isArgument(variable)
              ? Variables.ofUncalledFunction()
              : surroundings.get(variable).apply(Cell.Kind.OBSCURED));
    }
    for (Entrance entrance : entrances) {
      origins.add(entrance.get(variable));
    }
    return origins;
  }

  /**
   * Turns a state within this loop into one of the code around it.
   *
   * @param before the state in which the loop was reached
   * @param again the state in which it goes round again
   */
  State leave(State inner, State before, State again) {
    Set<Integer> touched = new TreeSet<>();
    inner.bindings().addVariables(touched);
    again.bindings().addVariables(touched);
    State outer = before;
    for (int variable : touched) {
      Cell cell = inner.get(variable);
      boolean onlyTested =
          cell.base() == entry(variable)
              && (!again.live() || again.get(variable).base() == cell.base());
      if (!onlyTested) {
        outer = outer.with(variable, cell);
      } else if (cell.sorts() != Narrowing.ALL) {
        outer = outer.with(variable, before.get(variable).narrowed(cell.sorts()));
      }
    }
    return inner.live() ? outer : outer.dead();
  }
}
