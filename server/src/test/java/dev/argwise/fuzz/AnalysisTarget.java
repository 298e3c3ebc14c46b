package dev.argwise.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Platform;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleSettings;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Any text gives findings and edits that are in order and within the text, or a refusal. */
public final class AnalysisTarget {
  static final Linter LINTER = new Linter(new Catalog(), file -> Optional.empty());

  private static final Settings STRICTEST =
      new Settings(
          new RuleSettings(EnumSet.allOf(Platform.class), true, Set.of(), Optional.empty()),
          Settings.defaults().enabled(),
          Map.of());

  private AnalysisTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) {
    check(new String(data, UTF_8));
  }

  /** The length picks the shell and the settings, so that an input stays a plain script. */
  static Source source(String text) {
    return Source.of(text.length() % 3 == 0 ? "input.sh" : "input.bash", text);
  }

  static Settings settings(String text) {
    return text.length() % 2 == 0 ? Settings.defaults() : STRICTEST;
  }

  static void check(String text) {
    check(source(text));
  }

  static void check(Source source) {
    String text = source.text();
    if (!(LINTER.lint(source, settings(text)) instanceof Outcome.Checked checked)) {
      return;
    }
    int previous = 0;
    for (Finding finding : checked.findings()) {
      requireWithin(finding.span(), previous, text, finding);
      previous = finding.span().start();
      for (Finding.Related related : finding.related()) {
        requireWithin(related.span(), 0, related.source().text(), finding);
      }
      for (Fix fix : finding.fixes()) {
        int from = 0;
        for (Edit edit : fix.edits()) {
          requireWithin(edit.span(), from, text, finding);
          from = edit.span().end();
        }
      }
    }
  }

  private static void requireWithin(Span span, int from, String text, Finding finding) {
    if (span.start() < from || span.end() < span.start() || span.end() > text.length()) {
      throw new AssertionError(span + " is out of order or bounds in " + finding);
    }
  }
}
