package dev.argwise.flow.reach;

/** What holds after a command or a test, when it succeeds and when it fails. */
record Status(Guard ok, Guard failed) {
  static final Status UNKNOWN = either(Guard.OPEN);
  static final Status TRUE = new Status(Guard.OPEN, Guard.CLOSED);
  static final Status FALSE = TRUE.not();

  /** After a command that does not come back, such as exit. */
  static final Status NEVER = either(Guard.CLOSED);

  static Status either(Guard guard) {
    return new Status(guard, guard);
  }

  static Status of(int ok, int failed) {
    return new Status(Guard.of(ok), Guard.of(failed));
  }

  Status not() {
    return new Status(failed, ok);
  }

  Status under(Guard guard) {
    return new Status(guard.and(ok), guard.and(failed));
  }

  /** Either this or the other came about. */
  Status join(Status other) {
    return new Status(ok.or(other.ok), failed.or(other.failed));
  }

  Status and(Status other) {
    return new Status(ok.and(other.ok), failed.or(other.failed));
  }

  Status or(Status other) {
    return new Status(ok.or(other.ok), failed.and(other.failed));
  }

  Guard after() {
    return ok.or(failed);
  }

  /** Whether the answer depends on the system. */
  boolean tellsSystems() {
    return ok.systems() != failed.systems();
  }
}
