package dev.argwise.lint;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.Facts;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works out where the code of a file runs, when that is first asked for. */
public final class Whereabouts {
  private final Source file;
  private final Parts parts;
  private final Project project;
  private final Catalog catalog;
  private final Optional<Set<Platform>> named;
  private final Map<Integer, RunsOn> inferred = new HashMap<>();

  Whereabouts(Source file, Parts parts, Settings settings, Project project, Catalog catalog) {
    this.file = file;
    this.parts = parts;
    this.project = project;
    this.catalog = catalog;
    Optional<Set<Platform>> own = parts.directives().targets();
    this.named =
        own.isEmpty() && settings.namesTargets() ? Optional.of(settings.rules().targets()) : own;
  }

  /** The first of these that has evidence decides: the host, the user, the code and its project. */
  public RunsOn of(Part part) {
    Optional<RunsOn> given = given(part);
    if (given.isPresent()) {
      return given.get();
    }
    int group = part.piece().isPresent() ? part.piece().get().group() : 0;
    RunsOn known = inferred.get(group);
    if (known == null) {
      known = infer(part, group);
      inferred.put(group, known);
    }
    Optional<RunsOn> doubt = byHost(part);
    return doubt.isPresent()
        ? known.doubting(known.targets()).because(doubt.get().evidence())
        : known;
  }

  /** The evidence for a place, or what stands in for it. */
  public String explain(RunsOn runsOn) {
    return !runsOn.evidence().isEmpty()
        ? runsOn.evidence()
        : named.isPresent() ? "these targets are named" : "nothing shows where it runs";
  }

  /** The targets to judge a part against before anything is inferred. */
  Set<Platform> startingTargets(Part part) {
    Optional<RunsOn> given = given(part);
    return given.isPresent() ? given.get().targets() : Platform.defaults();
  }

  /** Whether the host or the user says where it runs. */
  boolean isGiven(Part part) {
    return given(part).isPresent();
  }

  /** Whether a flag, a setting or a comment names the targets. */
  boolean namesTargets() {
    return named.isPresent();
  }

  Set<Platform> usersTargets() {
    return named.orElse(Platform.defaults());
  }

  private Optional<RunsOn> given(Part part) {
    Optional<RunsOn> host = byHost(part);
    boolean decides = host.isPresent() && !host.get().doubtful().containsAll(Platform.defaults());
    // A host that only knows of some Linux, or of some runner, leaves the choice to the user.
    if (named.isPresent()
        && (!decides || (host.get().anyOne() && host.get().targets().containsAll(named.get())))) {
      return Optional.of(RunsOn.all(named.get(), ""));
    }
    return decides ? host : Optional.empty();
  }

  private static Optional<RunsOn> byHost(Part part) {
    return part.piece().isPresent() ? part.piece().get().runsOn() : Optional.empty();
  }

  private RunsOn infer(Part part, int group) {
    List<Facts> code = new ArrayList<>();
    int first = Math.max(0, parts.all().indexOf(part) - Parser.MAX_NESTING);
    for (Part other :
        parts.all().subList(first, Math.min(parts.all().size(), first + 2 * Parser.MAX_NESTING))) {
      if (other.piece().isEmpty() || other.piece().get().group() == group) {
        code.add(other.facts());
      }
    }
    Needs needs = new Needs(code, catalog.places());
    Optional<RunsOn> only = byNeedsOrPlace(needs);
    RunsOn runsOn = only.orElse(RunsOn.assumed());
    if (only.isEmpty() && needs.sometimes().isPresent()) {
      RunsOn likely = needs.sometimes().get();
      runsOn = likely.and(RunsOn.assumed().doubting(Platform.defaults()));
    }
    // A tool for FreeBSD names Linux for the guests that it sets up.
    for (Facts facts :
        runsOn.isSure(Platform.FREEBSD) && project.isLarge(file) ? List.<Facts>of() : code) {
      if ((!runsOn.isSure(Platform.MACOS) || runsOn.evidence().isEmpty())
          && facts.hasBranchFor(Systems.MACOS)) {
        runsOn =
            RunsOn.all(EnumSet.of(Platform.MACOS), "it has a branch for macOS")
                .and(RunsOn.assumed())
                .and(runsOn);
      }
      if (!runsOn.isSure(Platform.BUSYBOX)
          && facts.hasBranchFor(Systems.BUSYBOX)
          && (!project.isEstablished(file)
              || (project.testsAlpine(file) && !onlyPicksInstaller()))) {
        runsOn = RunsOn.all(EnumSet.of(Platform.BUSYBOX), "it has a branch for Alpine").and(runsOn);
      }
      if (!runsOn.isSure(Platform.GNU)
          && (facts.hasBranchFor(Systems.GNU)
              || facts.hasBranchFor(Systems.LINUX) != facts.hasBranchFor(Systems.BUSYBOX))) {
        runsOn = runsOn.and(RunsOn.all(EnumSet.of(Platform.GNU), "it has a branch for Linux"));
      }
    }
    Optional<RunsOn> also = parts.isScript() ? project.runsAlsoOn(file) : Optional.empty();
    runsOn =
        also.isEmpty()
            ? runsOn
            : runsOn.isSure(Platform.BUSYBOX) ? runsOn.and(also.get()) : also.get().and(runsOn);
    String text = part.facts().source().text();
    boolean installs = !runsOn.isSure(Platform.MACOS) || text.contains("gnubin");
    return runsOn
        .installing(catalog.places().installedBy(installs ? text : ""))
        .installing(project.broughtFor(file));
  }

  /** FreeBSD has some of the programs and files that speak for Linux, such as service. */
  private Optional<RunsOn> byNeedsOrPlace(Needs needs) {
    if (needs.always().isEmpty()) {
      return byPlace();
    }
    Optional<RunsOn> place =
        needs.always().get().doubtful().isEmpty() ? Optional.empty() : project.runsOnlyOn(file);
    return place.isPresent() && place.get().isSure(Platform.FREEBSD) ? place : needs.always();
  }

  private Optional<RunsOn> byPlace() {
    Optional<RunsOn> place = project.runsOnlyOn(file);
    if (place.isPresent()) {
      return place;
    }
    Optional<Shebang> shebang = Shebang.of(file.text());
    if (shebang.isPresent() && shebang.get().interpreter().equals("nix-shell")) {
      return Optional.of(
          RunsOn.all(EnumSet.of(Platform.GNU), "nix-shell gives it GNU's utilities"));
    }
    String path = project.pathOf(file);
    place = catalog.places().ofPath(path);
    return place.isPresent()
        ? Optional.of(place.get().because("it is at " + path.substring(1)))
        : place;
  }

  /**
   * An installer that knows apk among other package managers brings the utilities that it needs.
   */
  private boolean onlyPicksInstaller() {
    String text = file.text();
    return text.contains("apk")
        && text.contains("apt")
        && !text.contains("alpine-release")
        && !text.contains("busybox")
        && !text.contains("BusyBox");
  }
}
