package dev.argwise.catalog;

import dev.argwise.text.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Where some shell code runs, and what shows that.
 *
 * @param targets the platforms to judge it against; none for a system that the catalog lacks
 * @param doubtful the targets that nothing speaks for, whose faults are only info
 * @param anyOne whether it runs on just one of the targets, so that only a fault of them all counts
 * @param variants what a GNU system is known to have where distributions differ, such as mawk
 * @param installed the utilities that a package has added, or replaced with GNU's
 * @param evidence a clause such as "it runs systemctl"; empty if there is none
 * @param reasons the evidence for each platform that some speaks for
 */
public record RunsOn(
    Set<Platform> targets,
    Set<Platform> doubtful,
    boolean anyOne,
    Set<String> variants,
    Set<String> installed,
    String evidence,
    Map<Platform, String> reasons) {
  /**
   * Is among the installed utilities where any package was installed, which may bring any utility.
   */
  public static final String ANY_PACKAGE = "*";

  /** Platforms that are all meant. */
  public static RunsOn all(Set<Platform> targets, String evidence) {
    return new RunsOn(targets, Set.of(), false, Set.of(), Set.of(), "", Map.of()).because(evidence);
  }

  /** What is assumed without any evidence. */
  public static RunsOn assumed() {
    return all(Platform.defaults(), "").doubting(EnumSet.of(Platform.BUSYBOX));
  }

  /** One of some platforms, and it is not known which. */
  public static RunsOn oneOf(Set<Platform> targets, String evidence) {
    return new RunsOn(targets, Set.of(), true, Set.of(), Set.of(), "", Map.of()).because(evidence);
  }

  public RunsOn because(String reason) {
    Map<Platform, String> all = new HashMap<>();
    // What casts doubt on Macs speaks for no other system.
    for (Platform platform :
        reason.isEmpty() || doubtful.contains(Platform.MACOS) ? Set.<Platform>of() : targets) {
      all.put(platform, reason);
    }
    return new RunsOn(targets, doubtful, anyOne, variants, installed, reason, all);
  }

  public RunsOn doubting(Set<Platform> platforms) {
    return new RunsOn(targets, platforms, false, variants, installed, evidence, reasons);
  }

  public RunsOn installing(Set<String> utilities) {
    return new RunsOn(
        targets, doubtful, anyOne, variants, union(installed, utilities), evidence, reasons);
  }

  /** Whether a fault on a platform deserves a warning. */
  public boolean isSure(Platform platform) {
    return !anyOne && targets.contains(platform) && !doubtful.contains(platform);
  }

  /** The evidence for the first of some platforms that has any; else the empty string. */
  public String evidenceFor(Set<Platform> platforms) {
    for (Platform platform : new TreeSet<>(platforms)) {
      if (isSure(platform) && reasons.containsKey(platform)) {
        return reasons.getOrDefault(platform, "");
      }
    }
    return "";
  }

  /** Both places. The evidence is this one's, unless only the other has any. */
  public RunsOn and(RunsOn other) {
    Set<Platform> all = EnumSet.noneOf(Platform.class);
    all.addAll(targets);
    all.addAll(other.targets);
    Set<Platform> unsure = EnumSet.noneOf(Platform.class);
    for (Platform platform : all) {
      if (!isSure(platform) && !other.isSure(platform)) {
        unsure.add(platform);
      }
    }
    Set<String> everywhere = new HashSet<>(union(installed, other.installed));
    for (RunsOn place : List.of(this, other)) {
      if (place.isSure(Platform.BUSYBOX) || (Systems.of(place.targets) & Systems.MACOS) != 0) {
        everywhere.retainAll(place.installed);
      }
    }
    Map<Platform, String> both = new HashMap<>(other.reasons);
    both.putAll(reasons);
    boolean neitherKnown = anyOne && other.anyOne;
    return new RunsOn(
        all,
        neitherKnown ? Set.of() : unsure,
        neitherKnown,
        union(variants, other.variants),
        everywhere,
        evidence.isEmpty() ? other.evidence : evidence,
        both);
  }

  /** Such as "GNU and macOS; BusyBox as info". */
  public String describe() {
    Set<Platform> sure = EnumSet.noneOf(Platform.class);
    sure.addAll(targets);
    sure.removeAll(doubtful);
    if (targets.isEmpty()) {
      return "a system that argwise has no facts about";
    } else if (anyOne) {
      return "one of " + Platform.titles(sure);
    }
    List<String> programs = new ArrayList<>(new TreeSet<>(variants));
    // It only says which release of mawk.
    programs.remove("old-mawk");
    String withVariants = programs.isEmpty() ? "" : " with " + Spelling.list(programs);
    String rest = doubtful.isEmpty() ? "" : Platform.titles(new TreeSet<>(doubtful)) + " as info";
    return sure.isEmpty()
        ? rest
        : Platform.titles(sure) + withVariants + (rest.isEmpty() ? "" : "; " + rest);
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    if (one.containsAll(other)) {
      return one;
    }
    Set<String> both = new HashSet<>(one);
    both.addAll(other);
    return both;
  }
}
