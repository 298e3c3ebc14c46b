package dev.argwise.workspace.project;

import dev.argwise.catalog.Places;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** What a README tells its readers to install. */
final class Readme {
  /** How far after the word GNU a list of utilities may reach. */
  private static final int LONGEST_LIST = 60;

  private Readme() {}

  /** The utilities of which a Mac's own will not do; bash stands for a newer one. */
  static Set<String> requirements(String readme, Places places) {
    Set<String> utilities = new HashSet<>(places.brewedBy(readme, ""));
    String text = readme.toLowerCase(Locale.ROOT);
    if (asksForNewBash(text)) {
      utilities.add("bash");
    }
    if (text.contains("coreutils/bin") || text.contains("coreutils/libexec/gnubin")) {
      utilities.addAll(places.packagedAs("coreutils"));
    }
    for (String line : text.contains("gnu") ? text.split("\n", -1) : new String[0]) {
      int at = line.indexOf("gnu");
      // A line that names BSD's too says that either will do.
      if (at >= 0
          && !line.contains("bsd")
          && !line.contains("gnu.org")
          && !line.contains("gnu/linux")
          && !line.contains("licen")) {
        String list = line.substring(at, Math.min(line.length(), at + LONGEST_LIST));
        // As in GNU `stat`.
        utilities.add(list.substring(list.indexOf(' ') + 1).replace("`", "").split(" ", -1)[0]);
        utilities.addAll(
            places.packagedAs(
                list.contains("gnu util") || list.contains("gnu tools")
                    ? "coreutils sed grep findutils"
                    : list));
      }
    }
    return utilities;
  }

  /** As in "needs bash 4.4", "bash >= 4" or "bash v5". */
  private static boolean asksForNewBash(String text) {
    for (int at = text.indexOf("bash"); at >= 0; at = text.indexOf("bash", at + 1)) {
      int next = at + "bash".length();
      while (next < text.length() && " `*(>=v-".indexOf(text.charAt(next)) >= 0) {
        next++;
      }
      if (text.startsWith("4", next) || text.startsWith("5", next)) {
        return true;
      }
    }
    return false;
  }
}
