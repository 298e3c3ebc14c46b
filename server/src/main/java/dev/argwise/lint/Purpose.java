package dev.argwise.lint;

import dev.argwise.catalog.Places;
import dev.argwise.catalog.RunsOn;
import dev.argwise.host.FileType;
import dev.argwise.host.HostKind;
import dev.argwise.rules.Finding;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Source;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Who runs a file and what for, by its place in its project. */
final class Purpose {
  /** A script of so many lines checks its input in more ways than the analysis follows. */
  private static final int LONG_SCRIPT = 1000;

  /** A pathname with more components, counting the empty first one, lies two folders deep. */
  private static final int DEEP = 3;

  private final Source file;
  private final Parts parts;
  private final Project project;
  private final Places places;
  private final Map<String, Boolean> asides = new HashMap<>();

  Purpose(Source file, Parts parts, Project project, Places places) {
    this.file = file;
    this.parts = parts;
    this.project = project;
    this.places = places;
  }

  boolean isAt(Places.Listed list) {
    return places.is(list, project.pathOf(file));
  }

  /** The other scripts of a large project are run by its own people, on its own files. */
  boolean isForUsers() {
    String path = project.pathOf(file);
    boolean command =
        isAt(Places.Listed.COMMAND)
            || (path.lastIndexOf('/') == 0 && FileType.extension(path).isEmpty());
    return !project.isLarge(file) || (command && !project.isPersonal(file) && project.offers(file));
  }

  boolean getsAnyArgument() {
    return file.lines().lineCount() < LONG_SCRIPT
        && !project.pathOf(file).contains("entrypoint")
        && !isAt(Places.Listed.TEST)
        && !isAt(Places.Listed.CI)
        && isForUsers()
        && !project.passesOnlyLiterals(file);
  }

  /**
   * A test that fails where it is run has long been mended, and elsewhere it is one of many that
   * fail. A helper that all tests load is worth mending.
   */
  boolean isOneTest() {
    return file.text().startsWith("#!")
        && parts.isScript()
        && isAt(Places.Listed.TEST)
        && project.pathOf(file).lastIndexOf('/') > 0
        && project.isLarge(file)
        && !project.isSourced(file)
        && project.runsAlsoOn(file).isEmpty();
  }

  /** Tests and manuals keep transcripts and bad input in files that are named like scripts. */
  boolean isNoScript() {
    return parts.kind().isEmpty()
        && !file.text().startsWith("#!")
        && (isAt(Places.Listed.EXAMPLE)
            || isForUnknownSystem()
            || ((isAt(Places.Listed.TEST) || project.pathOf(file).split("/", -1).length > DEEP)
                && project.isLarge(file)))
        && !project.isSourced(file);
  }

  /** Some projects join their script from many files, of which each is one arm of a case. */
  boolean isArmOfCase() {
    String text = file.text();
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) <= ' ') {
      end--;
    }
    return (text.startsWith(";;", end - 2) || text.startsWith("*)"))
        && !text.startsWith("#!")
        && parts.kind().isEmpty()
        && project.isLarge(file);
  }

  /** A harness names the shell for its tests, and the first line of a sourced file is a comment. */
  boolean isStartedByKernel() {
    return !project.isLarge(file)
        || !(isAt(Places.Listed.TEST)
            || file.text().contains("COMPREPLY")
            || project.isSourced(file));
  }

  boolean isForWindows() {
    return isForUnknownSystem() || (!parts.isScript() && file.text().contains("Windows_NT"));
  }

  /** Whether a rule of make or a script of npm is for the maintainer, or for another system. */
  boolean isForOthers(Part part, Finding finding) {
    String target = part.piece().isPresent() ? part.piece().get().target() : "";
    if (target.isEmpty()) {
      return false;
    }
    Optional<RunsOn> system = places.ofPath("/" + target);
    return project.isEstablished(file)
        && (places.is(Places.Listed.RELEASE_TARGET, target)
            || isAside(target)
            || (system.isPresent()
                && Collections.disjoint(system.get().targets(), finding.grounds().platforms())
                && (system.get().targets().isEmpty() || finding.grounds().variants().isEmpty())));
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
    Boolean known = asides.get(target);
    if (known == null) {
      known = !isAskedFor(target) && !project.tellsOf(file, "make " + target);
      asides.put(target, known);
    }
    return known;
  }

  private boolean isAskedFor(String target) {
    String text = file.text();
    for (int at = text.indexOf(" " + target); at >= 0; at = text.indexOf(" " + target, at + 1)) {
      int line = text.lastIndexOf('\n', at) + 1;
      int end = at + 1 + target.length();
      if (!text.startsWith(".PHONY", line)
          && !text.startsWith("#", line)
          && (end == text.length() || text.charAt(end) <= ' ')) {
        return true;
      }
    }
    return false;
  }

  private boolean isForUnknownSystem() {
    Optional<RunsOn> system = places.ofPath(project.pathOf(file));
    return system.isPresent() && system.get().targets().isEmpty();
  }

  /** Whether a function that nothing in the file calls may be called from elsewhere. */
  boolean mayBeLibrary() {
    return file.lines().lineCount() < LONG_SCRIPT
        || Shebang.of(file.text()).isEmpty()
        || project.isSourced(file);
  }

  /** An installer works in the folder that it came in. */
  boolean runsInAnyFolder() {
    return parts.isScript()
        && !isAt(Places.Listed.TOOL)
        && !isAt(Places.Listed.TEST)
        && !isAt(Places.Listed.CI)
        && !(project.pathOf(file).contains("install") && project.isLarge(file));
  }
}
