package dev.argwise.flow.reach;

import dev.argwise.flow.reach.Functions.Function;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Word;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a script's control flow, in the order in which it runs. Each command is read once:
 * a function's body at its first call, or at the end.
 */
final class Walk {
  /** Past this depth a function is left for the end, so that chains of calls need no deep stack. */
  private static final int DEEPEST_CALL = 100;

  /** A function's body, a subshell or a substitution: what return or exit leaves. */
  static final class Frame {
    final Function function;
    final boolean subshell;
    final boolean captured;
    Status returned = Status.NEVER;
    Value output = Value.EMPTY;

    /** The systems on which something may have been printed. */
    int printed;

    List<Redirect> redirects = List.of();

    Frame(Function function, boolean subshell, boolean captured) {
      this.function = function;
      this.subshell = subshell;
      this.captured = captured;
    }

    /** Adds to the output. Where two paths print different texts, it is unknown. */
    void print(Value value, Guard in, Branching branching) {
      output = new Branching(~printed, branching.bySystem()).assign(output, value, in);
      printed |= in.systems();
    }
  }

  private final Functions functions = new Functions();
  private final Fallbacks fallbacks = new Fallbacks(functions);
  private final Expansions expansions = new Expansions(this);
  private final Conditions conditions = new Conditions(expansions);
  private final Steps steps = new Steps(this, functions, fallbacks, expansions);

  private Frame frame = new Frame(functions.main(), false, false);
  private Branching branching = Branching.NONE;
  private Status last = Status.UNKNOWN;
  private @Nullable Command fork;
  private int leaves;
  private int depth;

  /** What holds before the last command of the sequence that was walked last. */
  private Guard settled = Guard.OPEN;

  /** Reads a script, and gives what was learnt of its simple commands. */
  static Steps over(Command.Sequence script) {
    Walk walk = new Walk();
    walk.sequence(script, Guard.OPEN);
    Guard rest = walk.settled;
    for (Function next; (next = walk.functions.nextUnread()) != null; ) {
      walk.read(next, Branching.OTHER);
    }
    walk.functions.resolve(rest);
    return walk.steps;
  }

  Frame frame() {
    return frame;
  }

  Branching branching() {
    return branching;
  }

  /** The innermost if or case around the command being walked. */
  @Nullable Command fork() {
    return fork;
  }

  Status lastStatus() {
    return last;
  }

  /** Notes an exit, return, break or continue. */
  Status leave() {
    leaves++;
    return Status.NEVER;
  }

  /** Walks a command substitution, and gives its value. */
  Value capture(Command.Sequence body, Guard in) {
    Frame inner = new Frame(frame.function, true, true);
    Status before = last;
    Status status = within(inner, body, in, Branching.NONE);
    last = before;
    steps.substituted(status);
    return inner.output.probing(status.after());
  }

  /** Walks the bodies of a function that have not been walked yet. */
  void read(Function function, Branching around) {
    while (depth < DEEPEST_CALL && !function.unread.isEmpty()) {
      Functions.Body body = function.unread.remove();
      Frame inner = new Frame(function, false, false);
      inner.output = function.output;
      Status status = within(inner, body.command(), body.guard(), around);
      function.status = function.status.join(status);
      function.output = inner.output;
      function.defined |= body.guard().systems();
    }
  }

  private Status within(Frame inner, Command body, Guard in, Branching around) {
    Frame outer = frame;
    int leavesBefore = leaves;
    frame = inner;
    Status status = branch(body, in, around).join(inner.returned);
    frame = outer;
    leaves = leavesBefore;
    return status;
  }

  private Status branch(Command body, Guard in, Branching kind) {
    Branching outer = branching;
    branching = kind;
    Status status = run(body, in);
    branching = outer;
    return status;
  }

  private Status run(Command command, Guard in) {
    depth++;
    Status status = dispatch(command, in);
    depth--;
    last = status;
    return status;
  }

  private Status dispatch(Command command, Guard in) {
    if (command instanceof Command.Simple simple) {
      return steps.run(simple, in, Steps.Input.NONE);
    } else if (command instanceof Command.Sequence sequence) {
      return sequence(sequence, in);
    } else if (command instanceof Command.AndOr chain) {
      return chain(chain, in);
    } else if (command instanceof Command.Pipeline pipeline) {
      return pipeline(pipeline, in);
    } else if (command instanceof Command.If || command instanceof Command.Case) {
      Command outer = fork;
      fork = command;
      Status status =
          command instanceof Command.If conditional
              ? conditional(conditional, in)
              : choice((Command.Case) command, in);
      fork = outer;
      return status;
    } else if (command instanceof Command.Conditional test) {
      return conditions.of(test.condition(), in).under(in);
    } else if (command instanceof Command.Calculation calculation) {
      expansions.of(calculation.expression().parts(), in);
      return conditions.of(calculation.expression()).under(in);
    } else if (command instanceof Command.Group group) {
      return run(group.body(), in);
    } else if (command instanceof Command.Subshell subshell) {
      return subshell(subshell.body(), in);
    } else if (command instanceof Command.Redirected redirected) {
      steps.expand(redirected.redirects(), in);
      List<Redirect> outer = frame.redirects;
      frame.redirects = redirected.redirects();
      Status status = run(redirected.command(), in);
      frame.redirects = outer;
      return status;
    } else if (command instanceof Command.Definition definition) {
      functions.define(definition, in);
    } else if (command instanceof Command.Background background) {
      subshell(background.command(), in);
    } else {
      loop(command, in);
    }
    return Status.either(in);
  }

  private Status subshell(Command body, Guard in) {
    Frame inner = new Frame(frame.function, true, frame.captured);
    inner.redirects = frame.redirects;
    Status status = within(inner, body, in, branching);
    if (inner.printed != 0) {
      frame.print(inner.output, in, branching);
    }
    return status;
  }

  private Status sequence(Command.Sequence sequence, Guard start) {
    Branching outer = branching;
    Status status = Status.either(start);
    Guard in = start;
    Guard beforeLast = start;
    boolean ended = false;
    boolean mayLeave = false;
    List<Command> commands = sequence.commands();
    for (int i = 0; i < commands.size(); i++) {
      int leavesBefore = leaves;
      beforeLast = in;
      status = run(commands.get(i), in);
      if (i > 0) {
        fallbacks.inSequence(commands.get(i - 1), commands.get(i), mayLeave);
      }
      mayLeave = leaves != leavesBefore;
      Guard after = status.after();
      if (after.systems() == 0) {
        // Code after an exit is judged like the code before it, not passed over.
        ended = true;
      } else {
        // A test speaks for what follows only if a wrong answer leaves.
        in = mayLeave ? after : in;
        if (in.systems() != beforeLast.systems() && frame.function != functions.main()) {
          branching = new Branching(Systems.ALL, true);
        }
      }
    }
    branching = outer;
    settled = beforeLast;
    return ended ? Status.NEVER : status;
  }

  private Status chain(Command.AndOr chain, Guard in) {
    List<Command> commands = chain.commands();
    Status status = run(commands.get(0), in);
    for (int i = 1; i < commands.size(); i++) {
      boolean and = chain.connectors().get(i - 1) == Command.Connector.AND;
      Status next =
          branch(
              commands.get(i),
              and ? status.ok() : status.failed(),
              Branching.on(and ? status : status.not()));
      if (and) {
        status = new Status(next.ok(), status.failed().or(next.failed()));
      } else {
        status = new Status(status.ok().or(next.ok()), next.failed());
        fallbacks.inChain(chain, i, frame.captured);
      }
    }
    return status;
  }

  private Status pipeline(Command.Pipeline pipeline, Guard in) {
    List<Command> commands = pipeline.commands();
    Status status = Status.either(in);
    if (commands.size() == 1) {
      status = run(commands.get(0), in);
    } else {
      Value before = frame.output;
      int printed = frame.printed;
      Value piped = Value.UNKNOWN;
      Guard probes = in;
      for (int i = 0; i < commands.size(); i++) {
        frame.output = Value.EMPTY;
        frame.printed = 0;
        if (commands.get(i) instanceof Command.Simple simple) {
          status = steps.run(simple, in, new Steps.Input(piped, Probes.isTrial(commands, i)));
        } else {
          status = subshell(commands.get(i), in);
        }
        piped = frame.output;
        probes = probes.or(status.after());
      }
      frame.output = before;
      frame.printed = printed;
      frame.print(piped, in, branching);
      status = status.after().systems() == 0 ? Status.either(probes) : status.under(probes);
    }
    return pipeline.negated() ? status.not() : status;
  }

  private Status conditional(Command.If conditional, Guard start) {
    Status status = Status.NEVER;
    Guard in = start;
    Branching otherwise = branching;
    List<Command.Branch> branches = conditional.branches();
    for (int i = 0; i < branches.size(); i++) {
      Status test = branch(branches.get(i).condition(), in, otherwise);
      status = status.join(branch(branches.get(i).body(), test.ok(), Branching.on(test)));
      otherwise = Branching.on(test.not());
      in = test.failed();
    }
    status = status.join(branch(conditional.otherwise(), in, otherwise));
    fallbacks.inConditional(conditional, frame.captured);
    return status;
  }

  private Status choice(Command.Case choice, Guard start) {
    Value subject = expansions.of(choice.subject(), start);
    Status status = Status.NEVER;
    Guard unmatched = start;
    Guard fallen = Guard.CLOSED;
    int taken = 0;
    boolean bySystem = false;
    for (Command.Arm arm : choice.arms()) {
      expansions.all(arm.patterns(), start);
      Status test = Status.FALSE;
      for (Word pattern : arm.patterns()) {
        if (pattern.literal().orElse("").equals("*")) {
          test = Status.TRUE.under(subject.probes());
        } else {
          Status one = Conditions.matches(choice.subject(), subject, pattern);
          bySystem |= one.tellsSystems();
          test = test.or(one);
        }
      }
      Branching kind = new Branching(bySystem ? ~taken & ~test.failed().systems() : 0, bySystem);
      taken |= test.ok().systems();
      Status result = branch(arm.body(), unmatched.and(test.ok()).or(fallen), kind);
      status = status.join(result);
      fallen = arm.fallsThrough() ? result.after() : Guard.CLOSED;
      unmatched = arm.fallsThrough() ? unmatched : unmatched.and(test.failed());
    }
    return status.join(new Status(unmatched, Guard.CLOSED));
  }

  private void loop(Command loop, Guard in) {
    int leavesBefore = leaves;
    if (loop instanceof Command.While repeated) {
      Status test = branch(repeated.condition(), in, Branching.OTHER);
      branch(repeated.body(), repeated.until() ? test.failed() : test.ok(), Branching.OTHER);
    } else if (loop instanceof Command.For each) {
      expansions.all(each.words().orElse(List.of()), in);
      expansions.replace(each.variable().prefix(), Value.UNKNOWN);
      branch(each.body(), in, Branching.OTHER);
    } else if (loop instanceof Command.ArithmeticFor counted) {
      expansions.of(counted.header().parts(), in);
      branch(counted.body(), in, Branching.OTHER);
    }
    leaves = leavesBefore;
  }
}
