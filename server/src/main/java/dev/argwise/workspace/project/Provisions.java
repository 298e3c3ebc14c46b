package dev.argwise.workspace.project;

import dev.argwise.catalog.Places;
import dev.argwise.rules.bash.VersionTests;
import dev.argwise.syntax.Shebang;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What some scripts of a project do for the others: test the version of bash, or bring GNU's
 * utilities.
 */
final class Provisions {
  private final Index index;
  private final Survey survey;
  private @Nullable Set<String> utilities;
  private @Nullable Boolean testsBash;
  private @Nullable Boolean mostlyForZsh;

  Provisions(Index index, Survey survey) {
    this.index = index;
    this.survey = survey;
  }

  boolean testBashFor(String path, String text) {
    if (path.endsWith(".sh") && !text.startsWith("#!") && isMostlyForZsh()) {
      return true;
    }
    return testsBash() && isTiedToOthers(path, text);
  }

  private synchronized boolean testsBash() {
    if (testsBash == null) {
      boolean tests = false;
      for (String variable : List.of("/BASH_VERSINFO", "/BASH_VERSION")) {
        for (Referrer file : index.mentioning(variable)) {
          tests = tests || (file.isScriptButNoTest() && VersionTests.occurIn(file.text));
        }
      }
      testsBash = tests;
    }
    return testsBash;
  }

  /** A file that names no shell is then a piece of a script for zsh. */
  private synchronized boolean isMostlyForZsh() {
    if (mostlyForZsh == null) {
      int lead = 0;
      for (Referrer file : index.files) {
        Optional<Shebang> shebang = Shebang.of(file.text);
        String shell = shebang.isEmpty() ? "" : shebang.get().interpreter();
        lead += shell.equals("zsh") ? 1 : shell.equals("bash") ? -1 : 0;
      }
      mostlyForZsh = lead > 0;
    }
    return mostlyForZsh;
  }

  /** The utilities for which a Mac runs GNU's. */
  Set<String> broughtFor(String path, String text) {
    return utilities().isEmpty() || !isTiedToOthers(path, text) ? Set.of() : utilities();
  }

  /** Scripts load each other in too many ways to follow, so any sign of that counts. */
  private boolean isTiedToOthers(String path, String text) {
    if (!text.startsWith("#!")
        || index.places.is(Places.Listed.TEST, path)
        || text.contains("source ")
        || text.contains("\n. ")) {
      return true;
    }
    for (Referrer file : index.mentioning(path)) {
      if (file.isScriptButNoTest()) {
        return true;
      }
    }
    return path.lastIndexOf('/') > 0
        && !index.places.is(Places.Listed.FOR_USERS, path)
        && survey.isMostlyShell();
  }

  private synchronized Set<String> utilities() {
    if (utilities == null) {
      utilities = new HashSet<>();
      for (Referrer file : index.files) {
        if (file.isScriptButNoTest() && file.text.contains("gnubin")) {
          utilities.addAll(index.places.packagedAs(file.text));
        } else if (file.isScriptButNoTest()
            && file.text.contains("gsed")
            && replacesSed(file.text)) {
          utilities.add("sed");
        }
      }
    }
    return utilities;
  }

  private static boolean replacesSed(String text) {
    return text.contains("alias sed=")
        || text.contains(" sed()")
        || text.contains("\tsed()")
        || text.contains("\nsed()")
        || text.contains("function sed");
  }
}
