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
      Set<Integer> repairs, long cost, Set<Integer> candidates, List<Integer> swallowers) {}

  private final Input input;
  private final Dialect dialect;

  Recovery(Input input, Dialect dialect) {
    this.input = input;
    this.dialect = dialect;
  }

  Script parse() {
    int trials = CHARACTERS_FOR_TRIALS / (input.chars.length + 1);
    trials = Math.max(MIN_TRIALS, Math.min(MAX_TRIALS, trials));
    Trial best = attempt(new HashSet<>());
    Trial base;
    do {
      base = best;
      for (int candidate : base.candidates()) {
        Set<Integer> repairs = new HashSet<>(base.repairs());
        if (repairs.add(candidate) && trials-- > 0) {
          Trial trial = attempt(repairs);
          best = trial.cost() < best.cost() ? trial : best;
        }
      }
    } while (best.cost() < base.cost());
    Set<Integer> repairs = best.repairs();
    repairs.addAll(best.swallowers());
    return new Pass(input, dialect, repairs, new Suspects()).run();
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
    return new Trial(repairs, cost, candidates, suspects.swallowers);
  }
}
