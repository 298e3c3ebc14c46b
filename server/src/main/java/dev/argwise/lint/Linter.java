package dev.argwise.lint;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.flow.Call;
import dev.argwise.flow.Libraries;
import dev.argwise.flow.source.SourcedFiles;
import dev.argwise.rules.Finding;
import dev.argwise.rules.Grounds;
import dev.argwise.rules.Rule;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Rules;
import dev.argwise.rules.Severity;
import dev.argwise.syntax.LimitExceeded;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
  private final Project project;
  private final List<Rule> rules;

  public Linter(Catalog catalog, SourcedFiles files) {
    this(new Libraries(catalog), files);
  }

  public Linter(Libraries libraries, SourcedFiles files) {
    this(libraries, Rules.all(), files, new Project());
  }

  private Linter(Libraries libraries, List<Rule> rules, SourcedFiles files, Project project) {
    this.libraries = libraries;
    this.rules = rules;
    this.files = files;
    this.project = project;
  }

  /** A linter that gets sourced files elsewhere, and shares all that this one has worked out. */
  public Linter reading(SourcedFiles others) {
    return new Linter(libraries, rules, others, project);
  }

  /** The same for one that asks a project about each script. */
  public Linter within(Project other) {
    return new Linter(libraries, rules, files, other);
  }

  public Outcome lint(Source source, Settings settings) {
    if (source.text().length() > MAX_LENGTH) {
      return new Outcome.Refused(
          "the script is longer than the limit of " + (MAX_LENGTH >> 20) + " MiB");
    }
    try {
      return new Run(source, settings, Parts.of(source, settings, libraries, files)).outcome();
    } catch (Parts.Skip skip) {
      return new Outcome.Skipped(String.valueOf(skip.getMessage()));
    } catch (LimitExceeded limit) {
      return new Outcome.Refused(String.valueOf(limit.getMessage()));
    }
  }

  /** The linting of one file. */
  private final class Run {
    private final Source file;
    private final Settings settings;
    private final Parts parts;
    private final Whereabouts whereabouts;
    private final List<Finding> findings = new BoundedFindings();
    private final List<Finding> excused = new ArrayList<>(0);
    private @Nullable Levels levels;
    private @Nullable Likelihood likelihood;

    Run(Source file, Settings settings, Parts parts) {
      this.file = file;
      this.settings = settings;
      this.parts = parts;
      this.whereabouts = new Whereabouts(file, parts, settings, project, libraries.catalog());
    }

    Outcome outcome() {
      // One piece may run in several jobs.
      Set<String> seen = new HashSet<>();
      for (Part part : parts.all()) {
        for (Finding finding :
            Guesses.discount(part.facts().source(), part.facts().script(), findingsOf(part))) {
          Optional<Finding> mapped = part.inFile(likelihood().weigh(part, finding));
          if (mapped.isPresent()
              && (parts.isScript()
                  || seen.add(
                      finding.rule().id()
                          + mapped.get().span().start()
                          + finding.grounds().platforms()))) {
            findings.add(mapped.get());
          }
        }
      }
      List<Finding> kept = new ArrayList<>(parts.directives().filter(findings, excused, settings));
      kept.sort(IN_TEXT_ORDER);
      boolean borrowed = !kept.isEmpty() && levels().isBorrowed();
      return new Outcome.Checked(
          parts.kind(),
          parts.all(),
          kept.isEmpty() ? kept : levels().settle(kept, borrowed),
          borrowed,
          parts.directives(),
          whereabouts);
    }

    private Levels levels() {
      if (levels == null) {
        levels =
            new Levels(file, parts, settings, project, libraries.catalog().places(), whereabouts);
      }
      return levels;
    }

    private Likelihood likelihood() {
      if (likelihood == null) {
        likelihood =
            new Likelihood(
                file, parts, settings, project, libraries.catalog().places(), whereabouts);
      }
      return likelihood;
    }

    private List<Finding> findingsOf(Part part) {
      Set<Platform> targets = whereabouts.startingTargets(part);
      List<Finding> found = new BoundedFindings();
      for (Rule rule : rules) {
        boolean aboutShebang =
            rule.id() == RuleId.HARDCODED_SHEBANG || rule.id() == RuleId.BROKEN_SHEBANG;
        if (settings.enabled().contains(rule.id()) && (parts.isScript() || !aboutShebang)) {
          List<Finding> own = check(rule, part, targets);
          excuse(rule, part, own);
          boolean judged =
              rule.id().dependsOnTargets()
                  && !own.isEmpty()
                  && (whereabouts.isGiven(part) || !settings.lowersNothing(rule.id()));
          // A library's functions are called once some other file has tested the version.
          boolean guarded =
              judged && rule.id() == RuleId.NONPORTABLE_BASH && project.testsBashFor(file);
          found.addAll(guarded ? List.of() : judged ? whereItRuns(rule, part, own, targets) : own);
        }
      }
      return found;
    }

    private List<Finding> check(Rule rule, Part part, Set<Platform> targets) {
      List<Finding> found = new BoundedFindings();
      rule.check(part.facts(), settings.rules().withTargets(targets), found);
      return found;
    }

    /** Most code has no finding for any default target, and so never has its project read. */
    private List<Finding> whereItRuns(
        Rule rule, Part part, List<Finding> found, Set<Platform> targets) {
      RunsOn runsOn = whereabouts.of(part);
      List<Finding> kept = new ArrayList<>();
      for (Finding finding :
          runsOn.targets().equals(targets) ? found : check(rule, part, runsOn.targets())) {
        Optional<Finding> there = Levels.where(runsOn, finding);
        if (there.isPresent() && !isUnreached(finding)) {
          kept.add(
              settings.lowersNothing(rule.id()) && !finding.grounds().platforms().isEmpty()
                  ? there.get().withSeverity(finding.severity())
                  : there.get());
        }
      }
      return kept;
    }

    /** Words are weak evidence, so whoever asks for every fault gets these too. */
    private boolean isUnreached(Finding finding) {
      return finding.grounds().chance() == Grounds.Chance.UNREACHED
          && !whereabouts.namesTargets()
          && !settings.lowersNothing(finding.rule());
    }

    /**
     * Notes what a suppression may be there for, although it is not reported where the code runs.
     */
    private void excuse(Rule rule, Part part, List<Finding> found) {
      if (parts.directives().suppressesAny()) {
        List<Span> spans = new ArrayList<>();
        for (Finding finding :
            part.piece().isEmpty() ? found : check(rule, part, whereabouts.usersTargets())) {
          spans.add(finding.span());
        }
        for (Call call : part.facts().utilityCalls()) {
          if (rule.onceReported(call)) {
            spans.add(call.name().span());
          }
        }
        for (Span span : spans) {
          excused.add(new Finding(rule.id(), Severity.INFO, part.inFile(span), "", List.of()));
        }
      }
    }
  }
}
