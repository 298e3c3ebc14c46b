package dev.argwise.flow.walk;

import dev.argwise.flow.command.Words;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Entrance;
import dev.argwise.flow.graph.Operation;
import dev.argwise.flow.graph.Scope;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.value.Narrowing;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;

/** Walks a loop's body once, in a scope of its own that the end of the body enters again. */
final class Loop {
  private Loop() {}

  /** Returns the state after the loop. */
  static State run(Walk walk, Command loop) {
    Cell item = loop instanceof Command.For each ? item(walk, each) : Cell.WORD;
    State before = walk.state;
    walk.program.budget.hold(Budget.SCOPE);
    Scope scope = new Scope(before.scope());
    scope.enterFrom(new Entrance(before));
    State head = scope.start(before.route(), before.live());
    int[] marks = walk.jumps.open();
    Branches test = Branches.both(head);
    walk.state = head;
    walk.last = test;
    Command body = loop;
    if (loop instanceof Command.While conditional) {
      walk.loopConditions++;
      test = walk.run(conditional.condition(), head);
      walk.loopConditions--;
      test = conditional.until() ? test.negated() : test;
      body = conditional.body();
    } else if (loop instanceof Command.For each) {
      walk.expansions.store(each.variable().prefix(), item, each.variable(), null);
      test = new Branches(walk.state, head);
      body = each.body();
    } else if (loop instanceof Command.ArithmeticFor counted) {
      test = Branches.both(walk.tests.calculation(counted.header()).either());
      body = counted.body();
    }
    State again = walk.jumps.again(walk.runIf(true, test.yes(), body).either());
    scope.enterFrom(new Entrance(again));
    State finished = test.no();
    if (loop instanceof Command.For each) {
      finished = runsAtLeastOnce(each) ? again : testedAll(each, test.yes(), again, finished);
    }
    return walk.jumps.close(marks, finished, before, again);
  }

  private static Cell item(Walk walk, Command.For each) {
    if (each.words().isEmpty()) {
      return Arguments.from(1, walk.state).apply(Operation.Kind.SINGLE);
    }
    List<Cell> items = new ArrayList<>();
    for (Word word : each.words().get()) {
      Cell fields = walk.expansions.fields(word);
      // An array that seems empty gives the loop a round only if unseen code has filled it.
      if (isWholeArray(word)) {
        Cell unseen = Cell.constant(walk.file.unknown("an element of an array", word));
        fields = fields.apply(Operation.Kind.DEFAULT, unseen);
      }
      items.add(fields);
    }
    return items.isEmpty() ? Cell.EMPTY : Cell.union(items).apply(Operation.Kind.ITEM);
  }

  private static boolean isWholeArray(Word word) {
    WordPart.Parameter array = word.parameterOrNull();
    return array != null && array.isList() && array.subscript().isPresent();
  }

  /** A loop over the arguments that goes on only past those of some sorts has tested them all. */
  private static State testedAll(Command.For each, State first, State again, State finished) {
    List<Word> words = each.words().orElse(null);
    String variable = each.variable().prefix();
    Cell survivor = again.get(variable);
    boolean overArguments =
        words == null || (words.size() == 1 && Words.isAllArguments(words.get(0)));
    return overArguments
            && again.live()
            && survivor.sorts() != Narrowing.ALL
            && survivor.base() == first.get(variable)
        ? Arguments.narrowedAfter(0, survivor.sorts() | Narrowing.EMPTY, finished)
        : finished;
  }

  private static boolean runsAtLeastOnce(Command.For each) {
    return !each.words().orElse(List.of()).isEmpty() && each.words().get().get(0).isLiteral();
  }
}
