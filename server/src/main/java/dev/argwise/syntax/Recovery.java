package dev.argwise.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the causes of the errors in a text. It reads the text again with one suspect repaired at a
 * time, and keeps the repair after which it reads best. A text without errors never gets here, and
 * the number of passes has a fixed bound, so the time stays linear.
 */
final class Recovery {
  private static final int MAX_TRIALS = 48;
  private static final int MIN_TRIALS = 3;
  private static final int CHARACTERS_FOR_TRIALS = 8_000_000;

  /** How a pass went. It leaves out the tree, so that no two are in memory at once. */
  private record Trial(
      Set<Integer> repairs, long cost, Set<Integer> candidates, Suspects suspects) {}

  private final Input input;
  private final Dialect dialect;
  private int trialsLeft;

  Recovery(Input input, Dialect dialect) {
    this.input = input;
    this.dialect = dialect;
    int affordable = CHARACTERS_FOR_TRIALS / (input.chars.length + 1);
    this.trialsLeft = Math.max(MIN_TRIALS, Math.min(MAX_TRIALS, affordable));
  }

  Script parse() {
    Trial best = attempt(new HashSet<>());
    Trial base;
    do {
      base = best;
      for (int candidate : base.candidates()) {
        Trial trial = extend(base, List.of(candidate));
        best = better(best, trial);
        if (!trial.candidates().isEmpty()) {
          best = better(best, extend(trial, trial.suspects().companions));
        }
      }
    } while (best.cost() < base.cost());
    Set<Integer> repairs = best.repairs();
    repairs.addAll(best.suspects().swallowers);
    return new Pass(input, dialect, repairs, new Suspects()).run();
  }

  private static Trial better(Trial first, Trial second) {
    return second.cost() < first.cost() ? second : first;
  }

  /** The trial with more repairs; the same one if they are not new, or no trial is left. */
  private Trial extend(Trial trial, List<Integer> more) {
    Set<Integer> repairs = new HashSet<>(trial.repairs());
    return repairs.addAll(more) && trialsLeft-- > 0 ? attempt(repairs) : trial;
  }

  private Trial attempt(Set<Integer> repairs) {
    Suspects suspects = new Suspects();
    Pass pass = new Pass(input, dialect, repairs, suspects);
    int errorAt;
    long cost;
    try {
      pass.run();
      errorAt = pass.problems.firstUnexplained;
      cost = pass.problems.cost + suspects.cost;
    } catch (LimitExceeded e) {
      // Strings that are read inside out can hide the closers of any number of blocks.
      errorAt = pass.problems.count > 0 ? pass.problems.firstUnexplained : pass.cursor.end();
      cost = Long.MAX_VALUE;
    }
    Set<Integer> candidates = errorAt < 0 ? Set.of() : suspects.likeliest(errorAt);
    return new Trial(repairs, cost, candidates, suspects);
  }
}
