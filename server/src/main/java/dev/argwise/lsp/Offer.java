package dev.argwise.lsp;

import dev.argwise.rules.Finding;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import java.util.List;

/**
 * A code action, before it is put in the form that the editor knows.
 *
 * @param findings those that it removes
 */
record Offer(
    String title, String kind, List<Edit> edits, boolean preferred, List<Finding> findings) {
  static String title(Fix fix) {
    return fix.safe() ? fix.title() : fix.title() + " (unsafe)";
  }
}
