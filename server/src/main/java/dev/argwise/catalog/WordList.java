package dev.argwise.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Words of a data file, of which those with a {@code *} are patterns. */
final class WordList {
  private final Set<String> exact = new HashSet<>();
  private final List<String> patterns = new ArrayList<>();

  /** The first plain stretch of each pattern, which rules most texts out. */
  private final List<String> fragments = new ArrayList<>();

  WordList(List<String> words) {
    for (String word : words) {
      int star = word.indexOf('*', 1);
      (word.indexOf('*') < 0 ? exact : patterns).add(word);
      if (word.indexOf('*') >= 0) {
        fragments.add(
            word.substring(word.startsWith("*") ? 1 : 0, star < 0 ? word.length() : star));
      }
    }
  }

  boolean includes(String text) {
    for (int i = 0; i < patterns.size(); i++) {
      String pattern = patterns.get(i);
      boolean starts =
          pattern.charAt(0) == '*' || (!text.isEmpty() && text.charAt(0) == pattern.charAt(0));
      if (starts && text.contains(fragments.get(i)) && Wildcards.matches(pattern, text)) {
        return true;
      }
    }
    return exact.contains(text);
  }
}
