package dev.argwise.flow;

import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.Optional;

/**
 * How a value got to a word: a chain of steps back to its origin.
 *
 * @param subject what holds the value after this step; for the origin, a phrase such as "the glob"
 * @param place where the step happens; the script's arguments and the environment have none
 */
public record Trail(String subject, Optional<Place> place, Optional<Trail> previous, int length) {
  private static final int LONGEST = 8;

  /** A range of the script, or of a file that it sources. */
  public record Place(Source source, Span span) {}

  static Trail origin(String description) {
    return new Trail(description, Optional.empty(), Optional.empty(), 1);
  }

  static Trail origin(String description, Place place) {
    return new Trail(description, Optional.of(place), Optional.empty(), 1);
  }

  /** A long trail keeps its first steps, its last, and a few that go from one file to another. */
  Trail then(String holder, Place where) {
    boolean leavesFile = place.isPresent() && place.get().source() != where.source();
    Trail kept = length < (leavesFile ? 2 * LONGEST : LONGEST) ? this : previous.orElse(this);
    return new Trail(holder, Optional.of(where), Optional.of(kept), kept.length + 1);
  }

  public Trail origin() {
    Trail step = this;
    while (step.previous.isPresent()) {
      step = step.previous.get();
    }
    return step;
  }
}
