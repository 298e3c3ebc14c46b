package dev.argwise.lint;

import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.host.HostKind;
import dev.argwise.rules.Finding;
import dev.argwise.rules.Grounds;
import dev.argwise.rules.Grounds.Chance;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Lowers findings to info by where their code runs, whose file it is, and what else the file has.
 */
final class Levels {
  private static final int MANY_UTILITIES = 3;
  private static final int MANY_FAULTS = 8;
  private static final int MOST_ALIKE = 3;
  private static final int LONGEST_COPY = 500;

  private final Source file;
  private final Parts parts;
  private final Settings settings;
  private final Project project;
  private final Places places;
  private final Whereabouts whereabouts;

  Levels(
      Source file,
      Parts parts,
      Settings settings,
      Project project,
      Places places,
      Whereabouts whereabouts) {
    this.whereabouts = whereabouts;
    this.file = file;
    this.parts = parts;
    this.settings = settings;
    this.project = project;
    this.places = places;
  }

  /** The finding as it is where the code runs; nothing if it does not go wrong there. */
  static Optional<Finding> where(RunsOn runsOn, Finding finding) {
    Grounds grounds = finding.grounds();
    if (!grounds.isAboutPlatforms()) {
      return Optional.of(finding);
    }
    boolean sure = false;
    boolean possible = false;
    for (Platform platform : grounds.platforms()) {
      boolean replaced = platform != Platform.GNU && runsOn.installed().contains(grounds.utility());
      possible |= !replaced;
      // A platform that is no target was judged in a branch for it.
      sure |= !replaced && (runsOn.isSure(platform) || !runsOn.targets().contains(platform));
    }
    if (runsOn.anyOne() && !sure) {
      return grounds.platforms().containsAll(runsOn.targets())
          ? Optional.of(finding)
          : Optional.empty();
    }
    for (String variant :
        runsOn.installed().contains(grounds.utility()) ? Set.<String>of() : grounds.variants()) {
      boolean there = runsOn.variants().contains(variant);
      // Most GNU systems have dash for sh, but only some have mawk for awk.
      boolean usual = variant.equals("dash") && runsOn.variants().isEmpty();
      possible |= there || runsOn.variants().isEmpty();
      sure |= (there || usual) && runsOn.isSure(Platform.GNU);
    }
    if (!possible) {
      return Optional.empty();
    }
    boolean everywhere = grounds.platforms().containsAll(List.of(Platform.GNU, Platform.MACOS));
    if (sure || everywhere) {
      Set<Platform> failing = new HashSet<>(grounds.platforms());
      failing.addAll(grounds.variants().isEmpty() ? Set.of() : Set.of(Platform.GNU));
      String evidence = everywhere ? "" : runsOn.evidenceFor(failing);
      return Optional.of(evidence.isEmpty() ? finding : finding.remarking(evidence));
    }
    String doubted =
        grounds.platforms().isEmpty()
            ? "with " + new TreeSet<>(grounds.variants()).first()
            : "on " + Platform.titles(new TreeSet<>(grounds.platforms()));
    return Optional.of(
        finding.withSeverity(Severity.INFO).remarking("nothing shows that it runs " + doubted));
  }

  /** Whether the file is someone else's or a tool's, and the user has not picked it. */
  boolean isBorrowed() {
    if (settings.request().named()) {
      return false;
    }
    String text = file.text();
    int limit = Math.min(text.length(), 1000);
    int end = 0;
    for (int lines = 0; lines < 12 && end < limit; lines++) {
      int next = text.indexOf('\n', end) < 0 ? limit : Math.min(limit, text.indexOf('\n', end) + 1);
      end = text.charAt(end) == '#' || file.isBlank(end, next) ? next : end;
    }
    if (places.is(
        Places.Listed.GENERATED,
        text.substring(0, end).toLowerCase(Locale.ROOT).replace(' ', '_'))) {
      return true;
    }
    return places.is(Places.Listed.BORROWED, project.pathOf(file)) || project.disowns(file);
  }

  /**
   * The findings of a file, which are in the order of its text, at their final levels. Of the
   * warnings about one value only the first stays one.
   */
  List<Finding> settle(List<Finding> findings, boolean borrowed) {
    Map<String, Integer> uses = new HashMap<>();
    for (Finding finding : findings) {
      if (isUse(finding)) {
        uses.put(finding.grounds().origin(), uses.getOrDefault(finding.grounds().origin(), 0) + 1);
      }
    }
    List<Finding> settled = new ArrayList<>(findings.size());
    Map<String, Integer> alike = new HashMap<>();
    Set<String> warned = new HashSet<>();
    boolean forLinux = wasNeverRunOnAMac(findings);
    for (Finding finding : findings) {
      Integer count = isUse(finding) ? uses.remove(finding.grounds().origin()) : Integer.valueOf(1);
      if (settings.lowersNothing(finding.rule())) {
        settled.add(
            finding.withSeverity(
                settings.levels().getOrDefault(finding.rule(), finding.severity())));
      } else if (borrowed) {
        settled.add(finding.withSeverity(Severity.INFO));
      } else if (forLinux && failsOnlyOnMacs(finding)) {
        settled.add(
            finding
                .withSeverity(Severity.INFO)
                .remarking("so much of the script fails there that it is taken to be for Linux"));
      } else if (count != null && sharesCommand(finding, warned)) {
        settled.add(repeated(finding).remarking("the command has a warning already"));
      } else if (count != null && isOneOfMany(finding, alike)) {
        settled.add(
            repeated(finding)
                .remarking(
                    finding.severity() == Severity.ERROR
                        ? "the shell stops at an earlier error"
                        : "earlier lines have the warning"));
      } else if (count != null && isCopied(finding)) {
        settled.add(repeated(finding).remarking("earlier files of its folder have the same line"));
      } else if (count == null) {
        settled.add(repeated(finding));
      } else {
        settled.add(
            count == 1
                ? finding
                : finding.remarking(
                    count == 2 ? "1 more use follows" : count - 1 + " more uses follow"));
      }
    }
    return settled;
  }

  private static Finding repeated(Finding finding) {
    return finding.withSeverity(Severity.INFO).on(finding.grounds().with(Chance.REPEATED));
  }

  private static boolean isUse(Finding finding) {
    return finding.severity() == Severity.WARNING && !finding.grounds().origin().isEmpty();
  }

  /**
   * One fault is an oversight. A script of a large project in which many utilities fail was not
   * meant to run there, unless it is a command that the project offers to the users of Macs.
   */
  private boolean wasNeverRunOnAMac(List<Finding> findings) {
    Set<String> utilities = new HashSet<>();
    int faults = 0;
    for (Finding finding : findings) {
      if (failsOnlyOnMacs(finding)) {
        utilities.add(finding.grounds().utility());
        faults++;
      }
    }
    return (utilities.size() >= MANY_UTILITIES || faults >= MANY_FAULTS)
        && (parts.isScript() || parts.kind().orElse(null) == HostKind.MAKEFILE)
        && !whereabouts.isGiven(parts.all().get(0))
        && whereabouts.of(parts.all().get(0)).evidence().isEmpty()
        && project.isLarge(file)
        && !(project.promisesMacs(file) && new Purpose(file, parts, project, places).isForUsers());
  }

  static boolean failsOnlyOnMacs(Finding finding) {
    Grounds grounds = finding.grounds();
    return finding.severity() == Severity.WARNING
        && grounds.platforms().contains(Platform.MACOS)
        && !grounds.platforms().contains(Platform.GNU)
        && !grounds.variants().contains("dash");
  }

  /** A few warnings of one kind tell the maintainer of a project as much as a page of them. */
  private boolean isOneOfMany(Finding finding, Map<String, Integer> alike) {
    if (finding.rule() == RuleId.SYNTAX_ERROR && finding.severity() == Severity.ERROR) {
      // The shell stops at the first.
      return alike.put(finding.rule().id(), 1) != null && parts.isScript() && project.isLarge(file);
    }
    if (finding.severity() != Severity.WARNING || !finding.grounds().isAboutPlatforms()) {
      return false;
    }
    int earlier = alike.getOrDefault(finding.message(), 0);
    alike.put(finding.message(), earlier + 1);
    return earlier >= MOST_ALIKE && !whereabouts.namesTargets() && project.isEstablished(file);
  }

  /** The same holds for a line that has been copied from script to script. */
  private boolean isCopied(Finding finding) {
    if (finding.severity() != Severity.WARNING
        || !finding.grounds().isAboutPlatforms()
        || whereabouts.namesTargets()
        || !parts.isScript()) {
      return false;
    }
    int line = file.lines().line(finding.span().start());
    Span whole = new Span(file.lines().lineStart(line), file.lines().lineEnd(line));
    return whole.end() - whole.start() <= LONGEST_COPY
        && project.isEstablished(file)
        && project.earlierWith(file, file.text(whole).strip()) >= MOST_ALIKE;
  }

  /** Whoever mends a command for a platform sees to all of it. */
  private boolean sharesCommand(Finding finding, Set<String> warned) {
    Grounds grounds = finding.grounds();
    return finding.severity() == Severity.WARNING
        && grounds.isAboutPlatforms()
        && !warned.add(
            file.lines().line(finding.span().start())
                + " "
                + grounds.utility()
                + grounds.platforms().contains(Platform.GNU))
        && !whereabouts.namesTargets()
        && project.isEstablished(file);
  }
}
