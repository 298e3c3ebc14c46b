package dev.argwise.rules.names;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Brace expansion that keeps each character's index, by saying which ones a result leaves out. */
final class Braces {
  private static final int MOST_RESULTS = 32;

  private final List<BitSet> results = new ArrayList<>(List.of(new BitSet()));
  private final BitSet unexpanded = new BitSet();

  Braces(CharSequence text) {
    List<Integer> marks = new ArrayList<>();
    int depth = 0;
    boolean simple = true;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '{' && depth++ == 0) {
        marks.clear();
        marks.add(at);
        simple = true;
      } else if (depth > 0 && c == ',') {
        marks.add(at);
        simple &= depth == 1;
      } else if (depth > 0 && c == '.' && text.charAt(at - 1) == '.') {
        simple = false;
      } else if (depth > 0 && c == '}' && --depth == 0 && (marks.size() > 1 || !simple)) {
        marks.add(at);
        if (simple && results.size() * (marks.size() - 1) <= MOST_RESULTS) {
          expand(marks);
        } else {
          unexpanded.set(marks.get(0), at + 1);
        }
      }
    }
  }

  /** For each result, the characters that it leaves out. */
  List<BitSet> results() {
    return results;
  }

  /** The characters of ranges, nested lists, and lists that give too many results. */
  BitSet unexpanded() {
    return unexpanded;
  }

  /** The marks are the opening brace, the commas and the closing brace. */
  private void expand(List<Integer> marks) {
    List<BitSet> before = List.copyOf(results);
    results.clear();
    for (BitSet result : before) {
      for (int i = 1; i < marks.size(); i++) {
        BitSet omitted = (BitSet) result.clone();
        omitted.set(marks.get(0), marks.get(i - 1) + 1);
        omitted.set(marks.get(i), marks.get(marks.size() - 1) + 1);
        results.add(omitted);
      }
    }
  }
}
