package dev.argwise.flow;

import dev.argwise.syntax.Command;
import dev.argwise.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/** Walks the commands of one unit in the order they run, and builds the value graph as it goes. */
final class Walk {
  private static final int MAX_TURNS = 16;

  final Analysis analysis;
  final Program program;
  final Unit unit;
  final Expansions expansions = new Expansions(this);
  final Guards guards = new Guards(this);
  final Redirections redirections = new Redirections(this);
  private final SimpleCommands simpleCommands = new SimpleCommands(this);
  private final List<Trap> traps = new ArrayList<>(0);

  /** The state before the next command or expansion. */
  State state;

  Jumps jumps = new Jumps();
  Embedding embedding;

  /** Whether anything may read what the commands print. */
  boolean capturing;

  private record Trap(Command code, Embedding embedding) {}

  Walk(Analysis analysis, Program program, Unit unit) {
    this.analysis = analysis;
    this.program = program;
    this.unit = unit;
    this.state =
        unit.scope
            .start(true)
            .with(Variables.OUTPUT, unit.captured ? analysis.empty : analysis.unread);
    this.embedding = Embedding.none(analysis.dialect);
    this.capturing = unit.captured;
  }

  /** Gives the unit its summary, and returns the state at its end. */
  State summarize() {
    Branches end = jumps.ends(run(unit.body, state));
    Summary.publish(unit, end);
    // A trap runs late, with the values that the variables have by then.
    for (int i = 0; i < traps.size(); i++) {
      embedding = traps.get(i).embedding;
      outputOf(traps.get(i).code, end.either());
    }
    return end.either();
  }

  void trap(Command code, Embedding where) {
    traps.add(new Trap(code, where));
  }

  Trail.Place place(Node node) {
    return new Trail.Place(unit.source, node.span());
  }

  /** Whether the unit is in the script that is linted, and not in a file that it sources. */
  boolean inScript() {
    return unit.source == program.main().source;
  }

  void print(Cell line) {
    if (capturing) {
      Cell before = state.get(Variables.OUTPUT);
      state =
          state.with(
              Variables.OUTPUT,
              before == analysis.empty ? line : before.apply(Cell.Kind.LINES, line));
    }
  }

  /** Runs a command in a subshell, and returns what it prints. */
  Cell outputOf(Command command, State from) {
    return subshell(command, from, true);
  }

  private Cell subshell(Command command, State from, boolean captured) {
    State saved = state;
    Jumps outerJumps = jumps;
    boolean wasCapturing = capturing;
    jumps = new Jumps();
    capturing = captured;
    Cell output =
        jumps
            .ends(run(command, captured ? from.with(Variables.OUTPUT, analysis.empty) : from))
            .either()
            .get(Variables.OUTPUT);
    capturing = wasCapturing;
    jumps = outerJumps;
    state = saved;
    return output;
  }

  Branches run(Command command, State before) {
    state = before;
    if (command instanceof Command.Simple simple) {
      return simpleCommands.run(simple);
    } else if (command instanceof Command.Sequence sequence) {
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
      return guards.condition(test.condition(), state);
    } else if (command instanceof Command.Redirected redirected) {
      Redirections.Streams streams = redirections.open(redirected.redirects());
      return redirections.close(streams, run(redirected.command(), state));
    } else if (command instanceof Command.While
        || command instanceof Command.For
        || command instanceof Command.ArithmeticFor) {
      return Branches.both(new Loop(this).run(command));
    } else if (command instanceof Command.Calculation calculation) {
      return guards.calculation(calculation.expression());
    } else if (command instanceof Command.Subshell subshell) {
      print(subshell(subshell.body(), state, capturing));
    } else if (command instanceof Command.Background background) {
      subshell(background.command(), state, false);
    } else if (command instanceof Command.Definition definition && embedding.depth() > 0) {
      // Only the functions outside strings are units.
      subshell(definition.body(), Arguments.unknown(state), false);
    }
    return Branches.both(state);
  }

  private Branches sequence(Command.Sequence sequence) {
    Branches last = Branches.succeeded(state);
    State next = state;
    for (Command command : sequence.commands()) {
      last = run(command, next);
      boolean stopsOnFailure =
          program.exitsOnError()
              && last.yes().live()
              && (command instanceof Command.Simple || command instanceof Command.Conditional);
      next = stopsOnFailure ? last.yes() : last.either();
    }
    return last;
  }

  private Branches chain(Command.AndOr chain) {
    List<State> succeeded = new ArrayList<>();
    List<State> failed = new ArrayList<>();
    State next = state;
    int turns = 0;
    for (int i = 0; i < chain.commands().size(); i++) {
      if (i > 0) {
        if (i > 1
            && chain.connectors().get(i - 1) != chain.connectors().get(i - 2)
            && ++turns % MAX_TURNS == 0) {
          // Success and failure could drift apart in ever more variables, each merged at each turn.
          State either = State.anyOf(succeeded).or(State.anyOf(failed));
          succeeded = new ArrayList<>(List.of(either));
          failed = new ArrayList<>(List.of(either));
        }
        List<State> taken =
            chain.connectors().get(i - 1) == Command.Connector.AND ? succeeded : failed;
        next = State.anyOf(taken);
        taken.clear();
      }
      Branches result = run(chain.commands().get(i), next);
      succeeded.add(result.yes());
      failed.add(result.no());
    }
    return new Branches(State.anyOf(succeeded), State.anyOf(failed));
  }

  private Branches pipeline(Command.Pipeline pipeline) {
    List<Command> commands = pipeline.commands();
    if (commands.size() < 2) {
      return commands.isEmpty() ? Branches.both(state) : run(commands.get(0), state);
    }
    State from = state;
    for (int i = 0; i < commands.size() - 1; i++) {
      from = state.with(Variables.INPUT, outputOf(commands.get(i), from));
    }
    print(subshell(commands.get(commands.size() - 1), from, capturing));
    return guards.pipeline(pipeline, state);
  }

  private Branches choice(Command.If choice) {
    List<Branches> ends = new ArrayList<>();
    State next = state;
    for (Command.Branch branch : choice.branches()) {
      Branches verdict = run(branch.condition(), next);
      ends.add(run(branch.body(), verdict.yes()));
      next = verdict.no();
    }
    ends.add(run(choice.otherwise(), next));
    return Branches.anyOf(ends);
  }

  private Branches choice(Command.Case choice) {
    expansions.string(choice.subject());
    List<Branches> ends = new ArrayList<>();
    State unmatched = state;
    State fallen = state.dead();
    for (Command.Arm arm : choice.arms()) {
      Branches verdict = guards.arm(choice.subject(), arm.patterns(), unmatched);
      Branches end = run(arm.body(), verdict.yes().or(fallen));
      ends.add(end);
      unmatched = verdict.no();
      fallen = arm.fallsThrough() ? end.either() : fallen.dead();
    }
    ends.add(Branches.succeeded(unmatched));
    return Branches.anyOf(ends);
  }
}
