package dev.argwise.lsp;

import dev.argwise.catalog.RunsOn;
import dev.argwise.lint.Outcome;
import org.eclipse.lsp4j.Position;

/**
 * The answer to argwise/status: what is done with a document.
 *
 * @param state checked, skipped, or excluded by a setting
 * @param summary the systems that it is judged for, or the state in a word
 * @param detail the evidence for those, or the reason
 */
record Status(String state, String summary, String detail) {
  static Status of(Analysis analysis, Position position) {
    Outcome outcome = analysis.outcome().orElse(null);
    if (outcome == null) {
      return new Status(
          "excluded", "excluded", "a setting excludes this file, or turns argwise off");
    } else if (!(outcome instanceof Outcome.Checked checked)) {
      return new Status(
          "skipped",
          "skipped",
          outcome instanceof Outcome.Skipped skipped
              ? skipped.reason()
              : ((Outcome.Refused) outcome).reason());
    } else if (checked.parts().isEmpty()) {
      return new Status("skipped", "skipped", "it has no shell code that argwise can find");
    } else {
      RunsOn runsOn =
          checked
              .whereabouts()
              .of(
                  checked
                      .partAt(analysis.document().positions().offset(position))
                      .orElse(checked.parts().get(0)));
      return new Status("checked", runsOn.describe(), checked.whereabouts().explain(runsOn));
    }
  }
}
