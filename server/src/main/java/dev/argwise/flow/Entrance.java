package dev.argwise.flow;

import org.jspecify.annotations.Nullable;

/**
 * A state from which a scope is entered, with the parameters that a call gives it instead of the
 * caller's.
 */
record Entrance(State state, @Nullable Arguments arguments) {
  Cell get(int variable) {
    return arguments != null && Variables.isArgument(variable)
        ? arguments.get(variable)
        : state.get(variable);
  }
}
