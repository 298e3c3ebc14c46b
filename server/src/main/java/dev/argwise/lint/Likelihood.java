package dev.argwise.lint;

import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Systems;
import dev.argwise.host.FileType;
import dev.argwise.host.HostKind;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Source;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether someone can plausibly hit a finding of one file, by its {@link Grounds.Chance}.
 */
final class Likelihood {
  /** A script of so many lines checks its input in more ways than the analysis follows. */
  private static final int LONG_SCRIPT = 1000;

  /** A pathname with more components, counting the empty first one, lies two folders deep. */
  private static final int DEEP = 3;

  private final Source file;
  private final Parts parts;
  private final Settings settings;
  private final Project project;
  private final Places places;
  private final Whereabouts whereabouts;

  private final Map<String, Boolean> broughtUtilities = new HashMap<>();
  private final Map<String, Boolean> replacedUtilities = new HashMap<>();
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
    if (isArmOfCase()) {
      return finding
          .withSeverity(Severity.INFO)
          .remarking("the file seems to be a piece of another script");
    } else if (finding.rule() == RuleId.SYNTAX_ERROR && FileType.isTemplate(file.name())) {
      return finding.withSeverity(Severity.INFO).remarking("it may be the template's own syntax");
    } else if (!finding.grounds().isAboutPlatforms()
        && (finding.rule() == RuleId.SYNTAX_ERROR || finding.rule() == RuleId.DASH_OPERAND)
        && isNoScript()) {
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
    if (parts.isScript()
        && finding.grounds().platforms().equals(Set.of(Platform.BUSYBOX))
        && project.isLarge(file)
        && project.addedToAlpine(file).contains(finding.grounds().utility())) {
      return false;
    }
    if (finding.grounds().isAboutPlatforms()
        && (isForOthers(part, finding) || mayBeReplaced(finding.grounds().utility()))) {
      return false;
    }
    if (finding.grounds().isAboutPlatforms() && isOneTest()) {
      return false;
    }
    if (isAt(Places.Listed.EXAMPLE)
        && !finding.grounds().isAboutPlatforms()
        && project.isLarge(file)) {
      return false;
    }
    // A test makes awkward names on purpose, and code for Windows means nul and backslashes.
    if (finding.rule() == RuleId.NONPORTABLE_FILENAME
        && (isAt(Places.Listed.TEST) || isForWindows())) {
      return false;
    }
    return switch (finding.grounds().chance()) {
      case LIKELY -> true;
      case WHEN_EXECUTED -> isStartedByKernel();
      case OFF_LINUX ->
          isStartedByKernel() && (isAt(Places.Listed.COMMAND) || !project.isLarge(file));
      case BY_ARGUMENT -> getsAnyArgument();
      case BY_PARAMETER -> getsAnyArgument() && !project.isLarge(file);
      case IN_CALLERS_FOLDER ->
          parts.isScript()
              && !isAt(Places.Listed.TOOL)
              && !isAt(Places.Listed.TEST)
              && !isAt(Places.Listed.CI)
              && !(project.pathOf(file).contains("install") && project.isLarge(file))
              && !mayHaveMade(part, finding)
              && isForUsers();
      case IN_OTHER_FOLDER ->
          parts.isScript()
              && !isAt(Places.Listed.TEST)
              && !mayHaveMade(part, finding)
              && (project.pathOf(file).lastIndexOf('/') == 0 || isForUsers());
      case ON_WINDOWS -> parts.isScript() && isForUsers() && project.usesWindows(file);
      case ON_MACS_OR_WINDOWS ->
          whereabouts.namesTargets()
              || !project.isEstablished(file)
              || whereabouts.of(part).isSure(Platform.MACOS);
      case OFF_MACS ->
          whereabouts.namesTargets()
              || (Systems.of(whereabouts.of(part).targets()) != Systems.MACOS
                  && isStartedByKernel());
      case ON_KNOWN_SYSTEM -> runsOnKnownSystem(part);
      case ON_SOME_BRANCH -> runsOnKnownSystem(part) && !project.isLarge(file);
      case BEHIND_CONDITION ->
          parts.kind().orElse(null) != HostKind.GITHUB_ACTIONS
              || whereabouts.of(part).targets().size() == 1;
      case IN_SYSTEMS_BASH -> parts.kind().orElse(null) == HostKind.GITHUB_ACTIONS;
      case WHEN_SOURCED ->
          file.lines().lineCount() < LONG_SCRIPT
              || Shebang.of(file.text()).isEmpty()
              || project.isSourced(file);
      case IN_SMALL_PROJECT -> !project.isLarge(file);
      case IN_NEW_FILE -> !project.isLarge(file) && !project.isSourced(file);
      case REPEATED, REMOTE -> false;
    };
  }

  /**
   * A test that fails where it is run has long been mended, and elsewhere it is one of many that
   * fail. A helper that all tests load is worth mending.
   */
  private boolean isOneTest() {
    return file.text().startsWith("#!")
        && parts.isScript()
        && isAt(Places.Listed.TEST)
        && project.pathOf(file).lastIndexOf('/') > 0
        && project.isLarge(file)
        && !project.isSourced(file)
        && project.runsAlsoOn(file).isEmpty();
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

  private boolean getsAnyArgument() {
    return file.lines().lineCount() < LONG_SCRIPT
        && !project.pathOf(file).contains("entrypoint")
        && !isAt(Places.Listed.TEST)
        && !isAt(Places.Listed.CI)
        && isForUsers()
        && !project.passesOnlyLiterals(file);
  }

  /** Whether a rule of make or a script of npm is for the maintainer, or for another system. */
  private boolean isForOthers(Part part, Finding finding) {
    String target = part.piece().isPresent() ? part.piece().get().target() : "";
    if (target.isEmpty()) {
      return false;
    }
    Optional<RunsOn> system = places.ofPath("/" + target);
    return (places.is(Places.Listed.RELEASE_TARGET, target)
            || isAside(target)
            || (system.isPresent()
                && Collections.disjoint(system.get().targets(), finding.grounds().platforms())
                && (system.get().targets().isEmpty() || finding.grounds().variants().isEmpty())))
        && project.isEstablished(file);
  }

  /**
   * Whether a rule of make is neither a usual one, nor one that a document or another rule asks
   * for.
   */
  private boolean isAside(String target) {
    if (parts.kind().orElse(null) != HostKind.MAKEFILE
        || places.is(Places.Listed.USUAL_TARGET, target)) {
      return false;
    }
    for (String line : file.text().split("\n", -1)) {
      if (!line.startsWith(".PHONY")
          && !line.startsWith("#")
          && (line + " ").contains(" " + target + " ")) {
        return false;
      }
    }
    return !project.tellsOf(file, "make " + target);
  }

  /** The other scripts of a large project are run by its own people, on its own files. */
  private boolean isForUsers() {
    String path = project.pathOf(file);
    boolean command =
        isAt(Places.Listed.COMMAND)
            || (path.lastIndexOf('/') == 0 && FileType.extension(path).isEmpty());
    return !project.isLarge(file) || (command && !project.isPersonal(file) && project.offers(file));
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
                      || file.text().contains("gnubin")
                      || places.is(Places.Listed.KNOWINGLY_GNU, utility)
                      || places.brewedBy(file.text(), "").contains(utility)));
      broughtUtilities.put(utility, known);
    }
    return known;
  }

  private boolean isAt(Places.Listed list) {
    return places.is(list, project.pathOf(file));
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

  /** Tests and manuals keep transcripts and bad input in files that are named like scripts. */
  private boolean isNoScript() {
    return parts.kind().isEmpty()
        && !file.text().startsWith("#!")
        && (isAt(Places.Listed.EXAMPLE)
            || ((isAt(Places.Listed.TEST) || project.pathOf(file).split("/", -1).length > DEEP)
                && project.isLarge(file)))
        && !project.isSourced(file);
  }

  /** A harness names the shell for its tests, and the first line of a sourced file is a comment. */
  private boolean isStartedByKernel() {
    return !project.isLarge(file)
        || !(isAt(Places.Listed.TEST)
            || file.text().contains("COMPREPLY")
            || project.isSourced(file));
  }

  private boolean isForWindows() {
    Optional<RunsOn> system = places.ofPath(project.pathOf(file));
    return (system.isPresent() && system.get().targets().isEmpty())
        || (!parts.isScript() && file.text().contains("Windows_NT"));
  }

  /** Some projects join their script from many files, of which each is one arm of a case. */
  private boolean isArmOfCase() {
    String text = file.text();
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) <= ' ') {
      end--;
    }
    return text.startsWith(";;", end - 2)
        && !text.startsWith("#!")
        && parts.kind().isEmpty()
        && project.isLarge(file);
  }
}
