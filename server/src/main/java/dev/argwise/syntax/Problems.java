package dev.argwise.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The syntax errors of a pass. An error tends to cause more, so after one the parser is
 * <i>confused</i>: it counts further errors, but shows none until it is sure of its place again.
 */
final class Problems {
  private static final int LINE_COST = 20;
  private static final int UNEXPLAINED_COST = 4;

  final @Nullable Suspects suspects;

  /** How many errors were met, shown or not. */
  int count;

  /** How badly the text reads; recovery looks for the repairs that make this least. */
  long cost;

  /** The offset at which the first error that no repair accounts for was noticed, or -1. */
  int firstUnexplained = -1;

  private final List<Script.Problem> shown = new ArrayList<>();
  private final Set<Integer> faultyLines = new HashSet<>();
  private final Cursor cursor;
  private final Lines lines;
  private final Budget budget;
  private final Set<Integer> repairs;
  private boolean confused;
  private boolean silenced;

  Problems(
      Cursor cursor,
      Lines lines,
      Budget budget,
      Set<Integer> repairs,
      @Nullable Suspects suspects) {
    this.cursor = cursor;
    this.lines = lines;
    this.budget = budget;
    this.repairs = repairs;
    this.suspects = suspects;
  }

  /** Whether recovery has put the blame on the opener or closer at an offset. */
  boolean isRepaired(int offset) {
    return suspects != null && repairs.contains(offset);
  }

  /** Reports an error in a range of offsets. */
  void report(int start, int end, String message) {
    report(start, end, message, lines.first);
  }

  /** Reports an error on a line, given by its first token. One mistake may make several there. */
  void report(int start, int end, String message, int line) {
    boolean repaired = isRepaired(start);
    count++;
    budget.countNode();
    cost += (faultyLines.add(line) ? LINE_COST : 0) + (repaired ? 0 : UNEXPLAINED_COST);
    if (!repaired && firstUnexplained < 0) {
      firstUnexplained = cursor.end();
    }
    if (!confused && !silenced) {
      shown.add(new Script.Problem(start, Math.max(start, end), message));
    }
    confused = true;
  }

  /** Reports an error that no error on an earlier line can have caused. */
  void reportIndependent(int start, int end, String message) {
    confused &= faultyLines.contains(lines.first);
    report(start, end, message);
  }

  /** Reports an error in the characters from an index up to the cursor. */
  void reportFrom(int index, String message) {
    report(cursor.input.start(index), cursor.end(), message);
  }

  /** Reports an error at the next word or operator. */
  void reportHere(String message) {
    int end = Math.min(cursor.index + 1, cursor.limit);
    while (!Cursor.endsWord(cursor.peek())
        && !Cursor.endsWord(cursor.at(end))
        && (end < cursor.index + 80 || Character.isLowSurrogate(cursor.chars[end]))) {
      end++;
    }
    report(cursor.start(), cursor.input.end(end), message);
  }

  /** The parser is at the start of a command that no earlier error affects. */
  void regainFooting() {
    confused = false;
  }

  /** Shows no more errors: to a shell, the rest of the text is not code. */
  void silence() {
    silenced = true;
  }

  /** The errors up to some place in the text. */
  record Mark(int shown, int count, long cost, int firstUnexplained) {}

  Mark mark() {
    return new Mark(shown.size(), count, cost, firstUnexplained);
  }

  /** Forgets the errors since the mark. */
  void reset(Mark mark) {
    shown.subList(mark.shown(), shown.size()).clear();
    count = mark.count();
    cost = mark.cost();
    firstUnexplained = mark.firstUnexplained();
  }

  List<Script.Problem> inOrder() {
    if (shown.size() > 1) {
      shown.sort(Node.IN_TEXT_ORDER);
    }
    return List.copyOf(shown);
  }
}
