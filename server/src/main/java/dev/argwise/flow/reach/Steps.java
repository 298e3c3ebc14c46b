package dev.argwise.flow.reach;

import dev.argwise.flow.reach.Functions.Function;
import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each simple command does to a {@link Walk}, and where the walk found it. */
final class Steps {
  /** A command's standard input, and whether its pipeline suggests a trial. */
  record Input(Value value, boolean trial) {
    static final Input NONE = new Input(Value.UNKNOWN, false);
  }

  /** What holds at a command, counted from the start of its function. */
  private record Place(Function function, Guard guard, @Nullable Command fork) {}

  private static final Set<String> FILTERS = Set.of("tr", "cut", "sed", "awk", "head", "tail");

  private final IdentityHashMap<Command.Simple, Place> places = new IdentityHashMap<>();
  private final Map<String, Status> guesses = new HashMap<>();
  private final Walk walk;
  private final Functions functions;
  private final Fallbacks fallbacks;
  private final Expansions expansions;

  /** What an alias for gsed, or GNU's tools in PATH, changes for the whole script. */
  private Guard throughout = Guard.OPEN;

  private Status substituted = Status.UNKNOWN;

  Steps(Walk walk, Functions functions, Fallbacks fallbacks, Expansions expansions) {
    this.walk = walk;
    this.functions = functions;
    this.fallbacks = fallbacks;
    this.expansions = expansions;
  }

  /** The reach of a command, once the walk has ended. */
  Reach reach(Command.Simple command) {
    Place place = places.get(command);
    if (place == null) {
      return Reach.EVERYWHERE;
    }
    Guard guard = place.guard().and(place.function().entry).and(throughout);
    boolean coped = fallbacks.copes(command) || place.function().isFallback(fallbacks);
    int systems = guard.systems();
    for (int i = 0; i < command.words().size(); i++) {
      String word = command.words().get(i).prefix();
      // Any word may name the utility, behind sudo, xargs or find -exec.
      coped |= !guard.probed().isEmpty() && guard.probed().contains(Commands.baseName(word));
      if ((word.startsWith("/proc/") || word.startsWith("/sys/"))
          && (systems & Systems.LINUX) != 0) {
        systems &= Systems.LINUX | Systems.UNNAMED;
      }
    }
    return new Reach(systems, coped, guard.lookedUp(), place.fork());
  }

  /** Notes the status of a command substitution, which becomes that of a bare assignment. */
  void substituted(Status status) {
    substituted = status;
  }

  /** Walks the words of redirections, and gives the value of a here-string among them. */
  Value expand(List<Redirect> redirects, Guard in) {
    Value input = Value.UNKNOWN;
    for (Redirect redirect : redirects) {
      Value target = expansions.of(redirect.target(), in);
      input = redirect.operator().equals("<<<") ? target : input;
      if (redirect.hereDocument().isPresent()) {
        expansions.of(redirect.hereDocument().get(), in);
      }
    }
    return input;
  }

  Status run(Command.Simple command, Guard in, Input piped) {
    Function owner = walk.frame().function;
    places.put(command, new Place(owner, in, walk.fork()));
    owner.commands++;
    owner.asks |= Fallbacks.isQuestion(command);
    substituted = Status.TRUE;
    for (Assignment assignment : command.assignments()) {
      Value value = expansions.of(assignment.value(), in);
      if (command.words().isEmpty()) {
        Value whole = expansions.whole(assignment.value(), 0, value);
        assign(assignment.name(), assignment.value(), assignment.append() ? value : whole, in);
      }
    }
    if (command.words().isEmpty()) {
      Status status = substituted.after().systems() == 0 ? Status.UNKNOWN : substituted;
      expand(command.redirects(), in);
      return command.redirects().isEmpty() ? status.under(in) : Status.either(in);
    }
    List<Value> values = new ArrayList<>(command.words().size());
    for (Word word : command.words()) {
      values.add(expansions.of(word, in));
      functions.use(owner, word.prefix(), in);
    }
    Value redirected = expand(command.redirects(), in);
    Input input = redirected.kind() == Value.Kind.PLAIN ? piped : new Input(redirected, false);
    Function function = functions.find(Commands.word(command, 0));
    Status status =
        function != null ? call(function, command, in) : utility(command, values, in, input);
    if (Probes.isLookUp(command)) {
      for (int i = 1; i < command.words().size(); i++) {
        status = status.and(Probes.lookUp(Commands.word(command, i)));
      }
    }
    return status.under(in);
  }

  private void assign(String name, Word word, Value value, Guard in) {
    expansions.assign(name, value, in, walk.branching());
    if (name.equals("PATH") && Expansions.mentions(word.parts(), "gnubin")) {
      throughout = throughout.on(throughout.systems() & ~Systems.MACOS);
    }
  }

  private Status call(Function function, Command.Simple command, Guard in) {
    function.callers.add(command);
    walk.read(
        function, walk.branching().certain() == Systems.ALL ? Branching.NONE : Branching.OTHER);
    if (function.defined == 0) {
      return Status.UNKNOWN;
    }
    if (function.output.kind() != Value.Kind.PLAIN || walk.frame().captured) {
      print(function.output, in);
    }
    // Where no definition has run, the name is that of a utility.
    Status status = function.status.join(Status.either(Guard.of(Systems.ALL & ~function.defined)));
    if (function.exits) {
      walk.leave();
    }
    return status;
  }

  private Status utility(Command.Simple command, List<Value> values, Guard in, Input input) {
    String name = Commands.name(command);
    int count = command.words().size();
    switch (name) {
      case "" -> {
        return count == 1 ? values.get(0).isTrue() : unknown(command, name, in, input);
      }
      case "[", "test" -> {
        return Conditions.ofTest(command.words(), values);
      }
      case "true", ":" -> {
        return Status.TRUE;
      }
      case "false" -> {
        return Status.FALSE;
      }
      case "exit", "return" -> {
        return leave(command, name.equals("return"), in);
      }
      case "break", "continue" -> {
        return walk.leave();
      }
      case "exec" -> {
        return count > 1 ? leave(command, false, in) : Status.UNKNOWN;
      }
      case "echo", "printf" -> {
        if (!Commands.writesToErrors(command)) {
          print(expansions.whole(command.words().get(count - 1), 0, values.get(count - 1)), in);
        }
        return command.redirects().isEmpty() ? Status.TRUE : Status.UNKNOWN;
      }
      case "export", "local", "readonly", "declare", "typeset" -> {
        declare(command, values, in);
        return Commands.word(command, 1).startsWith("-") ? Status.UNKNOWN : Status.TRUE;
      }
      case "read", "getopts", "unset" -> {
        for (int i = 1; i < count; i++) {
          expansions.replace(Commands.word(command, i), input.value().blurredWith(Value.UNKNOWN));
        }
      }
      case "expr" -> print(values.get(Math.min(2, count - 1)).blurredWith(Value.UNKNOWN), in);
      case "alias" -> alias(Commands.word(command, 1));
      case "uname" -> print(namesSystem(command) ? Value.SYSTEM_NAME : Value.UNKNOWN, in);
      default -> {
        return unknown(command, name, in, input);
      }
    }
    return Status.UNKNOWN;
  }

  private Status unknown(Command.Simple command, String name, Guard in, Input input) {
    Status status = guesses.get(name);
    if (status == null) {
      status = guess(name);
      guesses.put(name, status);
    }
    if (status.after().systems() == 0) {
      return leave(command, false, in);
    }
    if (!name.isEmpty() && Probes.isProbe(command, walk.frame().redirects, input.trial())) {
      fallbacks.addProbe(command);
      status = status.under(Guard.probing(Probes.withoutGnuPrefix(name)));
    }
    if (name.endsWith("grep")) {
      status = status.under(input.value().probes());
      Status found = grep(command, input.value());
      if (found.tellsSystems()) {
        print(Value.flag(found, "1", ""), in);
        return found;
      }
    }
    boolean filter = FILTERS.contains(name);
    Value output = filter ? input.value().blurredWith(Value.UNKNOWN) : Value.UNKNOWN;
    print(output.probing(status.after()).probing(input.value().probes()), in);
    return status;
  }

  /** What the name of a command suggests about its status. */
  private static Status guess(String name) {
    return Commands.soundsFatal(name)
        ? Status.NEVER
        : SystemNames.guessPredicate(name)
            .and(new Status(SystemNames.hasProgram(name).ok(), Guard.CLOSED));
  }

  private Status grep(Command.Simple command, Value input) {
    Status found = null;
    boolean inverted = false;
    for (int i = 1; i < command.words().size(); i++) {
      String word = Commands.word(command, i);
      if (word.startsWith("-")) {
        inverted |= !word.startsWith("--") && word.contains("v");
      } else if (found == null || Commands.word(command, i - 1).equals("-e")) {
        Status one = word.isEmpty() ? Status.UNKNOWN : Conditions.finds(input, word);
        found = found == null ? one : found.or(one);
      } else {
        return new Status(SystemNames.hasFile(word).ok(), Guard.OPEN);
      }
    }
    return found == null ? Status.UNKNOWN : inverted ? found.not() : found;
  }

  private Status leave(Command.Simple command, boolean returns, Guard in) {
    Walk.Frame frame = walk.frame();
    if (returns || frame.subshell) {
      String code = Commands.word(command, 1);
      Status status = code.equals("0") ? Status.TRUE : Status.FALSE;
      if (code.isEmpty()) {
        Word last = command.words().get(command.words().size() - 1);
        boolean passesOn = command.words().size() == 1 || Expansions.isStatus(last);
        status = passesOn ? walk.lastStatus() : Status.UNKNOWN;
      }
      frame.returned = frame.returned.join(status.under(in));
    } else {
      frame.function.exits = true;
    }
    return walk.leave();
  }

  private void print(Value value, Guard in) {
    walk.frame().print(value, in, walk.branching());
  }

  private void declare(Command.Simple command, List<Value> values, Guard in) {
    for (int i = 1; i < command.words().size(); i++) {
      Word word = command.words().get(i);
      int equals = word.prefix().indexOf('=');
      if (equals > 0) {
        Value value = expansions.whole(word, equals + 1, values.get(i));
        assign(word.prefix().substring(0, equals), word, value, in);
      }
    }
  }

  private void alias(String definition) {
    int equals = definition.indexOf('=');
    String name = definition.substring(0, Math.max(equals, 0));
    String program = Commands.baseName(definition.substring(equals + 1));
    if (!program.equals(name) && Probes.withoutGnuPrefix(program).equals(name)) {
      throughout = throughout.and(Guard.probing(name));
    }
  }

  private static boolean namesSystem(Command.Simple uname) {
    String option = Commands.word(uname, 1);
    if (option.startsWith("--")) {
      return List.of("--kernel-name", "--operating-system", "--all").contains(option);
    }
    return uname.words().size() == 1
        || option.contains("s")
        || option.contains("o")
        || option.contains("a");
  }
}
