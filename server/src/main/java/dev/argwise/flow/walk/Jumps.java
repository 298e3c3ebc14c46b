package dev.argwise.flow.walk;

import dev.argwise.flow.graph.Scope;
import dev.argwise.flow.graph.State;
import java.util.ArrayList;
import java.util.List;

/** The states that return, break and continue carry past the commands that follow them. */
final class Jumps {
  private static final int SUCCESS = 0;
  private static final int FAILURE = 1;

  /** The two kinds of return, then the breaks and continues of each open loop. */
  private final List<List<State>> pending = new ArrayList<>();

  /** Most subshells have no jump, so the lists are made late. */
  private void prepare() {
    if (pending.isEmpty()) {
      pending.add(new ArrayList<>());
      pending.add(new ArrayList<>());
    }
  }

  void returns(Branches branches) {
    prepare();
    pending.get(SUCCESS).add(branches.yes());
    pending.get(FAILURE).add(branches.no());
  }

  /** How the function or subshell ends, given how its last command does. */
  Branches ends(Branches last) {
    if (pending.isEmpty() || (pending.get(SUCCESS).isEmpty() && pending.get(FAILURE).isEmpty())) {
      return last;
    }
    returns(last);
    return new Branches(State.anyOf(pending.get(SUCCESS)), State.anyOf(pending.get(FAILURE)));
  }

  /** Leaves or continues the loop that many levels up; outside a loop nothing happens. */
  boolean jump(State state, int levels, boolean leaves) {
    int loops = pending.size() / 2 - 1;
    if (loops > 0) {
      pending.get(2 * Math.max(1, loops + 1 - levels) + (leaves ? 0 : 1)).add(state);
    }
    return loops > 0;
  }

  /** Opens a loop, and returns what {@link #close} needs to tell the jumps out of it. */
  int[] open() {
    prepare();
    int[] marks = new int[pending.size()];
    for (int i = 0; i < marks.length; i++) {
      marks[i] = pending.get(i).size();
    }
    pending.add(new ArrayList<>());
    pending.add(new ArrayList<>());
    return marks;
  }

  /** The state in which the innermost loop goes round again. */
  State again(State endOfBody) {
    List<State> continues = pending.remove(pending.size() - 1);
    continues.add(endOfBody);
    return State.anyOf(continues);
  }

  /** Closes the innermost loop, after {@link #again}, and returns the state after it. */
  State close(int[] marks, State finished, State before, State again) {
    Scope scope = finished.scope();
    for (int i = 0; i < marks.length; i++) {
      List<State> inner = pending.get(i).subList(marks[i], pending.get(i).size());
      if (!inner.isEmpty()) {
        State outer = scope.leave(State.anyOf(inner), before, again);
        inner.clear();
        inner.add(outer);
      }
    }
    List<State> breaks = pending.remove(pending.size() - 1);
    breaks.add(finished);
    return scope.leave(State.anyOf(breaks), before, again);
  }
}
