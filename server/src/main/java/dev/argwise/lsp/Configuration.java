package dev.argwise.lsp;

import dev.argwise.lint.Settings;
import dev.argwise.rules.Finding;
import dev.argwise.text.Source;
import dev.argwise.workspace.Baseline;
import java.util.List;
import java.util.Optional;

/** How a document is checked. Two are equal for as long as no settings file or baseline changes. */
record Configuration(Settings settings, Optional<Baseline> baseline) {
  /** The findings that the baseline does not accept. */
  List<Finding> reported(Source source, List<Finding> findings) {
    return baseline.isPresent() && source.file().isPresent()
        ? baseline.get().newAmong(source.file().get(), source, findings)
        : findings;
  }
}
