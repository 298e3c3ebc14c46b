package dev.argwise.flow.value;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What some text can start with, as a set of kinds, and the trail of the most worrying of them. */
public final class FirstCharacter {
  public static final int EMPTY = 1;

  /** Any character but a hyphen, a plus sign or a slash. */
  public static final int PLAIN = 1 << 1;

  public static final int SLASH = 1 << 2;

  /** A hyphen that the script spells out, with more after it. */
  public static final int DASH = 1 << 3;

  /** Just a hyphen, which is no option until something is appended. */
  static final int LONE_DASH = 1 << 4;

  static final int PLUS = 1 << 5;

  /** A value that a test has found to start with a hyphen. */
  public static final int TESTED_DASH = 1 << 6;

  /** Any text from outside the script. */
  public static final int OUTSIDE = 1 << 7;

  /** A relative pathname from outside the script. */
  public static final int NAME = 1 << 8;

  /** The script's arguments, handed on as a list. */
  public static final int PASSED = 1 << 9;

  public static final int UNKNOWN = 1 << 10;
  static final int FROM_OUTSIDE = OUTSIDE | NAME | PASSED;
  public static final int OPAQUE = FROM_OUTSIDE | UNKNOWN;

  /** Each set of the kinds that text of the script can have, so that literals allocate none. */
  private static final FirstCharacter[] SPELLED = spelled();

  static final FirstCharacter NONE = of(0);

  final int kinds;
  private final @Nullable Trail trail;
  private final int worry;

  FirstCharacter(int kinds, @Nullable Trail trail) {
    this.kinds = kinds;
    this.trail = trail;
    if ((kinds & FROM_OUTSIDE) != 0) {
      worry = 3 + (trail == null ? 0 : trail.origin().exposure());
    } else {
      worry = (kinds & (DASH | PLUS)) != 0 ? 2 : (kinds & (OPAQUE | TESTED_DASH)) != 0 ? 1 : 0;
    }
  }

  private static FirstCharacter[] spelled() {
    FirstCharacter[] all = new FirstCharacter[OUTSIDE];
    for (int kinds = 0; kinds < all.length; kinds++) {
      all[kinds] = new FirstCharacter(kinds, null);
    }
    return all;
  }

  static FirstCharacter of(int spelledKinds) {
    return SPELLED[spelledKinds];
  }

  /** The first character of a literal text. */
  public static FirstCharacter of(String text) {
    return of(kindAt(text, 0));
  }

  static int kindAt(String text, int index) {
    if (index == text.length()) {
      return EMPTY;
    }
    return switch (text.charAt(index)) {
      case '-' -> index + 1 == text.length() ? LONE_DASH : DASH;
      case '+' -> PLUS;
      case '/' -> SLASH;
      default -> PLAIN;
    };
  }

  /** Whether someone other than the script's author can choose it. */
  public boolean fromOutside() {
    return has(OUTSIDE | NAME);
  }

  /** Whether the analysis lost track of it. */
  public boolean unknown() {
    return has(UNKNOWN);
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

  public boolean has(int some) {
    return (kinds & some) != 0;
  }

  /** Either; this very object if the other adds nothing. */
  FirstCharacter or(FirstCharacter other) {
    if ((other.kinds & ~kinds) == 0 && other.worry <= worry) {
      return this;
    } else if (kinds == 0) {
      return other;
    }
    return with(kinds | other.kinds, other.worry > worry ? other.trail : trail);
  }

  FirstCharacter without(int some) {
    return replace(some, 0);
  }

  /** Turns any of some kinds into others. */
  FirstCharacter replace(int some, int others) {
    // The trail of an unknown value does not explain a hyphen that the script spells out.
    return has(some)
        ? with((kinds & ~some) | others, others == DASH && worry < 2 ? null : trail)
        : this;
  }

  /** Whether a finding may have to tell where it comes from. */
  boolean worries() {
    return worry > 0;
  }

  FirstCharacter through(String holder, Trail.Place place) {
    if (worry == 0) {
      return this;
    }
    Trail before =
        trail == null ? Trail.from(Origin.Kind.LITERAL, Origin.LITERAL.description()) : trail;
    return new FirstCharacter(kinds, before.then(holder, place));
  }

  FirstCharacter relabelled(Origin.Kind from, Origin.Kind to) {
    return trail != null && trail.origin().kind() == from
        ? new FirstCharacter(kinds, trail.as(to))
        : this;
  }

  private static FirstCharacter with(int kinds, @Nullable Trail trail) {
    return trail == null && kinds < OUTSIDE ? of(kinds) : new FirstCharacter(kinds, trail);
  }
}
