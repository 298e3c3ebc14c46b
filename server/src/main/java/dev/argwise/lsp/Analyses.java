package dev.argwise.lsp;

import dev.argwise.catalog.Catalog;
import dev.argwise.flow.Facts;
import dev.argwise.lint.Fixer;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.rules.Finding;
import dev.argwise.text.Edit;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/** Lints open documents, and keeps each result for as long as nothing it depends on changes. */
final class Analyses {
  private final Linter linter = new Linter(new Catalog(), file -> Optional.empty());
  private final Map<String, Analysis> latest = new HashMap<>();
  private final Documents documents;
  private final Folders folders;
  private final EditorSettings editorSettings;
  private final ProjectSettings projectSettings;
  private final Messages messages;
  private long serial;

  Analyses(
      Documents documents,
      Folders folders,
      EditorSettings editorSettings,
      ProjectSettings projectSettings,
      Messages messages) {
    this.documents = documents;
    this.folders = folders;
    this.editorSettings = editorSettings;
    this.projectSettings = projectSettings;
    this.messages = messages;
  }

  Analysis of(Document document) {
    String uri = document.uri();
    Optional<Configuration> configuration = configurationOf(document);
    if (!holds(latest.get(uri), document, configuration)) {
      // Removed first, so that the trees of two versions of a huge script are never both kept.
      boolean justOpened = latest.remove(uri) == null;
      latest.put(uri, analyse(document, configuration, justOpened));
    }
    return Objects.requireNonNull(latest.get(uri));
  }

  /** The edits that {@code check --fix} would make. */
  List<Edit> safeFixes(Analysis analysis) {
    if (analysis.facts().isEmpty()) {
      return List.of();
    }
    Settings settings = analysis.configuration().orElseThrow().settings();
    return new Fixer(linter.reading(analysis.dependencies()))
        .fix(analysis.document().source(), settings, false)
        .edits();
  }

  /** The documents that source a file which has changed. */
  List<String> outdatedDependents() {
    return latest.values().stream()
        .filter(analysis -> analysis.dependencies().changed())
        .map(analysis -> analysis.document().uri())
        .toList();
  }

  void forget(String uri) {
    latest.remove(uri);
    messages.resolved(uri);
  }

  private Optional<Configuration> configurationOf(Document document) {
    Optional<String> folder = folders.of(document);
    EditorSection editor = editorSettings.forFolder(folder);
    if (!editor.enabled()) {
      return Optional.empty();
    }
    Optional<Path> place =
        document.file().or(() -> folder.flatMap(Uris::file).map(path -> path.resolve("untitled")));
    return place.isPresent()
        ? projectSettings.of(place.get(), editor.layer())
        : Optional.of(ProjectSettings.withoutFile(editor.layer()));
  }

  private static boolean holds(
      @Nullable Analysis known, Document document, Optional<Configuration> configuration) {
    return known != null
        && known.document().equals(document)
        && known.configuration().equals(configuration)
        && !known.dependencies().changed();
  }

  private Analysis analyse(
      Document document, Optional<Configuration> configuration, boolean justOpened) {
    Path folder = document.file().map(Path::getParent).orElse(Path.of("").toAbsolutePath());
    Dependencies dependencies = new Dependencies(documents, folder);
    Optional<Facts> facts = Optional.empty();
    List<Finding> findings = List.of();
    if (configuration.isPresent()) {
      Outcome outcome = lint(document, configuration.get().settings(), dependencies);
      announce(document, outcome, justOpened);
      if (outcome instanceof Outcome.Checked checked) {
        facts = Optional.of(checked.facts());
        findings = configuration.get().reported(document.source(), checked.findings());
      }
    }
    return new Analysis(++serial, document, configuration, dependencies, facts, findings);
  }

  private void announce(Document document, Outcome outcome, boolean justOpened) {
    String unchecked = document.source().name() + " is not checked: ";
    if (outcome instanceof Outcome.Checked) {
      messages.resolved(document.uri());
    } else if (outcome instanceof Outcome.Refused refused) {
      messages.showOnce(document.uri(), MessageType.Warning, unchecked + refused.reason());
    } else if (outcome instanceof Outcome.Skipped skipped && justOpened) {
      // Not later, since half of a #! line that is being typed names no shell either.
      messages.showOnce(document.uri(), MessageType.Info, unchecked + skipped.reason());
    }
  }

  private Outcome lint(Document document, Settings settings, Dependencies dependencies) {
    if (document.lost()) {
      return new Outcome.Refused("it is far too large; if you have shortened it, open it again");
    }
    try {
      return linter.reading(dependencies).lint(document.source(), settings);
    } catch (OutOfMemoryError e) {
      return new Outcome.Refused("out of memory; give Java a larger heap with -Xmx");
    } catch (RuntimeException | StackOverflowError e) {
      messages.log(e);
      return new Outcome.Refused("internal error; the server's log has the details to report");
    }
  }
}
