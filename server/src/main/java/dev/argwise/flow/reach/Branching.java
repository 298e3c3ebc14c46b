package dev.argwise.flow.reach;

/**
 * What decides whether a command runs, judged by the innermost branch around it.
 *
 * @param certain the systems that are sure to take the branch
 * @param bySystem whether the system has a say
 */
record Branching(int certain, boolean bySystem) {
  static final Branching NONE = new Branching(Systems.ALL, false);
  static final Branching OTHER = new Branching(0, false);

  /** The branch that is taken when a condition holds. */
  static Branching on(Status condition) {
    return new Branching(
        condition.ok().systems() & ~condition.failed().systems(), condition.tellsSystems());
  }

  /** The value of a variable after an assignment in such a branch. */
  Value assign(Value old, Value next, Guard in) {
    Value value = next.probing(in);
    int sure = in.systems() & certain;
    if (sure == 0 && !bySystem) {
      return old.maybeSet(in.systems(), value);
    }
    return old.maybeSet(in.systems() & ~sure, value).set(sure, value, bySystem);
  }
}
