package dev.argwise.flow;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What running a function or a sourced file does to its caller's variables, in terms of the cells
 * that it is entered with.
 *
 * @param shared whether a call takes the cells as they are, with the values of all calls in them,
 *     as recursion requires; otherwise each call gets small expressions anew with its own values
 */
record Summary(boolean succeeds, boolean fails, List<Effect> effects, boolean shared) {
  private static final int HEAVIEST_COPY = 40;

  /** A variable's cell after success and after failure. */
  record Effect(int variable, Cell yes, Cell no) {}

  /** Gives the unit its summary, and completes those of the units that it is recursive with. */
  static void publish(Unit unit, Branches end) {
    State yes = end.yes().live() ? end.yes() : end.no();
    State no = end.no().live() ? end.no() : yes;
    Set<Integer> touched = new TreeSet<>();
    yes.bindings().addVariables(touched);
    no.bindings().addVariables(touched);
    List<Effect> effects = new ArrayList<>();
    for (int variable : touched) {
      Cell entry = unit.scope.entry(variable);
      if (!unit.locals.contains(variable)
          && !(isTrifle(yes.get(variable), entry) && isTrifle(no.get(variable), entry))) {
        effects.add(new Effect(variable, yes.get(variable), no.get(variable)));
      }
    }
    Summary summary =
        new Summary(end.yes().live(), end.no().live(), effects, !unit.earlyCallers.isEmpty());
    unit.summary = summary;
    unit.output.inputs = List.of(end.either().get(Variables.OUTPUT));
    for (Unit caller : new LinkedHashSet<>(unit.earlyCallers)) {
      if (caller != unit && caller.summary != null && unit.scope.afford(effects.size())) {
        caller.summary = caller.summary.perhapsAlso(summary, caller);
      }
    }
  }

  /** Whether a variable is as it was, and at most known to be set or not, or a global number. */
  private static boolean isTrifle(Cell cell, Cell entry) {
    boolean counter = cell.sorts() == Narrowing.NUMERIC && !Variables.isArgument(entry.number);
    return cell.base() == entry
        && (counter
            || cell.sorts() == Narrowing.EMPTY
            || (cell.sorts() | Narrowing.EMPTY) == Narrowing.ALL);
  }

  private Summary perhapsAlso(Summary callee, Unit caller) {
    Map<Integer, Effect> merged = new TreeMap<>();
    for (Effect effect : effects) {
      merged.put(effect.variable, effect);
    }
    for (Effect effect : callee.effects) {
      int variable = effect.variable;
      if (variable > Variables.LATER_ARGUMENTS && !caller.locals.contains(variable)) {
        Cell entry = caller.scope.entry(variable);
        Effect own = merged.getOrDefault(variable, new Effect(variable, entry, entry));
        merged.put(variable, new Effect(variable, own.yes.or(effect.yes), own.no.or(effect.no)));
      }
    }
    return new Summary(succeeds, fails, new ArrayList<>(merged.values()), true);
  }

  /**
   * Calls a unit from the walk's state.
   *
   * @param arguments its own parameters; a file that is sourced without any shares the caller's
   */
  static Branches call(Walk walk, Unit callee, Optional<Arguments> arguments) {
    Entrance entrance = new Entrance(walk.state, arguments.orElse(null));
    callee.scope.enterFrom(entrance);
    Summary summary = callee.summary;
    if (summary == null) {
      callee.earlyCallers.add(walk.unit);
      walk.print(callee.output);
      return Branches.both(walk.state);
    }
    return summary.apply(walk, entrance, callee.scope, arguments);
  }

  private Branches apply(Walk walk, Entrance entrance, Scope scope, Optional<Arguments> arguments) {
    // The output sorts first, so that even a call beyond the budget prints.
    int count = scope.afford(effects.size()) ? effects.size() : Budget.FREE;
    Branches after = Branches.both(walk.state);
    for (Effect effect : effects.subList(0, count)) {
      int variable = effect.variable;
      if (variable == Variables.OUTPUT) {
        if (walk.capturing && (effect.yes != walk.analysis.empty || effect.no != effect.yes)) {
          walk.print(copy(effect.yes.or(effect.no), scope, entrance));
          after = Branches.both(walk.state);
        }
      } else if (Variables.isArgument(variable) && arguments.isPresent()) {
        // A function that tests its parameter has tested the variable that was passed to it.
        int tested = arguments.get().copiedInto(variable);
        Cell entry = scope.entry(variable);
        if (tested >= 0 && effect.yes.base() == entry && effect.no.base() == entry) {
          after =
              new Branches(
                  walk.guards.narrow(after.yes(), tested, effect.yes.sorts()),
                  walk.guards.narrow(after.no(), tested, effect.no.sorts()));
        }
      } else if (effect.yes == effect.no) {
        after = after.with(variable, copy(effect.yes, scope, entrance));
      } else {
        after =
            new Branches(
                after.yes().with(variable, copy(effect.yes, scope, entrance)),
                after.no().with(variable, copy(effect.no, scope, entrance)));
      }
    }
    return succeeds && fails
        ? after
        : new Branches(
            succeeds ? after.yes() : after.yes().dead(), fails ? after.no() : after.no().dead());
  }

  private Cell copy(Cell cell, Scope scope, Entrance entrance) {
    if (cell.weight == 0
        || cell.weight > HEAVIEST_COPY
        || (shared && cell.base().kind != Cell.Kind.ENTRY)) {
      return cell;
    }
    if (cell.kind == Cell.Kind.ENTRY) {
      return cell.detail == scope ? entrance.get(cell.number) : cell;
    }
    List<Cell> inputs = new ArrayList<>(cell.inputs.size());
    for (Cell input : cell.inputs) {
      inputs.add(copy(input, scope, entrance));
    }
    return cell.kind == Cell.Kind.NARROWED
        ? inputs.get(0).narrowed(cell.number)
        : Cell.of(cell.kind, inputs, cell.number, cell.detail);
  }
}
