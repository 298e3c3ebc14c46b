package dev.argwise.lint;

import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.safety.Fix;
import dev.argwise.syntax.Script;
import dev.argwise.text.Edit;
import dev.argwise.text.LineIndex;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;

/**
 * What the parser had to guess around syntax errors, which is no ground for advice or for changes.
 */
final class Guesses {
  private final LineIndex lines;
  private final BitSet guessedLines = new BitSet();
  private final TreeSet<Integer> errors = new TreeSet<>();

  private Guesses(Source source, Script script) {
    this.lines = source.lines();
    for (Script.Problem problem : script.problems()) {
      int line = lines.line(problem.start());
      errors.add(problem.start());
      guessedLines.set(
          line,
          problem.makesRestText() && !guessedLines.get(lines.lineCount() - 1)
              ? lines.lineCount()
              : line + 1);
    }
  }

  /** Drops the findings about a word that has an error in it, and the fixes of guessed lines. */
  static List<Finding> discount(Source source, Script script, List<Finding> findings) {
    if (script.problems().isEmpty()) {
      return findings;
    }
    Guesses guesses = new Guesses(source, script);
    List<Finding> kept = new ArrayList<>();
    for (Finding finding : findings) {
      Integer error = guesses.errors.ceiling(finding.span().start());
      if (finding.rule() == RuleId.SYNTAX_ERROR || error == null || error >= finding.span().end()) {
        kept.add(guesses.withSureFixes(finding));
      }
    }
    return kept;
  }

  private Finding withSureFixes(Finding finding) {
    List<Fix> fixes = new ArrayList<>();
    for (Fix fix : finding.fixes()) {
      if (!touches(fix)) {
        fixes.add(fix);
      }
    }
    return finding.withFixes(fixes);
  }

  private boolean touches(Fix fix) {
    for (Edit edit : fix.edits()) {
      if (guessedLines.get(lines.line(edit.span().start()))
          || guessedLines.get(lines.line(edit.span().end()))) {
        return true;
      }
    }
    return false;
  }
}
