package dev.argwise.flow;

import java.util.List;

/**
 * The variables at a point of the script.
 *
 * @param bindings what was assigned since the start of the scope
 * @param live whether a run can get here; code that none reaches is still checked
 */
record State(Scope scope, Bindings bindings, boolean live) {
  Cell get(int variable) {
    Cell cell = bindings.get(variable);
    return cell == null ? scope.entry(variable) : cell;
  }

  State with(int variable, Cell cell) {
    return new State(scope, bindings.with(variable, cell), live);
  }

  State dead() {
    return live ? new State(scope, bindings, false) : this;
  }

  /** The state after either of two paths through one scope. */
  State or(State other) {
    if (!other.live || (live && other.bindings == bindings)) {
      return this;
    }
    return live ? new State(scope, bindings.or(other.bindings, scope), true) : other;
  }

  /** The state after any of some paths. Merging halves keeps a long case or chain near-linear. */
  static State anyOf(List<State> states) {
    int half = states.size() / 2;
    return half == 0
        ? states.get(0)
        : anyOf(states.subList(0, half)).or(anyOf(states.subList(half, states.size())));
  }
}
