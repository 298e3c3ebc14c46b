package dev.argwise.flow.walk;

import dev.argwise.flow.command.Site;
import dev.argwise.flow.command.Words;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Returned;
import dev.argwise.flow.graph.Scope;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Variables;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command of a function that has "$@" among its words, and so is judged at each call with the
 * words of that call.
 *
 * @param index where "$@" stands among the words
 * @param first what $1 is at the command
 */
record Forwarding(Site site, int index, Cell first) {
  private static final int MOST = 3;

  /** Notes the command if it can be one that the words are meant for. */
  static void note(Walk walk, Site site) {
    if (!walk.unit.function || walk.unit.forwardings.size() == MOST || walk.embedding.depth() > 0) {
      return;
    }
    for (int i = 0; i < site.words.size(); i++) {
      Argument word = site.words.get(i);
      if (!word.literal() && Words.isAllArguments(word.word()) && !word.indirect()) {
        CommandLine line = site.line();
        boolean builtin =
            line != null && !line.utility().builtins().isEmpty() && !line.utility().runs();
        if (line == null ? !site.words.get(0).literal() : !builtin) {
          walk.unit.forwardings.add(new Forwarding(site, i, walk.state.get(Variables.argument(1))));
        }
        return;
      }
    }
  }

  /** Runs the command with the words of one call, and returns what it prints, if they are known. */
  @Nullable Cell run(Walk walk, Site caller, Unit callee, Arguments arguments) {
    List<Argument> handed =
        Scope.Entry.outsideLoops(first) instanceof Scope.Entry entry
                && entry.scope == callee.scope
                && Variables.position(entry.variable) > 0
            ? arguments.wordsFrom(Variables.position(entry.variable))
            : null;
    if (handed == null || handed.isEmpty()) {
      return null;
    }
    Word use = caller.position.command().words().get(0);
    List<Argument> words = new ArrayList<>();
    for (int i = 0; i < site.words.size(); i++) {
      Argument word = site.words.get(i);
      if (i == index) {
        words.addAll(handed);
      } else {
        words.add(word.broughtInBy(use, Returned.of(site.cellOf(word), callee.scope, arguments)));
      }
    }
    State inner = site.position.state();
    State before = walk.state;
    walk.state =
        before.withOutput(Cell.EMPTY).passing(Returned.of(inner.route(), callee.scope, arguments));
    Cell input = inner.input();
    if (input != null) {
      walk.state = walk.state.with(Variables.INPUT, Returned.of(input, callee.scope, arguments));
    }
    caller.markAsForwarded();
    Cell printed = walk.simpleCommands.forward(caller, site, words);
    walk.state = before;
    return printed;
  }
}
