package dev.argwise.rules.bash;

/** Recognises a test of which bash runs a script. */
public final class VersionTests {
  /** How far along its line a comparison may reach. */
  private static final int LONGEST = 80;

  private VersionTests() {}

  /** Printing the version is no test, so the line must compare it or cut it up. */
  public static boolean occurIn(String script) {
    // Scripts also keep the version in a variable of their own, such as _bash_version.
    String text = script.replace("bash_vers", "BASH_VERS");
    for (int at = text.indexOf("BASH_VERS"); at >= 0; at = text.indexOf("BASH_VERS", at + 1)) {
      String rest = text.substring(at, Math.min(at + LONGEST, text.length())).split("\n", 2)[0];
      if (rest.startsWith("BASH_VERSINFO")
          || rest.contains("3")
          || rest.contains("4")
          || rest.contains("5")
          || rest.contains("%")
          || rest.stripTrailing().endsWith(" in")) {
        return true;
      }
    }
    return false;
  }
}
