package dev.argwise.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.argwise.lint.Fixer;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.rules.Finding;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;

/**
 * No fix, alone or with the others, gives a script a syntax error, and fixing twice changes nothing
 * more than fixing once.
 */
public final class FixerTarget {
  private static final Fixer FIXER = new Fixer(AnalysisTarget.LINTER);
  private static final int FINDINGS_TRIED_ALONE = 4;

  private FixerTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) {
    check(new String(data, UTF_8));
  }

  static void check(String text) {
    Source source = AnalysisTarget.source(text);
    Settings settings = AnalysisTarget.settings(text);
    if (!(AnalysisTarget.LINTER.lint(source, settings) instanceof Outcome.Checked before)) {
      return;
    }
    // The editor applies a quick fix without the fixer's check of the result.
    if (errors(before) == 0) {
      for (Finding finding : before.findings().stream().limit(FINDINGS_TRIED_ALONE).toList()) {
        for (Fix fix : finding.fixes()) {
          Source fixed = source.withText(Edit.apply(text, fix.edits()));
          require(
              errors(AnalysisTarget.LINTER.lint(fixed, settings)) == 0,
              "'" + fix.title() + "' adds a syntax error",
              fixed);
        }
      }
    }
    boolean unsafe = text.length() / 2 % 2 == 0;
    Fixer.Result once = FIXER.fix(source, settings, unsafe);
    String fixed = once.source().text();
    require(errors(once.outcome()) <= errors(before), "fixing adds a syntax error", once.source());
    require(Edit.apply(text, once.edits()).equals(fixed), "the edits differ", once.source());
    Source twice = FIXER.fix(once.source(), settings, unsafe).source();
    require(twice.text().equals(fixed), "fixing twice changes more", twice);
  }

  private static int errors(Outcome outcome) {
    return outcome instanceof Outcome.Checked checked
        ? checked.parts().stream().mapToInt(part -> part.facts().script().problems().size()).sum()
        : 0;
  }

  private static void require(boolean holds, String complaint, Source result) {
    if (!holds) {
      throw new AssertionError(complaint + ":\n" + result.text());
    }
  }
}
