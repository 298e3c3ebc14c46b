package dev.argwise.syntax;

/** Bounds the stack, the memory and the time of one pass over a text. */
final class Budget {
  int depth;
  private int nodes;
  private long lookahead;

  Budget(int length) {
    lookahead = 8L * length + 65_536;
  }

  /** Goes one level of nesting down. */
  void descend() {
    if (++depth > Parser.MAX_NESTING) {
      throw new LimitExceeded(
          "the script is nested more than " + Parser.MAX_NESTING + " levels deep");
    }
  }

  void ascend() {
    depth--;
  }

  void countNode() {
    if (++nodes > Parser.MAX_NODES) {
      throw new LimitExceeded(
          "the script has more than "
              + Parser.MAX_NODES / 1_000_000
              + " million commands, words and parts of words");
    }
  }

  boolean isTooDeep() {
    return depth > Parser.MAX_NESTING;
  }

  /** Whether looking ahead is still affordable; only contrived texts use up the allowance. */
  boolean mayLookAhead() {
    return lookahead > 0;
  }

  void lookedAhead(int characters) {
    lookahead -= characters;
  }
}
