package dev.argwise.workspace.project;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Systems;
import dev.argwise.host.FileType;
import dev.argwise.host.HostKind;
import dev.argwise.syntax.Declarations;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What the other files of a repository show about one of its scripts, named by its pathname there.
 */
final class Placement {
  /** How far evidence is followed from caller to caller. */
  private static final int DEEPEST = 3;

  /** A pathname with more components, counting the empty first one, is seldom run by a newcomer. */
  private static final int DEEP = 4;

  private static final int MANY_IMAGES = 10;

  final Survey survey;
  final Audience audience;
  final Provisions provisions;
  private final Index index;
  private final Places places;
  private final Map<String, Optional<RunsOn>> known = new ConcurrentHashMap<>();

  Placement(Index index, Catalog catalog) {
    this.index = index;
    this.survey = new Survey(index);
    this.audience = new Audience(index, survey);
    this.provisions = new Provisions(index, survey);
    this.places = catalog.places();
  }

  Optional<RunsOn> onlyOn(String path, String text) {
    if (survey.isForFreeBsd() && places.ofPath(path).isEmpty()) {
      return survey.system();
    }
    Optional<RunsOn> place = onlyOn(path, text, 0);
    return place.isPresent() || places.ofPath(path).isPresent() ? place : byProject(path);
  }

  private Optional<RunsOn> byProject(String path) {
    Optional<RunsOn> place = survey.system();
    if (place.isPresent()) {
      return place;
    } else if (!survey.isLarge()) {
      return index.readmeKnowsLinux && !survey.promisesMacs() && !survey.speaksOfMacs()
          ? Optional.of(doubtingMacs("its README speaks of Linux, and never of macOS"))
          : place;
    }
    if (survey.isPersonal()) {
      return Optional.of(
          RunsOn.assumed().doubting(Platform.defaults()).because("it is among personal settings"));
    }
    if (survey.assumesBsd()) {
      return Optional.of(doubtingLinux("many scripts of its project need the utilities of BSD"));
    }
    Optional<String> alone = audience.onlyMaintainer(path);
    if (alone.isPresent()) {
      return Optional.of(RunsOn.assumed().doubting(Platform.defaults()).because(alone.get()));
    }
    if (!places.is(Places.Listed.FOR_USERS, path) && survey.hasOnlyMacJobs()) {
      return Optional.of(doubtingLinux("all CI jobs run on macOS"));
    }
    if (places.is(Places.Listed.TEST, path)
        && (survey.hasOnlyLinuxJobs() || (survey.hasJobs() && !survey.isMostlyShell()))) {
      return Optional.of(doubtingMacs("no CI job is seen to run it on macOS"));
    }

    if (places.is(Places.Listed.CI, path)) {
      return Optional.of(doubtingMacs("it is for CI, and no job on macOS runs it"));
    }
    boolean helper = !survey.isMostlyShell() && !places.is(Places.Listed.FOR_USERS, path);
    if ((places.is(Places.Listed.TOOL, path) || (helper && !index.documents.mention(path)))
        && isRunOnlyByLinuxJobs(path)) {
      return Optional.of(doubtingMacs("only CI jobs on Linux run it"));
    }
    if (places.is(Places.Listed.TOOL, path)
        && path.split("/", -1).length
            > (path.startsWith("/contrib/") && !survey.isMostlyShell() ? DEEP - 1 : DEEP)) {
      return Optional.of(doubtingMacs("it is a tool deep within the project"));
    }
    if (places.is(Places.Listed.TOOL, path) && index.hasNixShell && !survey.isMostlyShell()) {
      return Optional.of(doubtingMacs("Nix gives its developers GNU's utilities"));
    }
    if (index.isBuiltAsC && !survey.isMostlyShell() && isRunByHandOnly(path)) {
      return Optional.of(doubtingMacs("it is a maintainer's tool that no build runs"));
    }
    if (audience.isBuried(path)) {
      return Optional.of(
          doubtingMacs("it lies deep within the project, and no document or Makefile tells of it"));
    }
    if (isNearDockerfile(path)) {
      return Optional.of(doubtingMacs("it lies with the files of an image"));
    }
    if (isBesidePackaging(path)) {
      return Optional.of(Survey.linux("it lies beside the recipe of a Linux package"));
    }
    if (places.is(Places.Listed.EXAMPLE, path)) {
      return Optional.of(doubtingMacs("it is an example"));
    }
    if (!(path.startsWith("/bin/") && survey.isMostlyShell()) && survey.assumesGnu()) {
      return Optional.of(doubtingMacs("many scripts of its project need GNU's utilities"));
    }
    if (isOfferedForLinux(path)) {
      return Optional.of(doubtingMacs("its README speaks of Linux or Docker, and never of macOS"));
    }
    // What a project gives its users runs wherever they are.
    return !survey.speaksOfMacs() && (!path.startsWith("/bin/") || survey.hasSeveralScriptsForGnu())
        ? Optional.of(doubtingMacs("its project never speaks of macOS"))
        : place;
  }

  /** A helper that knows of Macs says nothing of where the product itself runs. */
  private boolean isOfferedForLinux(String path) {
    return !survey.promisesMacs()
        && (survey.isMostlyShell()
            ? index.readmeKnowsLinux || index.readmeKnowsDocker
            : index.readmeKnowsLinux && places.is(Places.Listed.COMMAND, path));
  }

  private static RunsOn doubtingLinux(String evidence) {
    return RunsOn.assumed().doubting(EnumSet.of(Platform.GNU, Platform.BUSYBOX)).because(evidence);
  }

  private static RunsOn doubtingMacs(String evidence) {
    return RunsOn.assumed()
        .doubting(EnumSet.of(Platform.MACOS, Platform.BUSYBOX))
        .because(evidence);
  }

  private Optional<RunsOn> onlyOn(String path, String text, int depth) {
    Optional<RunsOn> place = known.get(depth + path);
    if (place == null || depth == 0) {
      place = Images.holding(index, path, true);
      place = place.isPresent() ? place : byCallers(path, isForCi(path, text), depth);
      known.put(depth + path, place);
    }
    return place;
  }

  /** The images and CI jobs that run it, and so show that it has to work there. */
  Optional<RunsOn> alsoOn(String path) {
    RunsOn all = null;
    boolean forUsers = !places.is(Places.Listed.TOOL, path) && !places.is(Places.Listed.CI, path);
    for (Referrer file : index.mentioning(path)) {
      for (Referrer.Use use :
          file.isCi() || file.is(HostKind.DOCKERFILE)
              ? usesIn(file, path)
              : List.<Referrer.Use>of()) {
        if (use.runsOn().isPresent() && isNews(use.runsOn().get())) {
          all = both(all, runBy(file, use.runsOn().get()));
        }
      }
    }
    Optional<RunsOn> image = forUsers ? Images.holding(index, path, false) : Optional.empty();
    return Optional.ofNullable(
        image.isPresent() && isNews(image.get()) ? both(all, image.get()) : all);
  }

  boolean getsOnlyLiterals(String path) {
    // People run a project's own command too, whoever else does.
    if (FileType.extension(path).isEmpty()
        && (path.lastIndexOf('/') == 0 || path.startsWith("/bin/"))) {
      return false;
    }
    boolean called = false;
    for (Referrer file : index.mentioning(path)) {
      for (Referrer.Use use :
          places.is(Places.Listed.TEST, file.path) ? List.<Referrer.Use>of() : usesIn(file, path)) {
        if (!use.plain()) {
          return false;
        }
        called |= !use.sources();
      }
    }
    return called;
  }

  /** That it runs on GNU is assumed anyway. */
  private static boolean isNews(RunsOn place) {
    return place.isSure(Platform.BUSYBOX)
        || (!place.anyOne() && (Systems.of(place.targets()) & Systems.MACOS) != 0);
  }

  private boolean isForCi(String path, String text) {
    for (int at = text.indexOf("GITHUB_"); at >= 0; at = text.indexOf("GITHUB_", at + 1)) {
      String rest = text.substring(at, Math.min(text.length(), at + 40));
      if (places.is(Places.Listed.CI_VARIABLE, rest.substring(0, Declarations.nameLength(rest)))) {
        return true;
      }
    }
    return places.is(Places.Listed.CI, path);
  }

  /**
   * The places of all its callers, if each has one. A CI job shows nothing of a script that people
   * run too.
   */
  private Optional<RunsOn> byCallers(String path, boolean forCi, int depth) {
    RunsOn all = null;
    for (Referrer file : index.mentioning(path)) {
      if (file.packaging && file.path.contains(".service") && startsIt(file.text, path)) {
        return Optional.of(
            RunsOn.all(EnumSet.of(Platform.GNU), file.path.substring(1) + " starts it"));
      } else if (places.is(Places.Listed.TEST, file.path) && !places.is(Places.Listed.TEST, path)) {
        continue;
      }
      for (Referrer.Use use : usesIn(file, path)) {
        Optional<RunsOn> place =
            file.isScript()
                ? placeOf(file, depth + 1)
                : file.isCi() && forCi ? use.runsOn() : Optional.empty();
        if (place.isPresent()) {
          all =
              both(
                  all,
                  file.isCi()
                      ? runBy(file, place.get())
                      : place
                          .get()
                          .because(
                              file.path.substring(1)
                                  + (use.sources() ? " sources" : " runs")
                                  + " it, on "
                                  + Platform.titles(place.get().targets())));
        } else if (!file.isCi() && !file.is(HostKind.DOCKERFILE)) {
          return Optional.empty();
        }
      }
    }
    return all == null && forCi && survey.hasOnlyLinuxJobs()
        ? Optional.of(Survey.linux("it is for CI, which has no job on macOS"))
        : Optional.ofNullable(all);
  }

  private static boolean startsIt(String unit, String path) {
    for (String line : unit.split("\n", -1)) {
      if (line.startsWith("Exec")
          && (line + " ").contains(path.substring(path.lastIndexOf('/')) + " ")) {
        return true;
      }
    }
    return false;
  }

  private Optional<RunsOn> placeOf(Referrer script, int depth) {
    if (script.knowsMacs() || depth > DEEPEST) {
      return Optional.empty();
    }
    Optional<RunsOn> place =
        script.needs().isPresent() ? script.needs() : places.ofPath(script.path);
    return place.isPresent() ? place : onlyOn(script.path, script.text, depth);
  }

  private static RunsOn runBy(Referrer file, RunsOn place) {
    return place.because(file.path.substring(1) + " runs it, and " + place.evidence());
  }

  static RunsOn both(@Nullable RunsOn known, RunsOn next) {
    return known == null
        ? next
        : isNews(next) && !isNews(known) ? next.and(known) : known.and(next);
  }

  private List<Referrer.Use> usesIn(Referrer file, String path) {
    List<Referrer.Use> uses = new ArrayList<>(0);
    for (Referrer.Use use : file.uses()) {
      if (names(use.path(), file, path, use.sources())) {
        uses.add(use);
      }
    }
    return uses;
  }

  /** Whether a pathname as a file writes it can be the script's, and is no other script's. */
  private boolean names(String written, Referrer file, String path, boolean sources) {
    String tail = "/" + written;
    while (tail.startsWith("//") || tail.startsWith("/./") || tail.startsWith("/../")) {
      tail = tail.substring(tail.indexOf('/', 1));
    }
    String name = path.substring(path.lastIndexOf('/'));
    // A bare word such as test or install is more likely a utility.
    boolean distinct =
        written.indexOf('/') >= 0 || sources || name.indexOf('.') > 0 || name.indexOf('-') > 0;
    boolean installed =
        written.startsWith("/")
            && tail.endsWith(name)
            && name.indexOf('.') > 0
            && !index.byPath.containsKey(tail);
    if (!distinct || !(path.endsWith(tail) || installed)) {
      return false;
    }
    String beside = file.folder() + tail.substring(1);
    return path.equals(beside)
        || path.equals(tail)
        || !(index.byPath.containsKey(beside) || index.byPath.containsKey(tail));
  }

  private boolean isRunOnlyByLinuxJobs(String path) {
    boolean run = false;
    for (Referrer file : index.mentioning(path)) {
      for (Referrer.Use use : usesIn(file, path)) {
        if (!file.isCi() || use.runsOn().isEmpty() || isNews(use.runsOn().get())) {
          return false;
        }
        run = true;
      }
    }
    return run;
  }

  /** A test, a hook or a command for users has its callers elsewhere. */
  private boolean isRunByHandOnly(String path) {
    for (Referrer file : index.mentioning(path)) {
      if (!file.isCi() && !file.isScript()) {
        return false;
      }
    }
    return !places.is(Places.Listed.FOR_USERS, path)
        && !places.is(Places.Listed.TEST, path)
        && FileType.hostOf(path).isEmpty();
  }

  private boolean isBesidePackaging(String path) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    return folder.length() > 1
        && (index.byPath.containsKey(folder + "PKGBUILD")
            || index.byPath.containsKey(folder + "APKBUILD"));
  }

  /** Whether a folder of its own holds both, or the project is one of many images. */
  private boolean isNearDockerfile(String path) {
    int images = 0;
    for (Referrer file : index.files) {
      if (file.is(HostKind.DOCKERFILE)) {
        if (file.folder().length() > 1
            && path.startsWith(file.folder())
            && !places.is(Places.Listed.TOOL, file.path)) {
          return FileType.hostOf(path).isEmpty();
        }
        images += places.is(Places.Listed.TEST, file.path) ? 0 : 1;
      }
    }
    return images >= MANY_IMAGES
        && 20 * images >= index.entries
        && path.lastIndexOf('/') > 0
        && !places.is(Places.Listed.COMMAND, path);
  }

  boolean isSourced(String path) {
    for (Referrer file : index.mentioning(path)) {
      for (Referrer.Use use : usesIn(file, path)) {
        if (use.sources()) {
          return true;
        }
      }
    }
    return false;
  }
}
