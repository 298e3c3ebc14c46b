package dev.argwise.lsp;

import dev.argwise.catalog.Catalog;
import dev.argwise.lint.Fixer;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.rules.Finding;
import dev.argwise.text.Edit;
import dev.argwise.workspace.project.Repositories;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/** Lints open documents, and keeps each result for as long as nothing it depends on changes. */
final class Analyses {
  /** Looking at every file that the evidence rests on costs too much to do at each edit. */
  private static final long PROJECT_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final Catalog catalog = new Catalog();
  private final Linter linter = new Linter(catalog, file -> Optional.empty());
  private Repositories repositories = new Repositories(catalog);
  private long projectLookedAt = System.nanoTime();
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
      latest.remove(uri);
      latest.put(uri, analyse(document, configuration));
    }
    return Objects.requireNonNull(latest.get(uri));
  }

  /** The edits that {@code check --fix} would make. */
  List<Edit> safeFixes(Analysis analysis) {
    if (analysis.checked().isEmpty()) {
      return List.of();
    }
    Settings settings = analysis.configuration().orElseThrow().settings();
    return new Fixer(linter.reading(analysis.dependencies()).within(repositories))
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

  /** Drops what was read of the projects if any of it has changed, which it checks now and then. */
  void lookAtProjects() {
    if (System.nanoTime() - projectLookedAt > PROJECT_NANOS) {
      repositories = repositories.changed() ? new Repositories(catalog) : repositories;
      projectLookedAt = System.nanoTime();
    }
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
    Optional<Configuration> configuration =
        place.isPresent()
            ? projectSettings.of(place.get(), editor.layer())
            : Optional.of(ProjectSettings.withoutFile(editor.layer()));
    return configuration.map(
        found -> new Configuration(found.settings().on(document.request()), found.baseline()));
  }

  private boolean holds(
      @Nullable Analysis known, Document document, Optional<Configuration> configuration) {
    return known != null
        && known.document().equals(document)
        && known.configuration().equals(configuration)
        && known.project().equals(repositories)
        && !known.dependencies().changed();
  }

  private Analysis analyse(Document document, Optional<Configuration> configuration) {
    Path folder = document.file().map(Path::getParent).orElse(Path.of("").toAbsolutePath());
    Dependencies dependencies = new Dependencies(documents, folder);
    Optional<Outcome> outcome =
        configuration.map(found -> lint(document, found.settings(), dependencies));
    outcome.ifPresent(found -> announce(document, found));
    List<Finding> findings =
        outcome.orElse(null) instanceof Outcome.Checked checked
            ? configuration.orElseThrow().reported(document.source(), checked.findings())
            : List.of();
    return new Analysis(
        ++serial, document, configuration, dependencies, repositories, outcome, findings);
  }

  /** A file that is not for argwise is no problem, so only the status says that it is skipped. */
  private void announce(Document document, Outcome outcome) {
    if (outcome instanceof Outcome.Refused refused) {
      messages.showOnce(
          document.uri(),
          MessageType.Warning,
          document.source().name() + " is not checked: " + refused.reason());
    } else {
      messages.resolved(document.uri());
    }
  }

  private Outcome lint(Document document, Settings settings, Dependencies dependencies) {
    if (document.lost()) {
      return new Outcome.Refused("it is far too large; if you have shortened it, open it again");
    }
    try {
      return linter.reading(dependencies).within(repositories).lint(document.source(), settings);
    } catch (OutOfMemoryError e) {
      return new Outcome.Refused("out of memory; give Java a larger heap with -Xmx");
    } catch (RuntimeException | StackOverflowError e) {
      messages.log(e);
      return new Outcome.Refused("internal error; the server's log has the details to report");
    }
  }
}
