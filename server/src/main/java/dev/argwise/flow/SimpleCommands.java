package dev.argwise.flow;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Role;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a simple command: a function, a builtin, or a utility and whatever that runs in turn. */
final class SimpleCommands {
  private static final int MOST_WRAPPERS = 12;

  private final Walk walk;

  SimpleCommands(Walk walk) {
    this.walk = walk;
  }

  Branches run(Command.Simple command) {
    List<Argument> words = new ArrayList<>(command.words().size());
    for (Word word : command.words()) {
      // The operands of a declaration are expanded as assignments.
      boolean declared =
          !words.isEmpty()
              && words.get(0).literal()
              && Declarations.isDeclaration(words.get(0).text())
              && !isFunction(words.get(0));
      words.add(declared ? Argument.of(word) : walk.expansions.argument(word));
    }
    Redirections.Streams streams = walk.redirections.open(command.redirects());
    State before = walk.state;
    for (Assignment assignment : command.assignments()) {
      walk.expansions.assign(assignment);
    }
    if (words.isEmpty()) {
      if (streams.input() != null && command.assignments().isEmpty()) {
        walk.print(walk.state.get(Variables.INPUT));
      }
      return walk.redirections.close(streams, Branches.both(walk.state));
    }
    Branches after = invoke(command, words, true, null, 0);
    for (Assignment assignment : command.assignments()) {
      int variable = walk.analysis.variables.number(assignment.name());
      after = after.with(variable, before.get(variable));
    }
    Branches closed = walk.redirections.close(streams, after);
    boolean lasting = words.size() == 1 && words.get(0).is("exec") && streams.input() != null;
    return lasting ? closed.with(Variables.INPUT, before.get(Variables.INPUT)) : closed;
  }

  private boolean isFunction(Argument name) {
    return name.literal()
        && walk.embedding.seesFunctions()
        && !walk.program.functions(name.text()).isEmpty();
  }

  /**
   * Runs the command that some words make.
   *
   * @param inShell whether the shell itself runs it, so that it can be a builtin
   * @param wrappers how many wrappers stand before it; they pass the functions by
   */
  private Branches invoke(
      Command.Simple command,
      List<Argument> words,
      boolean inShell,
      @Nullable Call wrapper,
      int wrappers) {
    Argument name = words.get(0);
    if (wrappers == 0 && isFunction(name)) {
      record(command, words, wrapper, null, null);
      return callFunction(name.text(), words.subList(1, words.size()));
    }
    CommandLine line =
        walk.analysis
            .reader
            .lookUp(
                words,
                inShell ? Optional.of(walk.embedding.dialect()) : Optional.empty(),
                walk.redirections.fed())
            .orElse(null);
    Invocation reading = line == null ? null : line.intended(Call.FIRST_GUESS).orElse(null);
    Call call = record(command, words, wrapper, line, reading);
    while (line != null && reading != null && line.utility().subcommands()) {
      line = walk.analysis.reader.subcommand(line, reading).orElse(null);
      reading = line == null ? null : line.intended(Call.FIRST_GUESS).orElse(null);
      if (reading != null) {
        call = record(command, words, wrapper, line, reading);
      }
    }
    if (reading != null && wrappers < MOST_WRAPPERS) {
      Branches nested = runNested(call, reading, inShell, wrappers);
      if (nested != null) {
        return nested;
      }
    }
    Branches builtin =
        inShell && name.literal() ? Builtins.run(walk, command, words, reading) : null;
    if (builtin != null) {
      return builtin;
    }
    if (walk.capturing) {
      Outputs.print(walk, name, reading);
    }
    for (Redirect redirect : command.redirects()) {
      if (redirect.operator().equals("<<<") && command.words().size() > 1) {
        return walk.guards.grep(redirect.target(), command, walk.state);
      }
    }
    return Branches.both(walk.state);
  }

  private Call record(
      Command.Simple command,
      List<Argument> words,
      @Nullable Call wrapper,
      @Nullable CommandLine line,
      @Nullable Invocation reading) {
    walk.analysis.budget.hold(Budget.COMMAND + (wrapper == null ? 0 : words.size()));
    Call call = new Call(walk, command, words, wrapper, reading == null ? null : line, reading);
    walk.analysis.calls.add(call);
    return call;
  }

  private Branches callFunction(String name, List<Argument> words) {
    walk.analysis.budget.hold(Budget.CALL);
    Optional<Arguments> arguments = Optional.of(new Arguments(walk, words, name));
    State before = walk.state;
    List<Branches> ends = new ArrayList<>(1);
    for (Unit definition : walk.program.functions(name)) {
      walk.state = before;
      ends.add(Summary.call(walk, definition, arguments));
    }
    return Branches.anyOf(ends);
  }

  /** Runs the code or the commands among a utility's arguments; null if that is not all it does. */
  private @Nullable Branches runNested(
      Call call, Invocation reading, boolean inShell, int wrappers) {
    Command.Simple command = call.command();
    Branches evaluated = EmbeddedCode.run(walk, command, reading);
    List<List<Argument>> commands = reading.commands();
    if (evaluated != null || commands.isEmpty()) {
      return evaluated;
    }
    String wrapper = reading.utility().name();
    if (inShell
        && (wrapper.equals("command") || wrapper.equals("builtin") || wrapper.equals("time"))) {
      return invoke(
          command,
          commands.get(0),
          true,
          call,
          wrapper.equals("time") && isFunction(commands.get(0).get(0)) ? 0 : wrappers + 1);
    }
    State before = walk.state;
    for (Token token : reading.tokens()) {
      if (token.role() == Role.ASSIGNMENT && token.argument().literal()) {
        Optional<Assignment> assignment = Declarations.assignment(token.argument().word());
        if (assignment.isPresent()) {
          walk.expansions.assign(assignment.get());
        }
      }
    }
    for (List<Argument> words : commands) {
      walk.state =
          invoke(
                  command,
                  wrapper.equals("xargs") ? fed(words, reading) : words,
                  false,
                  call,
                  wrappers + 1)
              .either();
    }
    if (reading.grammar().style() == Grammar.Style.FIND) {
      walk.state = before;
      return null;
    }
    walk.state =
        walk.capturing ? before.with(Variables.OUTPUT, walk.state.get(Variables.OUTPUT)) : before;
    return Branches.both(wrapper.equals("exec") ? walk.state.dead() : walk.state);
  }

  /** The words of the command that xargs runs, with its input at their end or for a placeholder. */
  private List<Argument> fed(List<Argument> words, Invocation xargs) {
    Cell input =
        xargs.has("-a")
            ? walk.redirections.contentOf(xargs.name().word())
            : walk.state.get(Variables.INPUT);
    Cell item =
        input
            .apply(Cell.Kind.ANY_FIELD)
            .apply(Cell.Kind.SINGLE)
            .stored(new Cell.Step("the input of xargs", walk.place(xargs.name()), -1));
    String placeholder =
        xargs
            .argumentOf("-I")
            .orElse(
                xargs
                    .argumentOf("-J")
                    .orElse(xargs.has("-i") ? xargs.argumentOf("-i").orElse("{}") : ""));
    List<Argument> result = new ArrayList<>(words);
    if (placeholder.isEmpty()) {
      Argument appended = Argument.appendedAt(words.get(words.size() - 1).end());
      walk.analysis.cells.put(appended.word(), item);
      result.add(appended);
      return result;
    }
    for (int i = 1; i < result.size(); i++) {
      Argument word = result.get(i);
      if (word.text().startsWith(placeholder)) {
        walk.analysis.cells.put(word.word(), item);
        result.set(i, new Argument(word.word(), "", false, Argument.Holds.OPERAND));
      }
    }
    return result;
  }
}
