package dev.argwise.lint;

import dev.argwise.catalog.RunsOn;
import dev.argwise.text.Source;
import java.util.Optional;
import java.util.Set;

/** What a script's project says about it. The answers of this class are those for no project. */
public class Project {
  /** The script's pathname from the top of its project, with a slash before it. */
  public String pathOf(Source script) {
    return "/" + script.name();
  }

  /** Whether the project marks it as vendored or generated, or it is part of a bundled project. */
  public boolean disowns(Source script) {
    return false;
  }

  /** Where its place in the project shows that it runs, and nowhere else. */
  public Optional<RunsOn> runsOnlyOn(Source script) {
    return Optional.empty();
  }

  /** Where the project runs it, which does not rule out other places. */
  public Optional<RunsOn> runsAlsoOn(Source script) {
    return Optional.empty();
  }

  /** Whether the project calls it, and always with literals or absolute pathnames. */
  public boolean passesOnlyLiterals(Source script) {
    return false;
  }

  /** Whether some CI job names Alpine or BusyBox. */
  public boolean testsAlpine(Source script) {
    return false;
  }

  /** Whether its README or a CI job shows that it is meant to work on a Mac. */
  public boolean promisesMacs(Source script) {
    return false;
  }

  public boolean usesWindows(Source script) {
    return false;
  }

  /** Whether the project has so many files that what they leave unsaid is evidence too. */
  public boolean isLarge(Source script) {
    return false;
  }

  /** Whether the project expects the users of Macs to install a utility. */
  public boolean requires(Source script, String utility) {
    return false;
  }

  /** Whether the project tests the version of bash, in a file that it uses or that may load it. */
  public boolean testsBashFor(Source script) {
    return false;
  }

  /** Whether another of its files reads it with a dot command. */
  public boolean isSourced(Source script) {
    return false;
  }

  /** The utilities that the project installs where it sets Alpine up. */
  public Set<String> addedToAlpine(Source script) {
    return Set.of();
  }

  /** Whether the project is made of scripts, or has a document that tells of this one. */
  public boolean offers(Source script) {
    return false;
  }

  /** How many of its other scripts and host files have some words. */
  public int othersWith(Source script, String words) {
    return 0;
  }

  /** How many files of its folder, whose names sort before its own, have some words. */
  public int earlierWith(Source script, String words) {
    return 0;
  }

  /** Whether one of its documents has some words. */
  public boolean tellsOf(Source script, String words) {
    return false;
  }

  /** The names of the {@link SyntaxAliases} that the project defines. */
  public Set<String> syntaxAliases(Source script) {
    return Set.of();
  }

  /** Whether another of its files, which is no test, defines a function of a utility's name. */
  public boolean replaces(Source script, String utility) {
    return false;
  }

  /** Whether it holds one person's settings. */
  public boolean isPersonal(Source script) {
    return false;
  }

  /** The utilities for which the project's other scripts give a Mac GNU's. */
  public Set<String> broughtFor(Source script) {
    return Set.of();
  }

  /** Whether it is large or has a README, and so is no scratch folder. */
  public boolean isEstablished(Source script) {
    return false;
  }
}
