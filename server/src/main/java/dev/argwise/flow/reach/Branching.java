package dev.argwise.flow.reach;

/** What decides whether a command runs, judged by the innermost branch around it. */
enum Branching {
  NONE,
  SYSTEM,
  OTHER;

  static Branching on(Status condition) {
    return condition.tellsSystems() ? SYSTEM : OTHER;
  }

  /** The value of a variable after an assignment in such a branch. */
  Value assign(Value old, Value next, Guard in) {
    Value value = next.probing(in);
    return this == OTHER
        ? old.maybeSet(in.systems(), value)
        : old.set(in.systems(), value, this == SYSTEM);
  }
}
