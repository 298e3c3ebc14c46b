package dev.argwise.lint;

import dev.argwise.rules.Finding;
import dev.argwise.rules.Severity;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Applies fixes and lints again, until none is left to apply. */
public final class Fixer {
  /** Fixes that conflict take a round each. The bound ends fixes that never settle. */
  private static final int MAX_LINTS = 64;

  /**
   * A fixed script.
   *
   * @param fixes how many fixes were applied
   * @param outcome what the linter says of the fixed source
   * @param edits what turns the original text into the fixed one; sorted, and not overlapping
   */
  public record Result(Source source, int fixes, Outcome outcome, List<Edit> edits) {}

  /** An earlier result, without its text and tree, which may be huge. */
  private record Visit(int hash, int fixes, List<Edit> edits) {}

  private final Linter linter;

  public Fixer(Linter linter) {
    this.linter = linter;
  }

  /**
   * The result never has more syntax errors than the source.
   *
   * @param unsafe whether to take each finding's first fix, and not its first safe one
   */
  public Result fix(Source source, Settings settings, boolean unsafe) {
    return fix(
        source,
        new Linting(linter, settings),
        linter.lint(source, settings),
        settings.least(),
        unsafe);
  }

  /** How many safe fixes {@link #fix} would apply to a source that has been linted. */
  public int countSafe(Source source, Outcome.Checked linted, Settings settings) {
    boolean any = !chosen(linted, settings.least(), false).isEmpty();
    return any
        ? fix(source, new Linting(linter, settings), linted, settings.least(), false).fixes()
        : 0;
  }

  private record Linting(Linter linter, Settings settings) implements Function<Source, Outcome> {
    @Override
    public Outcome apply(Source source) {
      return linter.lint(source, settings);
    }
  }

  static Result fix(
      Source source,
      Function<Source, Outcome> lint,
      Outcome linted,
      Severity least,
      boolean unsafe) {
    Run run = new Run(lint);
    Result result = new Result(source, 0, linted, List.of());
    List<Visit> visits = new ArrayList<>();
    while (result.outcome() instanceof Outcome.Checked checked) {
      String text = result.source().text();
      for (Visit visit : visits) {
        // Fixes that undo each other go round in a circle, of which no step is kept.
        if (visit.hash() == text.hashCode()
            && Edit.apply(source.text(), visit.edits()).equals(text)) {
          return new Result(result.source(), visit.fixes(), checked, visit.edits());
        }
      }
      List<Fix> fixes = new FixBatch(chosen(checked, least, unsafe)).fixes();
      Optional<Result> next = run.apply(result, new ArrayList<>(), fixes);
      if (next.isEmpty()) {
        break;
      }
      visits.add(new Visit(text.hashCode(), result.fixes(), result.edits()));
      result = next.get();
    }
    return result;
  }

  private static List<Fix> chosen(Outcome.Checked checked, Severity least, boolean unsafe) {
    List<Fix> fixes = new ArrayList<>();
    for (Finding finding : checked.fixable(least)) {
      for (Fix fix : finding.fixes()) {
        if (unsafe || fix.safe()) {
          fixes.add(fix);
          break;
        }
      }
    }
    return fixes;
  }

  /** The fixing of one script. */
  private static final class Run {
    private final Function<Source, Outcome> lint;
    private int lints;

    Run(Function<Source, Outcome> lint) {
      this.lint = lint;
    }

    /**
     * Applies the fixes. If that damages the script, halves them to leave out those that do it.
     *
     * @param accepted the fixes of the same text that have proved harmless, which this adds to
     * @return the text with all accepted fixes, or nothing if none was added
     */
    Optional<Result> apply(Result base, List<Fix> accepted, List<Fix> fixes) {
      if (fixes.isEmpty() || lints++ >= MAX_LINTS) {
        return Optional.empty();
      }
      List<Fix> tried = new ArrayList<>(accepted);
      tried.addAll(fixes);
      List<Edit> edits = new FixBatch(tried).edits();
      Source fixed = base.source().withText(Edit.apply(base.source().text(), edits));
      Outcome outcome = lint.apply(fixed);
      if (syntaxErrors(outcome) <= syntaxErrors(base.outcome())
          && parts(outcome) == parts(base.outcome())) {
        accepted.addAll(fixes);
        List<Edit> all = Edits.composed(base.edits(), edits, fixed.text());
        return Optional.of(new Result(fixed, base.fixes() + tried.size(), outcome, all));
      }
      if (fixes.size() == 1) {
        return Optional.empty();
      }
      int half = fixes.size() / 2;
      Optional<Result> first = apply(base, accepted, fixes.subList(0, half));
      Optional<Result> both = apply(base, accepted, fixes.subList(half, fixes.size()));
      return both.isPresent() ? both : first;
    }

    /** A host that no longer parses has no shell code left. */
    private static int parts(Outcome outcome) {
      return outcome instanceof Outcome.Checked checked ? checked.parts().size() : 0;
    }

    private static int syntaxErrors(Outcome outcome) {
      return outcome instanceof Outcome.Checked checked
          ? checked.syntaxErrors()
          : Integer.MAX_VALUE;
    }
  }
}
