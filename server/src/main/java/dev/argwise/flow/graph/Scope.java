package dev.argwise.flow.graph;

import dev.argwise.flow.value.Narrowing;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Code that is entered from several places: a file, a function or a loop. It is walked once, with
 * an {@link Entry} standing for each variable, and the entrances give those cells their values.
 */
public final class Scope {
  final Variables variables;

  /** The function or file, which is this scope unless it is a loop. */
  public final Scope unit;

  private final boolean function;
  private final Map<String, Entry> entries = new HashMap<>();
  private final List<Entrance> entrances = new ArrayList<>(2);

  /** The states from which it may be called in ways that do not show, as through a trap. */
  private final List<State> mentions = new ArrayList<>(0);

  private final Cell reach = new Reached();
  private @Nullable State definedIn;

  /** A function, or the top level of a file. */
  public Scope(Variables variables, boolean function) {
    this.function = function;
    this.variables = variables;
    this.unit = this;
  }

  /** A loop within another scope. */
  public Scope(Scope outer) {
    this.variables = outer.variables;
    this.unit = outer.unit;
    this.function = false;
  }

  public State start(Route route, boolean live) {
    return new State(this, Bindings.EMPTY, Cell.EMPTY, route, live);
  }

  public boolean isFunction() {
    return function;
  }

  /** Whether the file sets or tests a variable anywhere. */
  public boolean mentions(String variable) {
    return variables.find(variable) >= 0;
  }

  public void enterFrom(Entrance entrance) {
    entrances.add(entrance);
  }

  public void mentionIn(State state) {
    mentions.add(state);
  }

  public void defineIn(State state) {
    definedIn = state;
  }

  public List<Entrance> entrances() {
    return entrances;
  }

  /** The systems and probes at a state of this scope, by all ways into it. */
  public static Reach reach(State state, Solver solver) {
    return solver.passing(state.scope().unit.reach).and(solver.passing(state.route()));
  }

  /** Scripts that source the same file ask its scopes from their own threads. */
  public synchronized Entry entry(String variable) {
    Entry entry = entries.get(variable);
    if (entry == null) {
      entry = new Entry(this, variable);
      entries.put(variable, entry);
    }
    return entry;
  }

  /**
   * Turns a state within this loop into one of the code around it.
   *
   * @param before the state in which the loop was reached
   * @param again the state in which it goes round again
   */
  public State leave(State inner, State before, State again) {
    List<String> touched = inner.boundVariables();
    for (String variable : again.boundVariables()) {
      if (inner.bound(variable) == null) {
        touched.add(variable);
      }
    }
    State outer = before;
    for (String variable : touched) {
      Cell cell = inner.get(variable);
      if (cell.base() != entry(variable) || !keeps(variable, again)) {
        outer = outer.with(variable, cell);
      } else if (cell.sorts() != Narrowing.ALL) {
        outer = outer.with(variable, before.get(variable).narrowed(cell.sorts()));
      }
    }
    if (again.output() != Cell.EMPTY && again.live()) {
      Cell rounds = again.output().apply(Operation.Kind.LINES, again.output());
      outer = outer.printing(Cell.union(List.of(Cell.EMPTY, again.output(), rounds)));
    }
    outer = outer.printing(inner.output()).on(inner.route());
    return inner.live() ? outer : outer.dead();
  }

  /** Parameters and input are judged by the first call, and other variables by their names. */
  private int tellingOnEntry(String variable) {
    if (Variables.position(variable) == 0 && !variable.equals(Variables.INPUT)) {
      return variables.telling(variable);
    }
    return entrances.isEmpty() ? 0 : entrances.get(0).telling(variable);
  }

  private boolean keeps(String variable, State again) {
    Cell next = again.bound(variable);
    return next == null || !again.live() || next.base() == entry(variable);
  }

  /** A variable at the start of a scope. */
  public static final class Entry extends Cell {
    private static final int MOST_TOLD_APART = 8;

    public final Scope scope;
    public final String variable;

    private Entry(Scope scope, String variable) {
      tell(scope.tellingOnEntry(variable));
      this.scope = scope;
      this.variable = variable;
    }

    /** What a cell is outside the finished loops that leave its variable alone. */
    public static Cell outsideLoops(Cell cell) {
      Cell outer = cell.base();
      while (outer instanceof Entry entry
          && entry.scope != entry.scope.unit
          && entry.scope.entrances.size() == 2
          && entry.scope.keeps(entry.variable, entry.scope.entrances.get(1).state())) {
        outer = entry.scope.entrances.get(0).get(entry.variable).base();
      }
      return outer;
    }

    @Override
    public List<Cell> leading() {
      List<Cell> cells = new ArrayList<>();
      for (Entrance entrance : scope.entrances) {
        cells.add(entrance.get(variable));
      }
      return cells;
    }

    @Override
    protected Value evaluate(Solver solver) {
      if (scope == scope.unit) {
        return solver.onEntry(this);
      }
      Value before = solver.of(scope.entrances.get(0).get(variable));
      State again = scope.entrances.get(1).state();
      return scope.keeps(variable, again) ? before : before.or(solver.of(again.get(variable)));
    }

    /** The value by all calls. Where they differ, each holds on the systems that make the call. */
    @SuppressWarnings("ReferenceEquality")
    Value byAnyCall(Solver solver) {
      Value union = Value.NOTHING;
      Cell previous = null;
      int different = 0;
      for (int i = 0; i < scope.entrances.size(); i++) {
        Cell cell = scope.entrances.get(i).get(variable);
        if (cell != previous) {
          Value more = union.or(solver.of(cell));
          different += more.texts().size() > union.texts().size() ? 1 : 0;
          union = more;
        }
        previous = cell;
      }
      if (scope.entrances.size() > MOST_TOLD_APART || different < 2 || !union.isFlag()) {
        return union;
      }
      Value gated = Value.NOTHING;
      for (Entrance entrance : scope.entrances) {
        Reach there = solver.passing(entrance.state().route());
        gated =
            gated.or(solver.of(entrance.get(variable)).under(Reach.EVERYWHERE.on(there.systems())));
      }
      return gated;
    }
  }

  private final class Reached extends Cell {

    @Override
    protected Value evaluate(Solver solver) {
      Reach any = Reach.NOWHERE;
      for (Entrance entrance : entrances) {
        any = any.or(function ? reach(entrance.state(), solver) : Reach.EVERYWHERE);
      }
      for (State mention : mentions) {
        any = any.or(reach(mention, solver));
      }
      return Value.of(definedIn == null ? any : any.and(solver.of(definedIn.route()).reach()));
    }
  }
}
