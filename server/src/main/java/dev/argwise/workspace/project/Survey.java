package dev.argwise.workspace.project;

import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a repository as a whole shows of the systems that it is for. */
final class Survey {
  /** The files and folders from which on a repository is more than a few scripts. */
  private static final int LARGE = 25;

  private final Index index;
  private @Nullable RunsOn system;
  private boolean judged;

  Survey(Index index) {
    this.index = index;
  }

  boolean isLarge() {
    return index.entries >= LARGE;
  }

  boolean speaksOfMacs() {
    for (Referrer file : index.files) {
      if (file.knowsMacs()) {
        return true;
      }
    }
    return index.readmeKnowsMacs;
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
   * A project is for Linux if it is installed there and never speaks of Macs, or if far more of its
   * scripts need Linux than speak of Macs.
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
              && ((knowing == 0 && index.packagedForLinux && needing > 0)
                  || (needing > 2 && needing >= 2 * knowing && 6 * needing >= scripts));

      system = linux ? linux("its project is for Linux") : null;
    }
    return Optional.ofNullable(system);
  }

  static RunsOn linux(String evidence) {
    return RunsOn.all(EnumSet.of(Platform.GNU, Platform.BUSYBOX), evidence)
        .doubting(EnumSet.of(Platform.BUSYBOX));
  }

  Set<String> prerequisites() {
    return index.brewed;
  }
}
