package dev.argwise.flow.walk;

import dev.argwise.flow.command.Embedding;
import dev.argwise.flow.command.FileContext;
import dev.argwise.flow.fallback.Enclosure;
import dev.argwise.flow.fallback.Probes;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Route;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Variables;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Items;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks the commands of one unit in the order they run. What a sequence, a chain, a pipeline, an
 * {@code if} or a {@code case} means for values and for platforms is written here, once.
 */
final class Walk {
  private static final int MAX_TURNS = 16;

  final Program program;
  final FileContext file;
  final Unit unit;
  final Expansions expansions = new Expansions(this);
  final Tests tests = new Tests(this);
  final Conditions conditions = new Conditions(this);
  final Inquiries inquiries = new Inquiries(this);
  final Redirections redirections = new Redirections(this);
  final SimpleCommands simpleCommands = new SimpleCommands(this);
  private final List<Trap> traps = new ArrayList<>(0);

  /** The state before the next command or expansion. */
  State state;

  /** How the command before it ended, for $? and return. */
  Branches last;

  Jumps jumps = new Jumps();
  Embedding embedding;
  @Nullable Enclosure enclosure;

  /** Whether anything may read what the commands print. */
  boolean capturing;

  /** Whether the function's input may depend on the system. */
  final boolean readsSystem;

  boolean inSubshell;
  private boolean inSubstitution;

  /** How many conditions of loops the command is in. */
  int loopConditions;

  /** Counts each exit, return, break and continue. */
  private int leaves;

  /** The route before the last command of the sequence that was walked last. */
  private Route settled = Route.START;

  private record Trap(Command code, Embedding embedding, Route route) {}

  Walk(Program program, Unit unit) {
    this.program = program;
    this.file = program.file;
    this.unit = unit;
    this.state = unit.scope.start(Route.START, true);
    this.last = Branches.both(state);
    this.embedding = Embedding.none(program.dialect);
    this.capturing = unit.function;
    this.enclosure = unit.enclosure;
    this.readsSystem = unit.function && state.get(Variables.INPUT).telling() == Cell.DIRECTLY;
  }

  /** Gives the unit its summary, and returns the state in which its last command runs. */
  State summarize() {
    unit.started = true;
    Branches end = jumps.ends(run(unit.body, state));
    unit.summary = Summary.of(unit, end);
    State after = end.either().on(settled);
    // A trap runs late, with the values that the variables have by then.
    for (int i = 0; i < traps.size(); i++) {
      embedding = traps.get(i).embedding;
      outputOf(traps.get(i).code, after.on(traps.get(i).route));
    }
    return after;
  }

  void trap(Command code, Embedding where) {
    traps.add(new Trap(code, where, state.route()));
  }

  /** Notes a command after which some runs do not go on. */
  void leave(boolean exits) {
    leaves++;
    unit.exits |= exits && !inSubshell;
  }

  void print(Cell line) {
    state = capturing ? state.printing(line) : state;
  }

  /** Runs a command in a subshell, and returns what it prints. */
  Cell outputOf(Command command, State from) {
    return subshell(command, from, true).output();
  }

  /** Runs the commands of a substitution, and returns how they end. */
  Branches substitution(Command.Sequence body) {
    boolean outer = inSubstitution;
    inSubstitution = true;
    Branches end = subshell(body, state, true);
    inSubstitution = outer;
    return end;
  }

  private Branches subshell(Command command, State from, boolean captured) {
    Shell shell = enterSubshell(captured);
    return leaveSubshell(shell, run(command, from.withOutput(Cell.EMPTY)));
  }

  /** What a subshell cannot change in the shell that starts it. */
  record Shell(
      State state, Branches last, Jumps jumps, boolean capturing, boolean inSubshell, int leaves) {}

  Shell enterSubshell(boolean captured) {
    Shell shell = new Shell(state, last, jumps, capturing, inSubshell, leaves);
    jumps = new Jumps();
    capturing = captured;
    inSubshell = true;
    return shell;
  }

  /** Returns how the subshell ends, given how its last command does. */
  Branches leaveSubshell(Shell shell, Branches after) {
    Branches end = jumps.ends(after);
    state = shell.state;
    last = shell.last;
    jumps = shell.jumps;
    capturing = shell.capturing;
    inSubshell = shell.inSubshell;
    leaves = shell.leaves;
    return end;
  }

  /** Runs a command that only the runs with one outcome of the command before it get to. */
  Branches runIf(boolean succeeded, State from, Command command) {
    if (from.route() != Route.START
        && !(command instanceof Command.Sequence body && body.commands().isEmpty())) {
      program.branches.add(from.route());
    }
    last = succeeded ? Branches.succeeded(from) : Branches.succeeded(from).negated();
    return run(command, from);
  }

  Branches run(Command command, State before) {
    state = before;
    if (command instanceof Command.Simple simple) {
      last = simpleCommands.run(simple, true);
    } else {
      program.depth++;
      last = compound(command);
      program.depth--;
    }
    return last;
  }

  private Branches compound(Command command) {
    if (command instanceof Command.Sequence sequence) {
      return sequence(sequence);
    } else if (command instanceof Command.AndOr chain) {
      return chain(chain);
    } else if (command instanceof Command.Pipeline pipeline) {
      return pipeline.negated() ? pipeline(pipeline).negated() : pipeline(pipeline);
    } else if (command instanceof Command.If choice) {
      return choice(choice);
    } else if (command instanceof Command.Case choice) {
      return choice(choice);
    } else if (command instanceof Command.Group group) {
      return sequence(group.body());
    } else if (command instanceof Command.Conditional test) {
      return conditions.condition(test.condition());
    } else if (command instanceof Command.Redirected redirected) {
      return redirections.around(redirected);
    } else if (command instanceof Command.Calculation calculation) {
      return tests.calculation(calculation.expression());
    } else if (command instanceof Command.Subshell subshell) {
      return printed(subshell(subshell.body(), state, capturing));
    } else if (command instanceof Command.Background background) {
      subshell(background.command(), state, false);
    } else if (command instanceof Command.Definition definition) {
      define(definition);
    } else {
      return Branches.both(Loop.run(this, command));
    }
    return Branches.both(state);
  }

  /** Only the functions outside strings are units. */
  private void define(Command.Definition definition) {
    if (embedding.depth() == 0) {
      program.define(definition, state, enclosure);
    } else {
      subshell(definition.body(), Arguments.unknown(state), false);
    }
  }

  /** Takes over the output and the verdict of a subshell. */
  private Branches printed(Branches end) {
    if (capturing) {
      print(end.output());
    }
    return end.in(state);
  }

  private Branches sequence(Command.Sequence sequence) {
    Enclosure outer = enclosure;
    Items<Command> commands = sequence.commands();
    Branches end = commands.isEmpty() ? Branches.succeeded(state) : last;
    for (int i = 0; i < commands.size(); i++) {
      Command command = commands.get(i);
      Route route = state.route();
      int leavesBefore = leaves;
      boolean isLast = i == commands.size() - 1;
      enclosure = commands.size() == 1 ? outer : new Enclosure(sequence, i, inSubstitution, outer);
      end =
          command instanceof Command.Simple simple
              ? simpleCommands.run(simple, isLast)
              : run(command, state);
      last = end;
      settled = route;
      if (!isLast) {
        boolean stopsOnFailure =
            program.exitsOnError
                && end.yes().live()
                && (command instanceof Command.Simple || command instanceof Command.Conditional);
        State next = stopsOnFailure ? end.yes() : end.either();
        // A test speaks for what follows only if a wrong answer leaves.
        state = leaves == leavesBefore || !next.live() ? next.on(route) : next;
      }
    }
    enclosure = outer;
    return end;
  }

  private Branches chain(Command.AndOr chain) {
    Enclosure outer = enclosure;
    enclosure = new Enclosure(chain, 0, inSubstitution, outer);
    Branches result = run(chain.commands().get(0), state);
    List<State> succeeded = new ArrayList<>(2);
    List<State> failed = new ArrayList<>(2);
    for (int i = 1, turns = 0; i < chain.commands().size(); i++) {
      succeeded.add(result.yes());
      failed.add(result.no());
      boolean and = chain.connectors().get(i - 1) == Command.Connector.AND;
      if (i > 1
          && chain.connectors().get(i - 1) != chain.connectors().get(i - 2)
          && ++turns % MAX_TURNS == 0) {
        // Success and failure could drift apart in ever more variables, each merged at each turn.
        State either = State.anyOf(succeeded).or(State.anyOf(failed));
        succeeded = new ArrayList<>(List.of(either));
        failed = new ArrayList<>(List.of(either));
      }
      List<State> taken = and ? succeeded : failed;
      State next = State.anyOf(taken);
      taken.clear();
      enclosure = new Enclosure(chain, i, inSubstitution, outer);
      result = runIf(and, next, chain.commands().get(i));
    }
    enclosure = outer;
    succeeded.add(result.yes());
    failed.add(result.no());
    return new Branches(State.anyOf(succeeded), State.anyOf(failed));
  }

  private Branches pipeline(Command.Pipeline pipeline) {
    Items<Command> commands = pipeline.commands();
    if (commands.size() < 2) {
      return commands.isEmpty() ? Branches.both(state) : run(commands.get(0), state);
    }
    State from = state;
    for (int i = 0; i < commands.size() - 1; i++) {
      simpleCommands.trial = Probes.isTrial(commands, i);
      from = state.with(Variables.INPUT, outputOf(commands.get(i), from));
    }
    simpleCommands.trial = Probes.isTrial(commands, commands.size() - 1);
    Branches end = printed(subshell(commands.get(commands.size() - 1), from, capturing));
    return inquiries.pipeline(pipeline, end);
  }

  private Branches choice(Command.If choice) {
    Enclosure outer = enclosure;
    List<Branches> ends = new ArrayList<>(choice.branches().size() + 1);
    State next = state;
    for (int i = 0; i < choice.branches().size(); i++) {
      Command.Branch branch = choice.branches().get(i);
      enclosure = new Enclosure(choice, i, inSubstitution, outer);
      Branches verdict =
          i == 0 ? run(branch.condition(), next) : runIf(false, next, branch.condition());
      ends.add(runIf(true, verdict.yes(), branch.body()));
      next = verdict.no();
    }
    enclosure = new Enclosure(choice, ends.size(), inSubstitution, outer);
    ends.add(runIf(false, next, choice.otherwise()));
    enclosure = outer;
    return Branches.anyOf(ends);
  }

  private Branches choice(Command.Case choice) {
    Argument subject = expansions.tested(choice.subject());
    TestedVariable tested = tests.subject(subject);
    Enclosure outer = enclosure;
    List<Branches> ends = new ArrayList<>(choice.arms().size() + 1);
    State unmatched = state;
    State fallen = state.dead();

    for (Command.Arm arm : choice.arms()) {
      enclosure = new Enclosure(choice, ends.size(), inSubstitution, outer);
      state = unmatched;
      Branches verdict = tests.arm(subject, tested, arm.patterns());
      State from = verdict.yes().or(fallen);
      program.branches.add(from.route());
      last = Branches.both(from);
      Branches end = run(arm.body(), from);
      ends.add(end);
      unmatched = arm.fallsThrough() ? unmatched : verdict.no();
      fallen = arm.fallsThrough() ? end.either() : fallen.dead();
    }
    enclosure = outer;
    ends.add(Branches.succeeded(unmatched));
    return Branches.anyOf(ends);
  }
}
