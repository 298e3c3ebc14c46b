package dev.argwise.lint;

import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Systems;
import dev.argwise.host.FileType;
import dev.argwise.host.HostKind;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.syntax.Script;
import dev.argwise.text.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether someone can plausibly hit a finding of one file, by its {@link Grounds.Chance}.
 */
final class Likelihood {
  /** So many other files with the same words make them a habit of the project. */
  private static final int HABIT = 2;

  private final Source file;
  private final Parts parts;
  private final Settings settings;
  private final Project project;
  private final Places places;
  private final Whereabouts whereabouts;
  private final Purpose purpose;

  private final Map<String, Boolean> broughtUtilities = new HashMap<>();
  private final Map<String, Boolean> replacedUtilities = new HashMap<>();
  private final Map<String, Boolean> habits = new HashMap<>();
  private final Map<Part, Set<String>> made = new HashMap<>();
  private @Nullable Boolean usesSyntaxAlias;

  Likelihood(
      Source file,
      Parts parts,
      Settings settings,
      Project project,
      Places places,
      Whereabouts whereabouts) {
    this.file = file;
    this.parts = parts;
    this.settings = settings;
    this.project = project;
    this.places = places;
    this.whereabouts = whereabouts;
    this.purpose = new Purpose(file, parts, project, places);
  }

  /**
   * The finding, at info unless someone can plausibly hit it. Its offsets are those of the part.
   */
  Finding weigh(Part part, Finding finding) {
    if (finding.severity() == Severity.INFO || settings.lowersNothing(finding.rule())) {
      return finding;
    } else if (finding.rule() == RuleId.SYNTAX_ERROR && usesSyntaxAlias()) {
      return finding
          .withSeverity(Severity.INFO)
          .remarking("an alias may stand for what is missing");
    }
    if (purpose.isArmOfCase()) {
      return finding
          .withSeverity(Severity.INFO)
          .remarking("the file seems to be a piece of another script");
    } else if (finding.rule() == RuleId.SYNTAX_ERROR && FileType.isTemplate(file.name())) {
      return finding.withSeverity(Severity.INFO).remarking("it may be the template's own syntax");
    } else if ((finding.rule() == RuleId.SYNTAX_ERROR || finding.rule() == RuleId.DASH_OPERAND)
        && purpose.isNoScript()) {
      return finding.withSeverity(Severity.INFO).remarking("nothing shows that the file is run");
    }
    return isLikely(part, finding) ? finding : finding.withSeverity(Severity.INFO);
  }

  private boolean usesSyntaxAlias() {
    if (usesSyntaxAlias == null) {
      Script script = parts.all().get(0).facts().script();
      usesSyntaxAlias =
          parts.isScript()
              && (SyntaxAliases.areUsed(SyntaxAliases.in(file.text()), script)
                  || SyntaxAliases.areUsed(project.syntaxAliases(file), script));
    }
    return usesSyntaxAlias;
  }

  private boolean isLikely(Part part, Finding finding) {
    // Whoever names the targets wants to hear of every fault on them.
    if (whereabouts.namesTargets() && finding.grounds().isAboutPlatforms()) {
      return true;
    }
    if (Levels.failsOnlyOnMacs(finding) && bringsGnu(finding.grounds().utility())) {
      return false;
    }
    if (finding.rule() == RuleId.NONPORTABLE_BASH
        && parts.isScript()
        && project.isEstablished(file)
        && !project.promisesMacs(file)
        && whereabouts.of(part).evidence().isEmpty()) {
      return false;
    }
    if (parts.isScript()
        && finding.grounds().platforms().equals(Set.of(Platform.BUSYBOX))
        && project.isLarge(file)
        && project.addedToAlpine(file).contains(finding.grounds().utility())) {
      return false;
    }
    if (finding.grounds().isAboutPlatforms()
        && (purpose.isForOthers(part, finding)
            || purpose.isOneTest()
            || isHabit(part, finding)
            || mayBeReplaced(finding.grounds().utility()))) {
      return false;
    }
    if (purpose.isAt(Places.Listed.EXAMPLE)
        && !finding.grounds().isAboutPlatforms()
        && project.isLarge(file)) {
      return false;
    }
    // A test makes awkward names on purpose, and code for Windows means nul and backslashes.
    if (finding.rule() == RuleId.NONPORTABLE_FILENAME
        && (purpose.isAt(Places.Listed.TEST) || purpose.isForWindows())) {
      return false;
    }
    return switch (finding.grounds().chance()) {
      case LIKELY -> true;
      case WHEN_EXECUTED -> purpose.isStartedByKernel();
      case OFF_LINUX ->
          purpose.isStartedByKernel()
              && (purpose.isAt(Places.Listed.COMMAND) || !project.isLarge(file));
      case BY_ARGUMENT -> purpose.getsAnyArgument();
      case BY_PARAMETER -> purpose.getsAnyArgument() && !project.isLarge(file);
      case IN_CALLERS_FOLDER ->
          purpose.runsInAnyFolder() && !mayHaveMade(part, finding) && purpose.isForUsers();
      case IN_OTHER_FOLDER ->
          parts.isScript()
              && !purpose.isAt(Places.Listed.TEST)
              && !mayHaveMade(part, finding)
              && (project.pathOf(file).lastIndexOf('/') == 0 || purpose.isForUsers());
      case ON_WINDOWS -> parts.isScript() && purpose.isForUsers() && project.usesWindows(file);
      case ON_MACS_OR_WINDOWS ->
          whereabouts.namesTargets()
              || !project.isEstablished(file)
              || whereabouts.of(part).isSure(Platform.MACOS);
      case OFF_MACS ->
          whereabouts.namesTargets()
              || (Systems.of(whereabouts.of(part).targets()) != Systems.MACOS
                  && purpose.isStartedByKernel());
      case ON_KNOWN_SYSTEM -> runsOnKnownSystem(part);
      case ON_SOME_BRANCH -> runsOnKnownSystem(part) && !project.isLarge(file);
      case BEHIND_CONDITION ->
          (parts.kind().orElse(null) != HostKind.GITHUB_ACTIONS
                  && !(purpose.isAt(Places.Listed.CI) && project.isLarge(file)))
              || whereabouts.of(part).targets().size() == 1;
      case IN_SYSTEMS_BASH -> parts.kind().orElse(null) == HostKind.GITHUB_ACTIONS;
      case WHEN_SOURCED -> purpose.mayBeLibrary();
      case IN_SMALL_PROJECT -> !project.isLarge(file);
      case IN_SCRATCH_FOLDER -> !project.isEstablished(file);
      case IN_NEW_FILE -> !project.isEstablished(file) && !project.isSourced(file);
      case REPEATED, REMOTE, UNREACHED -> false;
    };
  }

  /**
   * A project runs on Linux every day, so what several of its files spell alike does not fail
   * there: the utility is not the one that the catalog describes.
   */
  private boolean isHabit(Part part, Finding finding) {
    if (finding.rule() != RuleId.NONPORTABLE_OPTION
        || !parts.isScript()
        || finding.grounds().platforms().contains(Platform.MACOS)
        || !project.isLarge(file)
        || whereabouts.of(part).isSure(Platform.MACOS)) {
      return false;
    }
    String command = finding.grounds().utility() + " " + part.facts().source().text(finding.span());
    Boolean known = habits.get(command);
    if (known == null) {
      known = project.othersWith(file, command) >= HABIT;
      habits.put(command, known);
    }
    return known;
  }

  private boolean runsOnKnownSystem(Part part) {
    return (Systems.of(whereabouts.of(part).targets()) & (Systems.LINUX | Systems.MACOS)) != 0
        || (whereabouts.namesTargets() && !whereabouts.of(part).targets().isEmpty());
  }

  /** A script may get a function from a file that it sources in a way that is not followed. */
  private boolean mayBeReplaced(String utility) {
    Boolean known = replacedUtilities.get(utility);
    if (known == null) {
      known =
          !utility.isEmpty()
              && parts.isScript()
              && project.isLarge(file)
              && project.replaces(file, utility);
      replacedUtilities.put(utility, known);
    }
    return known;
  }

  /**
   * Whether a Mac is expected to have GNU's utility, as by a large project's script that looks for
   * gtar.
   */
  private boolean bringsGnu(String utility) {
    Boolean known = broughtUtilities.get(utility);
    if (known == null) {
      known =
          project.requires(file, utility)
              || places.brewedBy(file.text(), "#").contains(utility)
              || (utility.equals("sed") && file.text().contains("alias sed=gsed"))
              || (project.isLarge(file)
                  && (file.text().contains("-v g" + utility + " ")
                      || (utility.length() > "date".length() && file.text().contains("g" + utility))
                      || file.text().contains("gnubin")
                      || places.is(Places.Listed.KNOWINGLY_GNU, utility)
                      || places.brewedBy(file.text(), "").contains(utility)));
      broughtUtilities.put(utility, known);
    }
    return known;
  }

  /** Whether the script fills some folder, or writes files of the kind that a glob matches. */
  private boolean mayHaveMade(Part part, Finding finding) {
    Set<String> kinds = made.get(part);
    if (kinds == null) {
      kinds = MadeFiles.of(part.facts(), places);
      made.put(part, kinds);
    }
    Finding.Related origin =
        finding.related().isEmpty() ? null : finding.related().get(finding.related().size() - 1);
    String glob =
        origin == null
            ? part.facts().source().text(finding.span())
            : origin.source().text(origin.span());
    return kinds.contains(MadeFiles.ANY) || kinds.contains(FileType.extension(glob));
  }
}
