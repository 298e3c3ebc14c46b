package dev.argwise.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The places where a pass may have paired the wrong opener and closer. An error is often noticed
 * far below its cause: after a missing quote, every later string is read inside out.
 */
final class Suspects {
  /** What to repair, by its offset, and how unlike a working script it looks. */
  private record Suspect(int offset, int noticedAt, int oddness) {}

  private static final int ODD = 3;

  /** The sum of all oddness. */
  long cost;

  /** The unclosed quotes and the like, which hide the commands below them until repaired. */
  final List<Integer> swallowers = new ArrayList<>();

  /** The blocks that were opened on the line of a repaired quote. */
  final List<Integer> companions = new ArrayList<>();

  private final List<Integer> unclosed = new ArrayList<>();
  private final List<Suspect> enclosures = new ArrayList<>();
  private final List<Suspect> misaligned = new ArrayList<>();

  void noteUnclosed(int offset, boolean swallows) {
    unclosed.add(offset);
    if (swallows) {
      swallowers.add(offset);
    }
  }

  /** Notes an opener or closer whose indentation does not match its partner's. */
  void noteMisaligned(int offset, int noticedAt) {
    misaligned.add(new Suspect(offset, noticedAt, 1));
    cost++;
  }

  /** Notes a quote or expansion from an index to the cursor, if it has several lines. */
  void noteEnclosure(Cursor cursor, int open, String opener) {
    if (!hasLineEnd(cursor.chars, open, cursor.index)) {
      return;
    }
    int oddness = 1;
    if (opener.length() == 1) {
      int before = open == 0 ? ' ' : cursor.chars[open - 1];
      int last = cursor.chars[cursor.index - 2];
      int after = cursor.peek();
      // A closer that is shaped like an opener, and the reverse.
      boolean opens = !Cursor.endsWord(after) && "\"'`\\".indexOf(after) < 0;
      oddness += opens ? (" =(".indexOf(last) >= 0 ? 4 : 2) : last == '=' ? 2 : 0;
      oddness += Cursor.endsWord(before) || "=\"'`".indexOf(before) >= 0 ? 0 : 2;
    } else if (opener.equals("${") || opener.endsWith("((")) {
      oddness = ODD;
    }
    add(cursor.input.start(open), cursor.end(), oddness);
  }

  /** Notes a here-document whose body starts another with the same delimiter. */
  void noteHereDocument(int offset, Cursor cursor, int from, int to, String delimiter) {
    for (int i = from; i + 2 < to; i++) {
      if (cursor.chars[i] == '<' && cursor.chars[i + 1] == '<') {
        int word = i + 2;
        while (word < to && "- '\"\\".indexOf(cursor.chars[word]) >= 0) {
          word++;
        }
        if (cursor.input.text.startsWith(delimiter, word)) {
          add(offset, cursor.input.end(to), 2 * ODD);
          return;
        }
      }
    }
  }

  private void add(int offset, int noticedAt, int oddness) {
    enclosures.add(new Suspect(offset, noticedAt, oddness));
    cost += oddness;
  }

  private static boolean hasLineEnd(char[] chars, int from, int to) {
    for (int i = from; i < to; i++) {
      if (chars[i] == '\n') {
        return true;
      }
    }
    return false;
  }

  /** The repairs most likely to explain an error that was noticed at an offset, best first. */
  Set<Integer> likeliest(int errorAt) {
    List<Suspect> before = new ArrayList<>();
    for (Suspect suspect : enclosures) {
      if (suspect.offset() < errorAt) {
        before.add(suspect);
      }
    }
    Set<Integer> likeliest = new LinkedHashSet<>();
    int run = startOfOddRun(before);
    addRange(likeliest, before, run, run + 1);
    likeliest.addAll(unclosed.subList(0, Math.min(3, unclosed.size())));
    int aligned = 0;
    while (aligned < misaligned.size() && misaligned.get(aligned).noticedAt() <= errorAt) {
      aligned++;
    }
    addRange(likeliest, misaligned, aligned - 6, aligned);
    addOddest(likeliest, before);
    addRange(likeliest, before, run - 2, run + 3);
    addRange(likeliest, before, before.size() - 3, before.size());
    return likeliest;
  }

  /** Where the suspects turn from mostly ordinary to mostly odd. */
  private static int startOfOddRun(List<Suspect> suspects) {
    int best = suspects.size();
    long bestSum = 0;
    long sum = 0;
    for (int i = suspects.size() - 1; i >= 0; i--) {
      sum += suspects.get(i).oddness() >= ODD ? 1 : -1;
      if (sum > bestSum) {
        bestSum = sum;
        best = i;
      }
    }
    return best;
  }

  /** Adds the first and the last of the oddest suspects. */
  private static void addOddest(Set<Integer> offsets, List<Suspect> suspects) {
    int first = 0;
    int last = 0;
    for (int i = 0; i < suspects.size(); i++) {
      int difference = suspects.get(i).oddness() - suspects.get(first).oddness();
      first = difference > 0 ? i : first;
      last = difference >= 0 ? i : last;
    }
    addRange(offsets, suspects, first, first + 1);
    addRange(offsets, suspects, last, last + 1);
  }

  private static void addRange(Set<Integer> offsets, List<Suspect> suspects, int from, int to) {
    for (int i = Math.min(to, suspects.size()) - 1; i >= Math.max(0, from); i--) {
      offsets.add(suspects.get(i).offset());
    }
  }
}
