package dev.argwise.rules;

import dev.argwise.flow.Call;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Trail;
import dev.argwise.invocation.Argument;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a value's trail into words, from its use back to its origin. */
final class Trails {
  private final Optional<Trail> trail;
  private final Trail.Place use;
  private final String value;

  Trails(Call call, Argument word, FirstCharacter start) {
    this.trail = start.trail();
    this.use = new Trail.Place(call.source(), word.appended() ? call.name().span() : word.span());
    this.value = word.appended() ? "a name from xargs" : Phrases.quote(call.source(), word);
  }

  Span use() {
    return use.span();
  }

  /** What to call the word that is used. */
  String value() {
    return value;
  }

  String origin() {
    return trail.isPresent() ? trail.get().origin().description() : "a literal";
  }

  /** One entry for each variable or call on the way, such as "f comes from the glob on line 3". */
  List<Finding.Related> steps() {
    List<Finding.Related> steps = new ArrayList<>();
    Trail step = trail.orElse(null);
    if (step != null && step.previous().isEmpty() && step.place().isPresent()) {
      steps.add(entry(value, step, use));
    }
    while (step != null && step.previous().isPresent()) {
      steps.add(entry(step.subject(), step.previous().get(), step.place().orElse(use)));
      step = step.previous().get();
    }
    if (steps.isEmpty() && step != null) {
      steps.add(
          new Finding.Related(use.source(), use.span(), value + " comes from " + step.subject()));
    }
    return steps;
  }

  /** The steps, after an entry for a use that is in another file than the finding. */
  List<Finding.Related> stepsFromUse(String utility) {
    List<Finding.Related> steps = steps();
    steps.add(0, new Finding.Related(use.source(), use.span(), utility + " gets " + value, true));
    return steps;
  }

  /** Where the value was last in a file. */
  Optional<Span> lastIn(Source source) {
    for (Trail step = trail.orElse(null); step != null; step = step.previous().orElse(null)) {
      if (step.place().isPresent() && step.place().get().source() == source) {
        return Optional.of(step.place().get().span());
      }
    }
    return Optional.empty();
  }

  /** The last entry points at the origin itself, if that has a place. */
  private static Finding.Related entry(String holder, Trail from, Trail.Place assignment) {
    Trail.Place place = from.previous().isEmpty() ? from.place().orElse(assignment) : assignment;
    return new Finding.Related(
        place.source(), place.span(), holder + " comes from " + from.subject(), true);
  }
}
