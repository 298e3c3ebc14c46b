package dev.argwise.flow.walk;

import dev.argwise.catalog.SystemClues;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.SystemMatch;
import dev.argwise.flow.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of comparing a word with some globs, as far as it tells systems apart. */
final class Match extends Cell {
  private final Cell subject;
  private final String variable;
  private final List<String> globs;
  private final @Nullable Cell pattern;
  private final boolean matches;
  private final SystemClues clues;

  /**
   * @param pattern gives the glob in place of the others, if it is a constant
   * @param matches whether this is the outcome that one of them matches, or that none does
   */
  Match(
      Cell subject,
      String variable,
      List<String> globs,
      @Nullable Cell pattern,
      boolean matches,
      SystemClues clues) {
    dependOn(subject);
    tell(clues.suggestsSystem(variable) ? DIRECTLY : pattern == null ? 0 : pattern.telling());
    this.subject = subject;
    this.variable = variable;
    this.globs = globs;
    this.pattern = pattern;
    this.matches = matches;
    this.clues = clues;
  }

  @Override
  protected Value evaluate(Solver solver) {
    Value value = solver.of(subject);
    Value other = pattern == null ? Value.EMPTY : solver.of(pattern);
    if (value.isNothing() || other.isNothing()) {
      return Value.NOTHING;
    }
    String constant = pattern != null && value.is(Value.NAMES_SYSTEM) ? other.constant() : null;
    Reach reach =
        new SystemMatch(clues, value, variable)
            .where(constant == null ? globs : List.of(constant), matches);
    return Value.of(reach.withProbesOf(other.reach()));
  }
}
