package dev.argwise.lint;

import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Fixes of one text that can be applied together. */
final class FixBatch {
  private final List<Fix> fixes = new ArrayList<>();
  private final TreeMap<Integer, Edit> edits = new TreeMap<>();

  /** Takes each fix that does not conflict with an earlier one. */
  FixBatch(List<Fix> candidates) {
    for (Fix fix : candidates) {
      List<Edit> joined = Edits.joined(fix.edits());
      if (!joined.isEmpty() && fits(joined)) {
        fixes.add(fix);
        for (Edit edit : joined) {
          edits.put(edit.span().start(), edit);
        }
      }
    }
  }

  List<Fix> fixes() {
    return fixes;
  }

  /** Sorted, and with an edit that several fixes share only once. */
  List<Edit> edits() {
    return new ArrayList<>(edits.values());
  }

  private boolean fits(List<Edit> candidates) {
    for (Edit edit : candidates) {
      Map.Entry<Integer, Edit> before = edits.floorEntry(edit.span().start());
      Map.Entry<Integer, Edit> after = edits.higherEntry(edit.span().start());
      if (before != null && same(before.getValue(), edit)) {
        continue;
      }
      if ((before != null && conflict(before.getValue().span(), edit.span()))
          || (after != null && conflict(edit.span(), after.getValue().span()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean same(Edit one, Edit other) {
    return one.span().start() == other.span().start()
        && one.span().end() == other.span().end()
        && one.text().equals(other.text());
  }

  /** An insertion is meant to stand next to certain text, so it conflicts by touching. */
  private static boolean conflict(Span first, Span second) {
    boolean insertion = first.start() == first.end() || second.start() == second.end();
    return insertion ? first.end() >= second.start() : first.end() > second.start();
  }
}
