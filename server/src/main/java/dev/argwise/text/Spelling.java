package dev.argwise.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Puts names into messages, and says what a mistyped one was probably meant to be. */
public final class Spelling {
  private Spelling() {}

  /** Such as {@code unknown rule 'dash-operands'; did you mean 'dash-operand'?} */
  public static String unknown(String kind, String name, List<String> valid) {
    Optional<String> nearest = nearest(name, valid);
    return "unknown "
        + kind
        + " '"
        + name
        + (nearest.isPresent()
            ? "'; did you mean '" + nearest.get() + "'?"
            : "'; expected one of " + String.join(", ", valid));
  }

  /** The valid name that is closest, if any is close enough to have been meant. */
  public static Optional<String> nearest(String name, List<String> valid) {
    String typed = name.toLowerCase(Locale.ROOT);
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : valid) {
      int allowed = Math.max(1, candidate.length() / 3);
      boolean part = typed.length() > 2 && (candidate.contains(typed) || typed.contains(candidate));
      if (part || Math.abs(typed.length() - candidate.length()) <= allowed) {
        int distance = distance(typed, candidate);
        if (distance < least && (part || distance <= allowed)) {
          best = candidate;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The number of characters to insert, delete, replace or swap with a neighbour. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  /** "a", "a and b", "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last <= 0
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
