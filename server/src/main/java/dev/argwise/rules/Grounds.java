package dev.argwise.rules;

import dev.argwise.catalog.Platform;
import java.util.Set;

/**
 * What a finding's level rests on, besides its rule.
 *
 * @param platforms those on which the command goes wrong; none if that is not a matter of platform
 * @param variants the programs with which it goes wrong on GNU, where others work, such as mawk
 * @param utility the one that goes wrong
 * @param origin the same for the findings of a file about one value; empty if it is about none
 */
public record Grounds(
    Set<Platform> platforms, Set<String> variants, String utility, Chance chance, String origin) {
  public static final Grounds NONE = of(Chance.LIKELY, "");

  /** Whether someone can plausibly hit the failure. */
  public enum Chance {
    LIKELY,
    /** If people choose the script's arguments, and not other scripts. */
    BY_ARGUMENT,
    /**
     * The same for one that is mostly checked on its way to a function, or is one of a few words.
     */
    BY_PARAMETER,
    /** If the script is run in any folder, and has not made the files there. */
    IN_CALLERS_FOLDER,
    /** If the script has not made the files in a folder that it names or is given. */
    IN_OTHER_FOLDER,
    /** If the project is used on Windows. */
    ON_WINDOWS,
    /** If it runs where file names ignore case. */
    ON_MACS_OR_WINDOWS,
    /** Unless it runs on Macs alone. */
    OFF_MACS,
    /** Unless it is for a system that the catalog lacks, whose options may be others. */
    ON_KNOWN_SYSTEM,
    /** The same in a branch, which a large project has most often for such a system. */
    ON_SOME_BRANCH,
    /** Unless a condition keeps some runners of a CI job away, as one must where the job passes. */
    BEHIND_CONDITION,
    /** If the kernel starts the file, and not a shell that is given it. */
    WHEN_EXECUTED,
    /** The same for a first line that works on Linux. */
    OFF_LINUX,
    /** If the bash that runs it is the system's, where no #! line says. */
    IN_SYSTEMS_BASH,
    /**
     * If the file is new. A file that has long been there is not run in a way that always fails.
     */
    IN_NEW_FILE,
    /** If another file or a user calls the function, since nothing in its own file does. */
    WHEN_SOURCED,
    /** It is likely, but does too little harm for a large project to mind. */
    IN_SMALL_PROJECT,
    /** The same for any project that has a README. */
    IN_SCRATCH_FOLDER,
    /** It is likely, but an earlier use of the same value has the warning. */
    REPEATED,
    /** It is only literally true. */
    REMOTE,
    /** The tests around it seem to keep the system away, or to catch the failure. */
    UNREACHED
  }

  static Grounds of(Chance chance, String origin) {
    return new Grounds(Set.of(), Set.of(), "", chance, origin);
  }

  static Grounds failingOn(Set<Platform> platforms, Set<String> variants, String utility) {
    return new Grounds(platforms, variants, utility, Chance.LIKELY, "");
  }

  public Grounds with(Chance other) {
    return new Grounds(platforms, variants, utility, other, origin);
  }

  public boolean isAboutPlatforms() {
    return !platforms.isEmpty() || !variants.isEmpty();
  }
}
