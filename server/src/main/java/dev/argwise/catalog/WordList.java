package dev.argwise.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Words of a data file, of which those with a {@code *} are patterns. */
final class WordList {
  private final Set<String> exact = new HashSet<>();
  private final Pattern[] patterns;

  /**
   * @param fragment its first plain stretch, which rules most texts out
   */
  private record Pattern(String glob, String fragment, boolean anchored) {}

  WordList(List<String> words) {
    List<Pattern> found = new ArrayList<>();
    for (String word : words) {
      int star = word.indexOf('*', 1);
      boolean anchored = !word.startsWith("*");
      if (star < 0 && anchored) {
        exact.add(word);
      } else {
        found.add(
            new Pattern(
                word, word.substring(anchored ? 0 : 1, star < 0 ? word.length() : star), anchored));
      }
    }
    patterns = found.toArray(new Pattern[0]);
  }

  boolean includes(String text) {
    for (Pattern pattern : patterns) {
      if (pattern.fragment.length() <= text.length()
          && (pattern.anchored
              ? text.startsWith(pattern.fragment)
              : text.contains(pattern.fragment))
          && Wildcards.matches(pattern.glob, text)) {
        return true;
      }
    }
    return exact.contains(text);
  }
}
