package dev.argwise.rules.safety;

import dev.argwise.text.Edit;
import java.util.ArrayList;
import java.util.List;

/**
 * A change that removes a finding.
 *
 * @param safe whether it is shown that whatever works today behaves the same afterwards
 * @param edits sorted by position, and not overlapping
 * @param kind what {@link Safety} would have to show of it
 */
public record Fix(String title, boolean safe, List<Edit> edits, FixKind kind) {
  /** A change of a command, which is unsafe until {@link Safety} has judged it. */
  public Fix(String title, FixKind kind, List<Edit> edits) {
    this(title, false, edits, kind);
  }

  public Fix(String title, FixKind kind, Edit edit) {
    this(title, kind, List.of(edit));
  }

  public Fix(String title, boolean safe, List<Edit> edits) {
    this(title, safe, edits, FixKind.GUESS);
  }

  public Fix(String title, boolean safe, Edit edit) {
    this(title, safe, List.of(edit));
  }

  /** The same changes, none of which can be shown to be safe. */
  public static List<Fix> unsafe(List<Fix> fixes) {
    List<Fix> result = new ArrayList<>();
    for (Fix fix : fixes) {
      result.add(new Fix(fix.title(), false, fix.edits()));
    }
    return result;
  }

  /** The one of some alternatives that --fix applies, if there is one, and else the first. */
  public static Fix best(List<Fix> fixes) {
    for (Fix fix : fixes) {
      if (fix.safe()) {
        return fix;
      }
    }
    return fixes.get(0);
  }
}
