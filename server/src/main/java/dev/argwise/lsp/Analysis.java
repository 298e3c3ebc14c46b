package dev.argwise.lsp;

import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.rules.Finding;
import java.util.List;
import java.util.Optional;

/**
 * What the linter said of one version of a document, and all that this depends on.
 *
 * @param serial tells it from every other analysis of the session
 * @param settings nothing if the document is excluded, or argwise is switched off
 * @param checked nothing if it was not checked, for that reason or another
 */
record Analysis(
    long serial,
    Document document,
    Optional<Settings> settings,
    Dependencies dependencies,
    Optional<Outcome.Checked> checked) {
  List<Finding> findings() {
    return checked.map(Outcome.Checked::findings).orElse(List.of());
  }
}
