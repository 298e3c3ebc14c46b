package dev.argwise.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Words of a data file, of which those with a {@code *} are patterns. */
final class WordList {
  private final Set<String> exact = new HashSet<>();
  private final List<String> patterns = new ArrayList<>();

  WordList(List<String> words) {
    for (String word : words) {
      (word.indexOf('*') < 0 ? exact : patterns).add(word);
    }
  }

  boolean includes(String text) {
    for (int i = 0; i < patterns.size(); i++) {
      String pattern = patterns.get(i);
      boolean starts =
          pattern.charAt(0) == '*' || (!text.isEmpty() && text.charAt(0) == pattern.charAt(0));
      if (starts && Wildcards.matches(pattern, text)) {
        return true;
      }
    }
    return exact.contains(text);
  }
}
