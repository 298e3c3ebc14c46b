package dev.argwise.lint;

import dev.argwise.catalog.Catalog;
import dev.argwise.flow.Facts;
import dev.argwise.flow.Libraries;
import dev.argwise.flow.source.SourcedFiles;
import dev.argwise.rules.Finding;
import dev.argwise.rules.Rule;
import dev.argwise.rules.RuleSettings;
import dev.argwise.rules.Rules;
import dev.argwise.rules.Severity;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.LimitExceeded;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Script;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns a source and settings into findings. One instance serves any number of threads. */
public final class Linter {
  /** The most characters that a script may have. */
  public static final int MAX_LENGTH = 10 * 1024 * 1024;

  private static final Comparator<Finding> IN_TEXT_ORDER =
      new Comparator<>() {
        @Override
        public int compare(Finding one, Finding other) {
          int byStart = Integer.compare(one.span().start(), other.span().start());
          return byStart != 0 ? byStart : one.rule().compareTo(other.rule());
        }
      };

  private final Libraries libraries;
  private final SourcedFiles files;
  private final List<Rule> rules;

  public Linter(Catalog catalog, SourcedFiles files) {
    this(new Libraries(catalog), files);
  }

  public Linter(Libraries libraries, SourcedFiles files) {
    this(libraries, Rules.all(), files);
  }

  private Linter(Libraries libraries, List<Rule> rules, SourcedFiles files) {
    this.libraries = libraries;
    this.rules = rules;
    this.files = files;
  }

  /** A linter that gets sourced files elsewhere, and shares all that this one has worked out. */
  public Linter reading(SourcedFiles others) {
    return new Linter(libraries, rules, others);
  }

  public Outcome lint(Source source, Settings settings) {
    if (source.text().length() > MAX_LENGTH) {
      return new Outcome.Refused(
          "the script is longer than the limit of " + (MAX_LENGTH >> 20) + " MiB");
    }
    try {
      return lintWithinLimits(source, settings);
    } catch (LimitExceeded limit) {
      return new Outcome.Refused(String.valueOf(limit.getMessage()));
    }
  }

  private Outcome lintWithinLimits(Source source, Settings settings) {
    Interpreter interpreter = Interpreter.of(source);
    if (interpreter.dialect().isEmpty()) {
      return interpreter.skipped();
    }
    Script script = Parser.parse(source.text(), interpreter.dialect().get());
    Directives directives = Directives.of(source, script);
    if (directives.shell().isPresent()) {
      Dialect assumed = interpreter.dialect().get();
      interpreter = Interpreter.named(directives.shell().get());
      if (interpreter.dialect().isEmpty()) {
        return interpreter.skipped();
      } else if (interpreter.dialect().get() != assumed) {
        script = Parser.parse(source.text(), interpreter.dialect().get());
        directives = Directives.of(source, script);
      }
    }
    Facts facts = Facts.of(source, script, interpreter.dialect().get(), libraries, files);
    RuleSettings ruleSettings =
        settings.rules().withTargets(directives.targets().orElse(settings.rules().targets()));
    List<Finding> findings = new BoundedFindings();
    for (Rule rule : rules) {
      if (settings.enabled().contains(rule.id())) {
        rule.check(facts, ruleSettings, findings);
      }
    }
    List<Finding> reported = new ArrayList<>();
    for (Finding finding :
        Guesses.discount(source, script, directives.filter(findings, settings))) {
      Severity level = settings.levels().get(finding.rule());
      reported.add(level == null ? finding : finding.withSeverity(level));
    }

    reported.sort(IN_TEXT_ORDER);
    return new Outcome.Checked(facts, reported);
  }
}
