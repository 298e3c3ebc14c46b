package dev.argwise.rules;

import dev.argwise.text.Edit;
import java.util.ArrayList;
import java.util.List;

/**
 * A change that removes a finding.
 *
 * @param safe whether what works today on GNU behaves the same afterwards, and no target gets worse
 * @param edits sorted by position, and not overlapping
 */
public record Fix(String title, boolean safe, List<Edit> edits) {
  public Fix(String title, boolean safe, Edit edit) {
    this(title, safe, List.of(edit));
  }

  static List<Fix> unsafe(List<Fix> fixes) {
    List<Fix> result = new ArrayList<>();
    for (Fix fix : fixes) {
      result.add(new Fix(fix.title(), false, fix.edits()));
    }
    return result;
  }
}
