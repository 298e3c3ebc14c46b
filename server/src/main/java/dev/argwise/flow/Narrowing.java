package dev.argwise.flow;

/**
 * The sorts of string that tests tell apart, as bits, and what a test's verdict says of a value.
 */
final class Narrowing {
  static final int EMPTY = 1;
  static final int ABSOLUTE = 1 << 1;
  static final int PLAIN = 1 << 2;

  /** A word with a hyphen that the script has named, such as -v. */
  static final int NAMED_DASH = 1 << 3;

  static final int OTHER_DASH = 1 << 4;

  static final int DASHED = NAMED_DASH | OTHER_DASH;
  static final int UNDASHED = EMPTY | ABSOLUTE | PLAIN;
  static final int NUMERIC = EMPTY | PLAIN;
  static final int ALL = DASHED | UNDASHED;

  private Narrowing() {}

  /** The value, given that it is of one of these sorts. */
  static Value apply(Value value, int sorts) {
    if (sorts == EMPTY) {
      return value.lead().kinds() == 0 ? value : Value.literal("");
    }
    int allowed = kinds(sorts);
    Start lead = value.lead();
    boolean stillOpen = (sorts & OTHER_DASH) != 0 && (sorts & (ABSOLUTE | PLAIN)) != 0;
    if (stillOpen) {
      lead = (sorts & ABSOLUTE) == 0 ? lead.replace(Start.OUTSIDE, Start.NAME) : lead;
    } else {
      lead = lead.replace(Start.OPAQUE, allowed & (Start.PLAIN | Start.SLASH | Start.TESTED_DASH));
    }
    return value.withLead(lead.without(~(allowed | Start.OPAQUE)));
  }

  private static int kinds(int sorts) {
    return ((sorts & EMPTY) == 0 ? 0 : Start.EMPTY)
        | ((sorts & ABSOLUTE) == 0 ? 0 : Start.SLASH)
        | ((sorts & PLAIN) == 0 ? 0 : Start.PLAIN | Start.PLUS | Start.LONE_DASH)
        | ((sorts & DASHED) == 0 ? 0 : Start.DASH | Start.TESTED_DASH);
  }
}
