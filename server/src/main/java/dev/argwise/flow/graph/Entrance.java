package dev.argwise.flow.graph;

/** One way into a scope: a call, the start of the script, or another round of a loop. */
public class Entrance {
  private final State state;

  public Entrance(State state) {
    this.state = state;
  }

  public final State state() {
    return state;
  }

  /** Whether the words of a call, or its input, may depend on the system. */
  public boolean tellsSystem() {
    Cell input = state.bound(Variables.INPUT);
    return input != null && input.tellsSystem();
  }

  /** Whether a parameter, or the input, may depend on the system. */
  public boolean tellsSystem(String variable) {
    return state.get(variable).tellsSystem();
  }

  /** What a variable holds on the way in. */
  public Cell get(String variable) {
    return state.get(variable);
  }
}
