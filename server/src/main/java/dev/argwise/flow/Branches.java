package dev.argwise.flow;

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

  Branches with(int variable, Cell cell) {
    return yes == no
        ? both(yes.with(variable, cell))
        : new Branches(yes.with(variable, cell), no.with(variable, cell));
  }

  static Branches anyOf(List<Branches> all) {
    List<State> yes = new ArrayList<>(all.size());
    List<State> no = new ArrayList<>(all.size());
    boolean alike = true;
    for (Branches branches : all) {
      yes.add(branches.yes);
      no.add(branches.no);
      alike &= branches.yes == branches.no;
    }
    return alike ? both(State.anyOf(yes)) : new Branches(State.anyOf(yes), State.anyOf(no));
  }
}
