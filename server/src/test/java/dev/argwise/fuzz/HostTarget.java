package dev.argwise.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.argwise.lint.Fixer;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.text.Source;
import java.util.List;

/**
 * Any text, as each kind of file that holds shell code, gives sound findings and keeps its code
 * when fixed.
 */
public final class HostTarget {
  private static final List<String> NAMES =
      List.of(
          "Makefile",
          "Dockerfile",
          ".github/workflows/a.yml",
          ".gitlab-ci.yml",
          "package.json",
          "a.bats",
          "a.sh.j2");

  private HostTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) {
    check(new String(data, UTF_8));
  }

  static void check(String text) {
    for (String name : NAMES) {
      Source source = Source.of(name, text);
      AnalysisTarget.check(source);
      if (AnalysisTarget.LINTER.lint(source, Settings.defaults())
          instanceof Outcome.Checked before) {
        Fixer.Result fixed =
            new Fixer(AnalysisTarget.LINTER).fix(source, Settings.defaults(), true);
        if (!(fixed.outcome() instanceof Outcome.Checked after)
            || after.parts().size() != before.parts().size()) {
          throw new AssertionError("fixing " + name + " loses code:\n" + fixed.source().text());
        }
      }
    }
  }
}
