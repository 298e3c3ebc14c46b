package dev.argwise.flow;

import static dev.argwise.flow.Start.*;

/**
 * What the analysis knows of a string. Every operation is monotone, so that loops settle.
 *
 * @param lead how it starts
 * @param last how its last pathname component starts
 * @param later how its fields after the first start, if it is split at blanks
 * @param inside the opaque kinds that occur anywhere in it
 * @param shape whether it may have a slash, may have none, and may end in a blank
 */
record Value(Start lead, Start last, Start later, Start inside, int shape) {
  private static final int WITH_SLASH = 1;
  private static final int WITHOUT_SLASH = 2;
  private static final int ENDS_IN_BLANK = 4;

  /** No string at all: the value of a cell that is not solved yet. */
  static final Value NOTHING = new Value(NONE, NONE, NONE, NONE, 0);

  static Value of(Start start) {
    return new Value(start, start, NONE, start.without(~OPAQUE), WITHOUT_SLASH);
  }

  static Value literal(String text) {
    int slash = text.lastIndexOf('/');
    int later = 0;
    for (int i = 1; i < text.length(); i++) {
      later |= text.charAt(i - 1) <= ' ' && text.charAt(i) > ' ' ? kindAt(text, i) : 0;
    }
    boolean endsInBlank = !text.isEmpty() && text.charAt(text.length() - 1) <= ' ';
    return new Value(
        new Start(kindAt(text, 0), null),
        new Start(kindAt(text, slash + 1), null),
        new Start(later, null),
        NONE,
        (slash < 0 ? WITHOUT_SLASH : WITH_SLASH) | (endsInBlank ? ENDS_IN_BLANK : 0));
  }

  /** The names that a glob matches. */
  static Value glob(String pattern, Start name) {
    Value text = literal(pattern);
    String lastComponent = pattern.substring(pattern.lastIndexOf('/', pattern.length() - 2) + 1);
    return new Value(
        Patterns.wildcardMatchesDash(pattern) ? name : text.lead,
        Patterns.wildcardMatchesDash(lastComponent) ? name : literal(lastComponent).lead,
        NONE,
        name,
        text.shape);
  }

  private static int kindAt(String text, int index) {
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

  /** Either value; this very object if the other adds nothing. */
  Value or(Value other) {
    Start newLead = lead.or(other.lead);
    Start newLast = last.or(other.last);
    Start newLater = later.or(other.later);
    Start newInside = inside.or(other.inside);
    boolean same =
        newLead == lead
            && newLast == last
            && newLater == later
            && newInside == inside
            && (shape | other.shape) == shape;
    return same ? this : new Value(newLead, newLast, newLater, newInside, shape | other.shape);
  }

  Value followedBy(Value next) {
    Start newLast = next.is(WITH_SLASH) ? next.last : NONE;
    int newShape =
        ((shape | next.shape) & WITH_SLASH)
            | (shape & next.shape & WITHOUT_SLASH)
            | (next.shape & ENDS_IN_BLANK)
            | (next.lead.has(EMPTY) ? shape & ENDS_IN_BLANK : 0);
    return new Value(
        joined(lead, next.lead),
        next.is(WITHOUT_SLASH) ? newLast.or(joined(last, next.last)) : newLast,
        later
            .replace(LONE_DASH, DASH)
            .or(next.later)
            .or(is(ENDS_IN_BLANK) ? next.lead.without(EMPTY) : NONE),
        inside.or(next.inside),
        newShape);
  }

  private static Start joined(Start first, Start second) {
    return first.without(EMPTY).replace(LONE_DASH, DASH).or(first.has(EMPTY) ? second : NONE);
  }

  /** Output that goes on with another line. */
  Value thenLine(Value next) {
    Start second = lead.has(~EMPTY) ? next.lead.without(EMPTY) : NONE;
    return new Value(
        lead.without(EMPTY).or(lead.has(EMPTY) ? next.lead : NONE),
        last.without(EMPTY).or(next.last),
        later.or(next.later).or(second),
        inside.or(next.inside),
        shape | next.shape);
  }

  /** This value, or the other where this one is empty. */
  Value orIfEmpty(Value other) {
    Value present = withLead(lead.without(EMPTY));
    return lead.has(EMPTY | OPAQUE) ? present.or(other) : present;
  }

  /** Any of the fields that splitting at blanks gives. */
  Value anyField() {
    return new Value(lead.or(later), last, NONE, inside, shape & ~ENDS_IN_BLANK);
  }

  /** One word picked from a list, which is no longer the script's arguments handed on. */
  Value single() {
    return map(PASSED, OUTSIDE);
  }

  /** The value as seen from a function that nothing calls. */
  Value obscured() {
    return map(FROM_OUTSIDE, UNKNOWN);
  }

  Value lastComponent() {
    Start component =
        last.without(EMPTY).or(last.has(EMPTY) ? inside.or(new Start(PLAIN, null)) : NONE);
    return of(component.replace(FROM_OUTSIDE, NAME).replace(SLASH, PLAIN));
  }

  /** What is left when something is cut from the front, which can uncover any character. */
  Value tail(Start otherwise) {
    Start uncovered = inside.replace(PASSED, OUTSIDE);
    return lead.kinds() == 0 ? NOTHING : of(uncovered.or(otherwise));
  }

  /** What is left when something is cut from the end. */
  Value head() {
    return new Value(lead, inside.or(new Start(PLAIN, null)), NONE, inside, shape & ~ENDS_IN_BLANK);
  }

  Value absolute() {
    return new Value(new Start(SLASH, null), last, NONE, inside, WITH_SLASH);
  }

  Value through(String holder, Trail.Place place) {
    Start newLead = lead.through(holder, place);
    return new Value(
        newLead,
        last == lead ? newLead : last.through(holder, place),
        later.through(holder, place),
        inside == lead ? newLead : inside.through(holder, place),
        shape);
  }

  Value withLead(Start newLead) {
    return new Value(newLead, last, later, inside, shape);
  }

  private Value map(int some, int others) {
    return new Value(
        lead.replace(some, others),
        last.replace(some, others),
        later.replace(some, others),
        inside.replace(some, others),
        shape);
  }

  private boolean is(int flag) {
    return (shape & flag) != 0;
  }
}
