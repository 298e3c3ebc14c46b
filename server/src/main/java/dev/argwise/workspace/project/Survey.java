package dev.argwise.workspace.project;

import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.lint.SyntaxAliases;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a repository as a whole shows of the systems that it is for. */
final class Survey {
  /** The files and folders from which on a repository is more than a few scripts. */
  private static final int LARGE = 25;

  /** So many scripts that fail on a Mac are no oversight. */
  private static final int MANY_SCRIPTS = 5;

  /** These suffice where neither the README nor a job knows of Macs. */
  private static final int FEW_SCRIPTS = 3;

  private static final int PERSONAL_FILES = 3;

  private final Index index;
  private @Nullable RunsOn system;
  private boolean judged;
  private @Nullable Boolean needsNewBash;
  private @Nullable Boolean promisesMacs;
  private @Nullable Set<String> syntaxAliases;

  Survey(Index index) {
    this.index = index;
  }

  boolean isEstablished() {
    return isLarge() || index.hasReadme;
  }

  boolean isLarge() {
    return index.entries >= LARGE;
  }

  /** Whether it is one person's dotfiles, which run on that person's machines every day. */
  boolean isPersonal() {
    return index.personalFiles.size() >= PERSONAL_FILES;
  }

  /** A test may speak of Macs only in its data, or in the framework that it carries. */
  boolean speaksOfMacs() {
    for (Referrer file : index.files) {
      if (!index.places.is(Places.Listed.TEST, file.path) && file.knowsMacs()) {
        return true;
      }
    }
    return index.readmeKnowsMacs;
  }

  /** Whether its README or a CI job shows that it is meant to work on a Mac. */
  synchronized boolean promisesMacs() {
    if (promisesMacs == null) {
      boolean promises = index.readmeKnowsMacs;
      for (Referrer file : jobs()) {
        promises = promises || file.testsMacs();
      }
      promisesMacs = promises;
    }
    return promisesMacs;
  }

  boolean testsAlpine() {
    for (Referrer file : jobs()) {
      if (file.testsAlpine()) {
        return true;
      }
    }
    return false;
  }

  private List<Referrer> jobs() {
    List<Referrer> jobs = new ArrayList<>(index.otherJobs);
    for (Referrer file : index.files) {
      if (file.isCi()) {
        jobs.add(file);
      }
    }
    return jobs;
  }

  boolean usesWindows() {
    for (Referrer file : index.files) {
      if (file.isCi() && file.text.contains("windows-")) {
        return true;
      }
    }
    return index.hasWindowsFiles;
  }

  boolean hasJobs() {
    for (Referrer file : index.files) {
      if (file.isCi()) {
        return true;
      }
    }
    return false;
  }

  boolean hasOnlyLinuxJobs() {
    boolean any = false;
    for (Referrer file : index.files) {
      if (file.isCi() && file.testsMacs()) {
        return false;
      }
      any |= file.isCi();
    }
    return any;
  }

  /** Whether the scripts are the product, and not helpers of a program in another language. */
  boolean isMostlyShell() {
    int scripts = 0;
    for (Referrer file : index.files) {
      scripts += file.isScript() ? 1 : 0;
    }
    return 5 * scripts >= index.entries;
  }

  /**
   * Whether so many scripts need GNU's utilities that nobody can be working on a Mac without them.
   * Where the scripts are the product, it takes more of them, or a fair share of all, or packages
   * for Linux.
   */
  boolean assumesGnu() {
    int scripts = 0;
    int assuming = scriptsNeedingGnu();
    int knowing = 0;
    for (Referrer file : index.files) {
      scripts += file.isScript() ? 1 : 0;

      knowing += file.isScriptButNoTest() && file.knowsMacs() ? 1 : 0;
    }
    if (!promisesMacs() && assuming >= FEW_SCRIPTS && assuming > knowing) {
      return true;
    }
    return assuming >= MANY_SCRIPTS
        && (!isMostlyShell()
            || assuming >= 3 * MANY_SCRIPTS
            || (assuming >= knowing && (10 * assuming >= scripts || index.packagedForLinux)));
  }

  /**
   * A project is for Linux if it never speaks of Macs, and is installed there or has mostly scripts
   * that need it; or if far more of its scripts need Linux than speak of Macs.
   */
  synchronized Optional<RunsOn> system() {
    if (!judged) {
      judged = true;
      int scripts = 0;
      int needing = 0;
      int knowing = 0;
      boolean testsMacs = false;
      for (int i = 0; i < index.files.size() && !testsMacs; i++) {
        Referrer file = index.files.get(i);
        knowing += file.knowsMacs() ? 1 : 0;
        testsMacs = file.isCi() && file.testsMacs();
        scripts += file.isScript() ? 1 : 0;
        needing += file.isScript() && (file.needs().isPresent() || file.readsKernelFiles()) ? 1 : 0;
      }
      boolean linux =
          !testsMacs
              && ((knowing == 0
                      && needing > 0
                      && (index.packagedForLinux
                          || (!index.readmeKnowsMacs && 2 * needing >= scripts && index.hasReadme)))
                  || (needing > 2 && needing >= 2 * knowing && 6 * needing >= scripts));

      if (isForFreeBsd()) {
        system = RunsOn.all(EnumSet.of(Platform.FREEBSD), "its project is for FreeBSD");
      } else if (linux) {
        system = linux("its project is for Linux");
      } else if (isForMacs()) {
        system = RunsOn.all(EnumSet.of(Platform.MACOS), "its project is for macOS");
      }
    }
    return Optional.ofNullable(system);
  }

  boolean isForFreeBsd() {
    int needingFreeBsd = 0;
    int needingLinux = 0;
    for (Referrer file : index.readmeKnowsFreeBsd ? index.files : List.<Referrer>of()) {
      needingFreeBsd += file.isScript() && file.needsFreeBsd() ? 1 : 0;
      needingLinux += file.isScript() && file.needsDistribution() ? 1 : 0;
    }
    return needingFreeBsd >= FEW_SCRIPTS && needingFreeBsd >= 2 * needingLinux;
  }

  private boolean isForMacs() {
    int scripts = 0;
    int needingMacs = 0;
    int needingLinux = 0;
    for (Referrer file : index.files) {
      if (file.isScript()) {
        scripts++;
        needingLinux += file.needs().isPresent() ? 1 : 0;
        needingMacs += file.needsMac() ? 1 : 0;
      }
    }
    return needingMacs >= MANY_SCRIPTS
        && ((needingLinux == 0 && 4 * needingMacs >= scripts)
            || needingMacs >= MANY_SCRIPTS * Math.max(MANY_SCRIPTS, needingLinux));
  }

  static RunsOn linux(String evidence) {
    return RunsOn.all(EnumSet.of(Platform.GNU, Platform.BUSYBOX), evidence)
        .doubting(EnumSet.of(Platform.BUSYBOX));
  }

  boolean requires(String utility) {
    return index.brewed.contains(utility)
        || (utility.equals("bash") && isEstablished() && needsNewBash());
  }

  /** Whoever runs the scripts of a project in which several need a new bash has one. */
  private synchronized boolean needsNewBash() {
    if (needsNewBash == null) {
      int scripts = 0;
      for (Referrer file : index.files) {
        if (file.isScript()
            && (file.mentions("mapfile")
                || file.mentions("readarray")
                || file.text.contains("declare -A"))) {
          scripts++;
        }
      }
      needsNewBash = scripts >= FEW_SCRIPTS;
    }
    return needsNewBash;
  }

  Set<String> addedToAlpine() {
    return index.addedToAlpine;
  }

  synchronized Set<String> syntaxAliases() {
    if (syntaxAliases == null) {
      syntaxAliases = new HashSet<>();
      for (Referrer file : index.files) {
        syntaxAliases.addAll(SyntaxAliases.in(file.text));
      }
    }
    return syntaxAliases;
  }

  int filesWith(String words, String except) {
    int count = 0;
    for (Referrer file : index.files) {
      count += !file.path.equals(except) && file.text.contains(words) ? 1 : 0;
    }
    return count;
  }

  int earlierFilesWith(String words, String path) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    int count = 0;
    for (Referrer file : index.files) {
      if (file.path.compareTo(path) < 0 && file.folder().equals(folder)) {
        count += file.text.contains(words) ? 1 : 0;
      }
    }
    return count;
  }

  /** Whether a file but one defines a function at the start of a line. */
  boolean definesFunction(String name, String except) {
    for (Referrer file : index.mentioning("/" + name)) {
      if (file.isScriptButNoTest()
          && !file.path.equals(except)
          && (file.text.contains("\n" + name + "() {")
              || file.text.contains("\nfunction " + name + " "))) {
        return true;
      }
    }
    return false;
  }

  /** Whether so many scripts need the utilities of BSD that nobody can be running them on Linux. */
  boolean assumesBsd() {
    int scripts = 0;
    for (Referrer file : index.files) {
      scripts += file.assumesBsd() ? 1 : 0;
    }
    return !index.readmeKnowsLinux && scripts >= FEW_SCRIPTS && scripts > 2 * scriptsNeedingGnu();
  }

  boolean hasSeveralScriptsForGnu() {
    return scriptsNeedingGnu() >= FEW_SCRIPTS;
  }

  private int scriptsNeedingGnu() {
    int scripts = 0;
    for (Referrer file : index.files) {
      scripts += file.assumesGnu() ? 1 : 0;
    }
    return scripts;
  }

  boolean hasOnlyMacJobs() {
    for (Referrer file : index.files) {
      if (file.isCi()
          && (!file.testsMacs() || file.text.contains("ubuntu") || file.text.contains("linux"))) {
        return false;
      }
    }
    return hasJobs();
  }
}
