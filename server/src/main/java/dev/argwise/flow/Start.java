package dev.argwise.flow;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What some text can start with, as a set of kinds, and the trail of the most worrying of them. */
public final class Start {
  static final int EMPTY = 1;

  /** Any character but a hyphen or a slash. */
  static final int PLAIN = 1 << 1;

  static final int SLASH = 1 << 2;

  /** A hyphen that the script spells out, with more after it. */
  static final int DASH = 1 << 3;

  /** Just a hyphen, which is no option until something is appended. */
  static final int LONE_DASH = 1 << 4;

  static final int PLUS = 1 << 5;

  /** A value that a test has found to start with a hyphen. */
  static final int TESTED_DASH = 1 << 6;

  /** Any text from outside the script. */
  static final int OUTSIDE = 1 << 7;

  /** A relative pathname from outside the script. */
  static final int NAME = 1 << 8;

  /** The script's arguments, handed on as a list. */
  static final int PASSED = 1 << 9;

  static final int UNKNOWN = 1 << 10;

  /** The script's own pathname. */
  static final int SELF = 1 << 11;

  static final int FROM_OUTSIDE = OUTSIDE | NAME | PASSED;
  static final int OPAQUE = FROM_OUTSIDE | UNKNOWN | SELF;
  static final Start NONE = new Start(0, null);

  private final int kinds;
  private final @Nullable Trail trail;

  Start(int kinds, @Nullable Trail trail) {
    this.kinds = kinds;
    this.trail = trail;
  }

  /** Whether someone other than the script's author can choose the first character. */
  public boolean fromOutside() {
    return has(OUTSIDE | NAME);
  }

  /** Whether the analysis lost track of the first character. */
  public boolean unknown() {
    return has(UNKNOWN | SELF);
  }

  /** Whether the script itself can put a hyphen first. */
  public boolean dash() {
    return has(DASH);
  }

  /** Whether the script itself can put a plus sign first. */
  public boolean plus() {
    return has(PLUS);
  }

  /** Whether there is any chance of a leading hyphen. */
  public boolean mayBeOption() {
    return has(OPAQUE | DASH | TESTED_DASH);
  }

  /** Whether it is always a relative pathname, so that a leading ./ names the same file. */
  public boolean relative() {
    return !has(~(PLAIN | DASH | PLUS | NAME));
  }

  public Optional<Trail> trail() {
    return Optional.ofNullable(trail);
  }

  int kinds() {
    return kinds;
  }

  boolean has(int some) {
    return (kinds & some) != 0;
  }

  Start or(Start other) {
    if ((other.kinds & ~kinds) == 0) {
      return this;
    }
    return kinds == 0
        ? other
        : new Start(kinds | other.kinds, other.worry() > worry() ? other.trail : trail);
  }

  Start without(int some) {
    return replace(some, 0);
  }

  /** Turns any of some kinds into others. */
  Start replace(int some, int others) {
    return has(some) ? new Start((kinds & ~some) | others, trail) : this;
  }

  Start through(String holder, Trail.Place place) {
    if (worry() == 0) {
      return this;
    }
    Trail before = trail == null ? Trail.origin("a literal") : trail;
    return new Start(kinds, before.then(holder, place));
  }

  private int worry() {
    if (has(FROM_OUTSIDE)) {
      return 3;
    }
    return has(DASH | PLUS) ? 2 : has(OPAQUE | TESTED_DASH) ? 1 : 0;
  }
}
