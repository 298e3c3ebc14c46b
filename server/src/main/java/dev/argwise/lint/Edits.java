package dev.argwise.lint;

import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Combines lists of edits, each sorted by position and without overlaps. */
public final class Edits {
  private Edits() {}

  /** The same change, with edits that touch made into one. */
  public static List<Edit> joined(List<Edit> edits) {
    List<Edit> joined = new ArrayList<>();
    int next = 0;
    while (next < edits.size()) {
      int start = edits.get(next).span().start();
      int end = start;
      StringBuilder text = new StringBuilder();
      for (; next < edits.size() && edits.get(next).span().start() == end; next++) {
        text.append(edits.get(next).text());
        end = edits.get(next).span().end();
      }
      joined.add(new Edit(new Span(start, end), text.toString()));
    }
    return joined;
  }

  /**
   * The edits of a text that do what two rounds of edits do in turn.
   *
   * @param second edits of the text that the first round makes
   * @param result the text after both rounds
   */
  static List<Edit> composed(List<Edit> first, List<Edit> second, String result) {
    List<Edit> composed = new ArrayList<>();
    int nextFirst = 0;
    int nextSecond = 0;
    // Offsets are those of the text between the rounds. These say how much each has added so far.
    int firstGrowth = 0;
    int secondGrowth = 0;
    while (nextFirst < first.size() || nextSecond < second.size()) {
      int end = (int) Math.min(start(first, nextFirst) + firstGrowth, start(second, nextSecond));
      int originalStart = end - firstGrowth;
      int resultStart = end + secondGrowth;
      while (true) {
        if (start(first, nextFirst) + firstGrowth <= end) {
          Edit edit = first.get(nextFirst++);
          firstGrowth += growth(edit);
          end = Math.max(end, edit.span().end() + firstGrowth);
        } else if (start(second, nextSecond) <= end) {
          Edit edit = second.get(nextSecond++);
          secondGrowth += growth(edit);
          end = Math.max(end, edit.span().end());
        } else {
          break;
        }
      }
      composed.add(
          new Edit(
              new Span(originalStart, end - firstGrowth),
              result.substring(resultStart, end + secondGrowth)));
    }
    return composed;
  }

  /** Past the last edit, an offset beyond any text. */
  private static long start(List<Edit> edits, int index) {
    return index < edits.size() ? edits.get(index).span().start() : Long.MAX_VALUE / 2;
  }

  private static int growth(Edit edit) {
    return edit.text().length() - (edit.span().end() - edit.span().start());
  }
}
