package dev.argwise.flow;

import dev.argwise.syntax.Command;
import dev.argwise.syntax.Word;
import java.util.ArrayList;
import java.util.List;

/** Walks a loop's body once, in a scope of its own that the end of the body enters again. */
final class Loop {
  private final Walk walk;

  Loop(Walk walk) {
    this.walk = walk;
  }

  /** Returns the state after the loop. */
  State run(Command loop) {
    Cell item = loop instanceof Command.For each ? item(each) : walk.analysis.plain;
    State before = walk.state;
    Scope scope = walk.analysis.newScope(true);
    State head = scope.start(before.live());
    int[] marks = walk.jumps.open();
    Branches test = Branches.both(head);
    Command body = loop;
    if (loop instanceof Command.While conditional) {
      test = walk.run(conditional.condition(), head);
      test = conditional.until() ? test.negated() : test;
      body = conditional.body();
    } else if (loop instanceof Command.For each) {
      walk.state = head;
      walk.expansions.store(each.variable().prefix(), item, each.variable(), -1);
      test = new Branches(walk.state, head);
      body = each.body();
    } else if (loop instanceof Command.ArithmeticFor counted) {
      walk.state = head;
      test = Branches.both(walk.guards.calculation(counted.header()).either());
      body = counted.body();
    }
    State again = walk.jumps.again(walk.run(body, test.yes()).either());
    scope.enterFrom(new Entrance(before, null));
    if (again.live()) {
      scope.enterFrom(new Entrance(again, null));
    }
    return walk.jumps.close(marks, runsAtLeastOnce(loop) ? again : test.no(), before, again);
  }

  private Cell item(Command.For each) {
    if (each.words().isEmpty()) {
      return Arguments.from(1, walk.state).apply(Cell.Kind.SINGLE);
    }
    List<Cell> items = new ArrayList<>();
    for (Word word : each.words().get()) {
      items.add(walk.expansions.fields(word));
    }
    return items.isEmpty() ? walk.analysis.empty : Cell.union(items).apply(Cell.Kind.SINGLE);
  }

  private static boolean runsAtLeastOnce(Command loop) {
    return loop instanceof Command.For each
        && !each.words().orElse(List.of()).isEmpty()
        && each.words().get().get(0).literal().isPresent();
  }
}
