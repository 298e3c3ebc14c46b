package dev.argwise.lint;

import java.util.List;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  /** No valid name is this long, so the rest of a longer word says nothing. */
  private static final int COMPARED_LENGTH = 64;

  private Spelling() {}

  /** The first of the names that the fewest edits turn the word into; there must be one. */
  public static String nearest(String word, List<String> names) {
    String compared = word.substring(0, Math.min(word.length(), COMPARED_LENGTH));
    String nearest = names.get(0);
    int least = Integer.MAX_VALUE;
    for (String name : names) {
      // An abbreviation is many edits away, but leaves little doubt.
      int distance =
          compared.length() > 2 && name.contains(compared) ? 1 : distance(compared, name);
      if (distance < least) {
        least = distance;
        nearest = name;
      }
    }
    return nearest;
  }

  /** The Levenshtein distance, ignoring case. */
  private static int distance(String word, String name) {
    int[] row = new int[name.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < word.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (word.regionMatches(true, i, name, j - 1, 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[name.length()];
  }
}
