package dev.argwise.lsp;

import dev.argwise.catalog.Platform;
import dev.argwise.flow.Facts;
import dev.argwise.lint.Directives;
import dev.argwise.rules.Finding;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the linter said of one version of a document, and all that this depends on.
 *
 * @param serial tells it from every other analysis of the session
 * @param configuration nothing if the document is excluded, or argwise is switched off
 * @param facts nothing if it was not checked, for that reason or another
 */
record Analysis(
    long serial,
    Document document,
    Optional<Configuration> configuration,
    Dependencies dependencies,
    Optional<Facts> facts,
    List<Finding> findings) {
  /** The platforms that a checked document is judged for. */
  Set<Platform> targets() {
    return Directives.of(document.source(), facts.orElseThrow().script())
        .targets()
        .orElse(configuration.orElseThrow().settings().rules().targets());
  }
}
