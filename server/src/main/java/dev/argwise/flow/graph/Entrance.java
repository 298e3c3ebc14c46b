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

  /** What the words of a call, or its input, tell of the system; see {@link Cell#telling}. */
  public int telling() {
    Cell input = state.input();
    return input == null ? 0 : input.telling();
  }

  /** The same for one parameter, or the input. */
  public int telling(String variable) {
    return state.get(variable).telling();
  }

  /** What a variable holds on the way in. */
  public Cell get(String variable) {
    return state.get(variable);
  }
}
