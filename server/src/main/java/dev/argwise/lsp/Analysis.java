package dev.argwise.lsp;

import dev.argwise.catalog.Platform;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Part;
import dev.argwise.lint.Project;
import dev.argwise.rules.Finding;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the linter said of one version of a document, and all that this depends on.
 *
 * @param serial tells it from every other analysis of the session
 * @param configuration nothing if the document is excluded, or argwise is switched off
 * @param outcome nothing for the same reasons
 */
record Analysis(
    long serial,
    Document document,
    Optional<Configuration> configuration,
    Dependencies dependencies,
    Project project,
    Optional<Outcome> outcome,
    List<Finding> findings) {
  Optional<Outcome.Checked> checked() {
    return outcome.orElse(null) instanceof Outcome.Checked checked
        ? Optional.of(checked)
        : Optional.empty();
  }

  /** The platforms that a part of a checked document is judged for. */
  Set<Platform> targets(Part part) {
    return checked().orElseThrow().whereabouts().of(part).targets();
  }
}
