package dev.argwise.flow.walk;

import dev.argwise.catalog.Clue;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Value;
import java.util.ArrayList;
import java.util.List;

/** The states after a command has succeeded and after it has failed. */
@SuppressWarnings("ReferenceEquality") // One state for both outcomes is the cheap, common case.
record Branches(State yes, State no) {
  static Branches both(State state) {
    return new Branches(state, state);
  }

  static Branches succeeded(State state) {
    return new Branches(state, state.dead());
  }

  State either() {
    return yes.or(no);
  }

  Branches negated() {
    return new Branches(no, yes);
  }

  Branches with(String variable, Cell cell) {
    return yes == no
        ? both(yes.with(variable, cell))
        : new Branches(yes.with(variable, cell), no.with(variable, cell));
  }

  Branches withOutput(Cell output) {
    return yes == no
        ? both(yes.withOutput(output))
        : new Branches(yes.withOutput(output), no.withOutput(output));
  }

  /** The branches on the systems that pass a test, and on those that fail it. */
  Branches passing(Cell succeeds, Cell fails) {
    return new Branches(yes.passing(succeeds), no.passing(fails));
  }

  Branches passing(Clue clue) {
    return clue.tellsSystems() ? passing(only(clue.ifTrue()), only(clue.ifFalse())) : this;
  }

  /** The same verdict for another state, as a subshell hands it to its shell. */
  Branches in(State state) {
    if (!yes.live() && !no.live()) {
      return both(state);
    } else if (yes == no) {
      return both(state.on(yes.route()));
    }
    return new Branches(
        yes.live() ? state.on(yes.route()) : state.dead(),
        no.live() ? state.on(no.route()) : state.dead());
  }

  /** What was printed, whichever way it ends. */
  Cell output() {
    return yes.choose(yes.output(), no, no.output());
  }

  /** The value of $?. */
  Cell status() {
    if (!yes.live() || !no.live() || yes.route() == no.route()) {
      return Cell.WORD;
    }
    return yes.choose(Cell.literal(Text.unwritten("0")), no, Cell.literal(Text.unwritten("1")));
  }

  static Branches anyOf(List<Branches> all) {
    if (all.size() == 1) {
      return all.get(0);
    }
    List<State> yes = new ArrayList<>(all.size());
    List<State> no = new ArrayList<>(all.size());
    boolean alike = true;
    for (int i = 0; i < all.size(); i++) {
      Branches branches = all.get(i);
      yes.add(branches.yes);
      no.add(branches.no);
      alike &= branches.yes == branches.no;
    }
    return alike ? both(State.anyOf(yes)) : new Branches(State.anyOf(yes), State.anyOf(no));
  }

  private static Cell only(int systems) {
    return systems == Systems.ALL
        ? Cell.EMPTY
        : Cell.constant(Value.of(Reach.EVERYWHERE.on(systems)));
  }
}
