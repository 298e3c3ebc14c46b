package dev.argwise.flow.walk;

import dev.argwise.flow.command.Site;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Entrance;
import dev.argwise.flow.graph.Returned;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.Narrowing;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * What running a function or a sourced file does to its caller, in terms of the cells that it is
 * entered with.
 */
@SuppressWarnings("ReferenceEquality")
record Summary(Branches end, Cell output, List<Effect> effects) {
  /** Past this depth a function is left for later, so that chains of calls need no deep stack. */
  private static final int DEEPEST_CALL = 160;

  private static final Cell NOWHERE = Cell.constant(Value.of(Reach.NOWHERE));

  /** A variable's cell after success, after failure, and after either. */
  record Effect(String variable, Cell yes, Cell no, Cell either) {}

  static Summary of(Unit unit, Branches end) {
    State yes = end.yes().live() ? end.yes() : end.no();
    State no = end.no().live() ? end.no() : yes;
    State either = yes.or(no);
    List<String> touched = yes.boundVariables();
    for (String variable : no == yes ? List.<String>of() : no.boundVariables()) {
      if (yes.bound(variable) == null) {
        touched.add(variable);
      }
    }
    List<Effect> effects = new ArrayList<>();
    for (String variable : touched) {
      Cell entry = unit.scope.entry(variable);
      boolean argument = Variables.position(variable) > 0;
      if (!unit.locals.contains(variable)
          && !Tests.isExpansion(variable)
          && !(isTrifle(yes.get(variable), entry, argument)
              && isTrifle(no.get(variable), entry, argument))) {
        effects.add(
            new Effect(variable, yes.get(variable), no.get(variable), either.get(variable)));
      }
    }
    return new Summary(end, either.output(), effects);
  }

  /** Whether a variable is as it was, and at most known to be set or not, or a global number. */
  private static boolean isTrifle(Cell cell, Cell entry, boolean argument) {
    return cell.base() == entry
        && ((cell.sorts() == Narrowing.NUMERIC && !argument)
            || cell.sorts() == Narrowing.EMPTY
            || (cell.sorts() | Narrowing.EMPTY) == Narrowing.ALL);
  }

  /** Whoever sources a file is taken to call the function that finds the system out. */
  State withFindingsOnSystem(Unit function, State state) {
    State result = state;
    for (Effect effect : effects) {
      if (effect.either.telling() > 0 && Variables.position(effect.variable) == 0) {
        if (function.assumedCall == null) {
          function.assumedCall = new Program.Uncalled(state.passing(NOWHERE), state);
        }
        result =
            result.with(
                effect.variable, Returned.of(effect.either, function.scope, function.assumedCall));
      }
    }
    return result;
  }

  boolean returns() {
    return end.yes().live() || end.no().live();
  }

  /**
   * Calls a unit from the walk's state, and walks it first if this is its first call.
   *
   * @param entrance with its own {@link Arguments}, unless it is a file that shares the caller's
   */
  static Branches call(Walk walk, Site site, Unit callee, Entrance entrance, boolean tested) {
    if (callee.program != walk.program) {
      walk.program.handovers.add(new Program.Handover(callee.scope, entrance));
    } else {
      callee.scope.enterFrom(entrance);
      callee.callers.add(site);
      walk.unit.callees.add(callee);
      if (!callee.started && walk.program.depth < DEEPEST_CALL) {
        new Walk(walk.program, callee).summarize();
      }
    }
    Summary summary = callee.summary;
    if (summary == null) {

      walk.print(new LateOutput(callee));
      return Branches.both(walk.state);
    }
    Cell output = Returned.of(summary.output, callee.scope, entrance);
    for (int i = 0; i < callee.forwardings.size() && entrance instanceof Arguments arguments; i++) {
      Forwarding forwarding = callee.forwardings.get(i);
      Cell printed = forwarding.run(walk, site, callee, arguments);
      output = printed != null && summary.output == forwarding.site() ? printed : output;
    }
    if (callee.exits) {
      walk.leave(true);
    }
    return summary.apply(
        walk, walk.capturing ? walk.state.printing(output) : walk.state, callee, entrance, tested);
  }

  private Branches apply(Walk walk, State before, Unit callee, Entrance entrance, boolean tested) {
    int count = walk.program.budget.afford(effects.size()) ? effects.size() : Budget.FREE;
    boolean stops = walk.program.exitsOnError && end.yes().live();
    State yes = before;
    State no = before;
    for (int i = 0; i < count; i++) {
      Effect effect = effects.get(i);
      String variable = effect.variable;
      int position = Variables.position(variable);
      if (position > 0 && entrance instanceof Arguments arguments) {
        // A function that tests its parameter has tested the variable that was passed to it.
        String passed = arguments.copiedInto(position);
        Cell entry = callee.scope.entry(variable);
        if (passed != null && effect.yes.base() == entry && effect.no.base() == entry) {
          yes = yes.narrow(passed, effect.yes.sorts());
          no = no.narrow(passed, effect.no.sorts());
        }
      } else if (tested && effect.yes != effect.no) {
        yes = yes.with(variable, Returned.of(effect.yes, callee.scope, entrance));
        no = no.with(variable, Returned.of(effect.no, callee.scope, entrance));
      } else {
        Cell cell = Returned.of(stops ? effect.yes : effect.either, callee.scope, entrance);
        boolean alike = yes == no;
        yes = yes.with(variable, cell);
        no = alike ? yes : no.with(variable, cell);
      }
    }
    boolean alike = yes == no && end.yes().route() == end.no().route();
    yes = yes.passing(Returned.of(end.yes().route(), callee.scope, entrance));
    no = alike ? yes : no.passing(Returned.of(end.no().route(), callee.scope, entrance));
    return new Branches(end.yes().live() ? yes : yes.dead(), end.no().live() ? no : no.dead());
  }

  /** What a function prints that has no summary yet, for all its calls together. */
  private static final class LateOutput extends Cell {
    private final Unit function;

    LateOutput(Unit function) {

      this.function = function;
    }

    @Override
    protected Value evaluate(Solver solver) {
      return solver.shared(Objects.requireNonNull(function.summary).output);
    }
  }
}
