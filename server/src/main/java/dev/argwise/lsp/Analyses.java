package dev.argwise.lsp;

import dev.argwise.catalog.Catalog;
import dev.argwise.lint.Fixer;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.text.Edit;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.MessageType;

/** Lints open documents, and keeps each result for as long as nothing it depends on changes. */
final class Analyses {
  private final Catalog catalog = new Catalog();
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
    Optional<Settings> settings = settingsFor(document);
    Analysis known = latest.get(document.uri());
    if (known != null
        && known.document().equals(document)
        && known.settings().equals(settings)
        && !known.dependencies().changed()) {
      return known;
    }
    boolean justOpened = known == null;
    // The old tree of a huge script must not take up the heap while the new one is built.
    known = null;
    latest.remove(document.uri());
    Dependencies dependencies = new Dependencies(documents, folderOf(document));
    Optional<Outcome.Checked> checked =
        settings.flatMap(found -> check(document, found, dependencies, justOpened));
    Analysis analysis = new Analysis(++serial, document, settings, dependencies, checked);
    latest.put(document.uri(), analysis);
    return analysis;
  }

  /** The edits that {@code check --fix} would make. */
  List<Edit> safeFixes(Analysis analysis) {
    if (analysis.findings().isEmpty()) {
      return List.of();
    }
    return new Fixer(new Linter(catalog, analysis.dependencies()))
        .fix(analysis.document().source(), analysis.settings().orElseThrow(), false)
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

  private Optional<Settings> settingsFor(Document document) {
    Optional<String> folder = folders.of(document);
    EditorSection editor = editorSettings.forFolder(folder);
    if (!editor.enabled()) {
      return Optional.empty();
    }
    Optional<Path> place =
        document.file().or(() -> folder.flatMap(Uris::file).map(path -> path.resolve("untitled")));
    return place.isPresent()
        ? projectSettings.settingsFor(place.get(), editor.layer())
        : Optional.of(editor.layer().over(Settings.defaults()));
  }

  private static Path folderOf(Document document) {
    return document.file().map(Path::getParent).orElse(Path.of("").toAbsolutePath());
  }

  private Optional<Outcome.Checked> check(
      Document document, Settings settings, Dependencies dependencies, boolean justOpened) {
    Outcome outcome = lint(document, settings, dependencies);
    String unchecked = document.source().name() + " is not checked: ";
    if (outcome instanceof Outcome.Checked checked) {
      messages.resolved(document.uri());
      return Optional.of(checked);
    } else if (outcome instanceof Outcome.Refused refused) {
      messages.showOnce(document.uri(), MessageType.Warning, unchecked + refused.reason());
    } else if (outcome instanceof Outcome.Skipped skipped && justOpened) {
      // Not later, since half of a #! line that is being typed names no shell either.
      messages.showOnce(document.uri(), MessageType.Info, unchecked + skipped.reason());
    }
    return Optional.empty();
  }

  private Outcome lint(Document document, Settings settings, Dependencies dependencies) {
    if (document.lost()) {
      return new Outcome.Refused("it is far too large; if you have shortened it, open it again");
    }
    try {
      return new Linter(catalog, dependencies).lint(document.source(), settings);
    } catch (OutOfMemoryError e) {
      return new Outcome.Refused("out of memory; give Java a larger heap with -Xmx");
    } catch (RuntimeException | StackOverflowError e) {
      messages.log(e);
      return new Outcome.Refused("internal error; the server's log has the details to report");
    }
  }
}
