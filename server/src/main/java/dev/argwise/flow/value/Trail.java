package dev.argwise.flow.value;

import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.Optional;

/**
 * How a value got to a word: a chain of steps back to its origin.
 *
 * @param subject what holds the value after this step; at the first, the origin's description
 * @param place where the step happens; the script's arguments and the environment have none
 */
public record Trail(
    Origin origin, String subject, Optional<Place> place, Optional<Trail> previous, int length) {
  private static final int LONGEST = 8;

  /** A range of the script, or of a file that it sources. */
  public record Place(Source source, Span span) {}

  public static Trail from(Origin.Kind kind, String description) {
    return from(new Origin(kind, description));
  }

  public static Trail from(Origin origin) {
    return new Trail(origin, origin.description(), Optional.empty(), Optional.empty(), 1);
  }

  public static Trail from(Origin origin, Place place) {
    return new Trail(origin, origin.description(), Optional.of(place), Optional.empty(), 1);
  }

  /** A long trail keeps its first steps, its last, and a few that go from one file to another. */
  public Trail then(String holder, Place where) {
    boolean leavesFile = place.isPresent() && place.get().source() != where.source();
    Trail kept = length < (leavesFile ? 2 * LONGEST : LONGEST) ? this : previous.orElse(this);
    return new Trail(origin, holder, Optional.of(where), Optional.of(kept), kept.length + 1);
  }

  /** The first step, at the origin. */
  public Trail root() {
    return previous.isPresent() ? previous.get().root() : this;
  }

  Trail as(Origin.Kind kind) {
    return new Trail(
        new Origin(kind, origin.description(), Optional.empty(), origin.position()),
        subject,
        place,
        previous,
        length);
  }
}
