package dev.argwise.flow;

import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Word;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the builtins do to variables and to the flow of control. */
final class Builtins {
  private Builtins() {}

  /** The states after the command, or null if it is none of the builtins that matter here. */
  static @Nullable Branches run(
      Walk walk, Command.Simple command, List<Argument> words, @Nullable Invocation reading) {
    String name = words.get(0).text();
    List<Argument> arguments = words.subList(1, words.size());
    switch (name) {
      case "[" -> {
        return walk.guards.test(
            arguments.subList(0, Math.max(0, arguments.size() - 1)), walk.state);
      }
      case "test" -> {
        return walk.guards.test(arguments, walk.state);
      }
      case "expr" -> {
        walk.print(walk.expansions.opaque(Start.UNKNOWN, "the output of expr", command));
        return walk.guards.expr(arguments, walk.state);
      }
      case ":", "true" -> {
        return Branches.succeeded(walk.state);
      }
      case "false" -> {
        return Branches.succeeded(walk.state).negated();
      }
      case ".", "source" -> {
        Optional<Unit> file = walk.program.sourcedBy(command);
        if (file.isPresent()) {
          boolean own = arguments.size() > 1 && !arguments.get(0).is("--");
          return Summary.call(
              walk,
              file.get(),
              own
                  ? Optional.of(
                      new Arguments(
                          walk, arguments.subList(1, arguments.size()), "the sourced file"))
                  : Optional.empty());
        }
      }
      case "return" -> leave(walk, arguments);
      case "break", "continue" -> {
        int levels =
            arguments.isEmpty() ? 1 : Math.max(1, Parameters.number(arguments.get(0).text()));
        walk.state =
            walk.jumps.jump(walk.state, levels, name.equals("break"))
                ? walk.state.dead()
                : walk.state;
      }
      case "shift" ->
          walk.state =
              Arguments.shift(
                  walk.state,
                  arguments.isEmpty()
                      ? 1
                      : arguments.get(0).literal()
                          ? Parameters.number(arguments.get(0).text())
                          : -1);
      case "set" -> set(walk, command, reading);
      case "local", "export", "readonly", "declare", "typeset" ->
          declare(walk, name, arguments, command.words().get(0).start() == words.get(0).start());
      case "unset" -> unset(walk, arguments);
      case "read", "mapfile", "readarray" -> read(walk, name, reading);
      case "getopts" -> getopts(walk, command, arguments);
      case "eval" -> forget(walk, arguments);
      case "printf" -> {
        Optional<String> variable = reading == null ? Optional.empty() : reading.argumentOf("-v");
        if (reading == null || variable.isEmpty()) {
          return null;
        }
        walk.expansions.store(variable.get(), Outputs.printf(walk, reading), command, -1);
      }
      default -> {
        if (!exits(name, arguments)) {
          return null;
        }
        walk.state = walk.state.dead();
      }
    }
    return Branches.both(walk.state);
  }

  /** Whether a set command turns a shell option on or off, if it does either. */
  static Optional<Boolean> sets(List<Word> words, char letter, String name) {
    Optional<Boolean> result = Optional.empty();
    for (int i = 1; i < words.size(); i++) {
      String text = words.get(i).prefix();
      if (text.equals("--") || !(text.startsWith("-") || text.startsWith("+"))) {
        break;
      }
      boolean named =
          text.endsWith("o") && i + 1 < words.size() && words.get(++i).prefix().equals(name);
      result = named || text.indexOf(letter) > 0 ? Optional.of(text.startsWith("-")) : result;
    }
    return result;
  }

  /**
   * Besides exit, the usual names of a function that exits, for when its definition is elsewhere.
   */
  private static boolean exits(String name, List<Argument> arguments) {
    return switch (name) {
      case "exit", "die", "fatal", "abort", "bail", "panic", "usage", "fail", "error" -> true;
      case "exec" -> !arguments.isEmpty();
      default ->
          name.endsWith("_die")
              || name.endsWith("_fatal")
              || name.endsWith("_exit")
              || name.startsWith("exit_")
              || name.startsWith("die_");
    };
  }

  private static void leave(Walk walk, List<Argument> arguments) {
    Branches status = Branches.both(walk.state);
    if (!arguments.isEmpty() && arguments.get(0).literal()) {
      status =
          arguments.get(0).is("0")
              ? Branches.succeeded(walk.state)
              : Branches.succeeded(walk.state).negated();
    }
    walk.jumps.returns(status);
    walk.state = walk.state.dead();
  }

  private static void set(Walk walk, Command.Simple command, @Nullable Invocation reading) {
    Optional<Boolean> noglob = sets(command.words(), 'f', "noglob");
    if (noglob.isPresent()) {
      walk.state =
          walk.state.with(
              Variables.NOGLOB, noglob.get() ? walk.analysis.plain : walk.analysis.empty);
    }
    if (reading != null) {
      List<Argument> operands = reading.operandWords();
      if (!operands.isEmpty() || reading.first(Token.Kind.DELIMITER) < reading.tokens().size()) {
        walk.state =
            new Arguments(
                    walk,
                    !operands.isEmpty() && operands.get(0).is("-")
                        ? operands.subList(1, operands.size())
                        : operands,
                    "")
                .setIn(walk.state);
      }
    }
  }

  /**
   * Declares variables.
   *
   * @param fresh whether the words have yet to be expanded; after a wrapper they have been
   */
  private static void declare(Walk walk, String builtin, List<Argument> arguments, boolean fresh) {
    String flags = "";
    for (Argument argument : arguments) {
      Assignment assignment = Declarations.assignment(argument.word()).orElse(null);
      String name = argument.text().substring(0, Declarations.nameLength(argument.text()));
      flags =
          argument.text().startsWith("-") && flags.length() < 20 ? flags + argument.text() : flags;
      boolean known = assignment != null && (fresh || argument.literal());
      if (known) {
        walk.expansions.assign(Objects.requireNonNull(assignment));
      } else if (fresh) {
        walk.expansions.argument(argument.word());
      }
      if (name.isEmpty()
          || flags.indexOf('f') >= 0
          || flags.indexOf('F') >= 0
          || flags.indexOf('p') >= 0) {
        continue;
      }
      int variable = walk.analysis.variables.number(name);
      boolean local =
          walk.unit.function
              && !builtin.equals("export")
              && !builtin.equals("readonly")
              && flags.indexOf('g') < 0;
      if (local) {
        walk.unit.locals.add(variable);
      }
      if (flags.indexOf('i') >= 0) {
        walk.state = walk.state.with(variable, walk.analysis.plain);
      } else if ((flags.indexOf('n') >= 0 && !builtin.equals("export"))
          || (!known && !argument.is(name))) {
        walk.expansions.store(
            name,
            walk.expansions.opaque(Start.UNKNOWN, "an indirect assignment", argument),
            argument,
            -1);
      } else if (!known && (local || flags.indexOf('a') >= 0)) {
        walk.state = walk.state.with(variable, walk.analysis.empty);
      }
    }
  }

  private static void unset(Walk walk, List<Argument> arguments) {
    for (Argument argument : arguments) {
      if (argument.is("-f")) {
        return;
      }
      if (argument.literal()
          && !argument.is("")
          && Declarations.nameLength(argument.text()) == argument.text().length()) {
        walk.state =
            walk.state.with(walk.analysis.variables.number(argument.text()), walk.analysis.empty);
      }
    }
  }

  private static void read(Walk walk, String builtin, @Nullable Invocation reading) {
    if (reading == null) {
      return;
    }
    Cell line =
        reading.has("-u")
            ? walk.expansions.opaque(Start.OUTSIDE, "another file descriptor", reading.name())
            : walk.state.get(Variables.INPUT).apply(Cell.Kind.ANY_FIELD).apply(Cell.Kind.SINGLE);
    List<Argument> names = reading.operandWords();
    Optional<String> array = reading.argumentOf("-a");
    if (array.isPresent() || names.isEmpty()) {
      walk.expansions.store(
          array.orElse(builtin.equals("read") ? "REPLY" : "MAPFILE"), line, reading.name(), -1);
    }
    for (int i = 0; i < names.size(); i++) {
      walk.expansions.store(
          names.get(i).text(), i == 0 ? line : line.apply(Cell.Kind.TAIL), names.get(i), -1);
    }
  }

  private static void getopts(Walk walk, Command.Simple command, List<Argument> arguments) {
    walk.state =
        walk.state.with(
            walk.analysis.variables.number("OPTARG"),
            Cell.opaque(Start.OUTSIDE, Trail.origin("an option-argument (OPTARG)")));
    if (arguments.size() > 1) {
      walk.expansions.store(arguments.get(1).text(), walk.analysis.plain, command, -1);
    }
  }

  /** Code that is built at run time cannot be read, but it often shows which variable it sets. */
  private static void forget(Walk walk, List<Argument> arguments) {
    String code = arguments.isEmpty() ? "" : arguments.get(0).text();
    int length = Declarations.nameLength(code);
    if (length > 0 && code.startsWith("=", length)) {
      walk.expansions.store(
          code.substring(0, length),
          walk.expansions.opaque(Start.UNKNOWN, "eval", arguments.get(0)),
          arguments.get(0),
          -1);
    }
  }
}
