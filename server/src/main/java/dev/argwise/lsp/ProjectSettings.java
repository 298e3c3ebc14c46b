package dev.argwise.lsp;

import dev.argwise.lint.Settings;
import dev.argwise.workspace.Baseline;
import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.SettingsFiles;
import dev.argwise.workspace.SettingsLayer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.MessageType;

/**
 * The argwise.toml files and the baselines that they name, read again when they change. A broken
 * file is shown to the user, and left out.
 */
final class ProjectSettings {
  private final Messages messages;
  private final SettingsFiles files = new SettingsFiles();
  private final Map<Path, Optional<Baseline>> baselines = new HashMap<>();
  private final Map<Path, Optional<FileStamp>> stamps = new HashMap<>();

  ProjectSettings(Messages messages) {
    this.messages = messages;
  }

  /** Nothing if the script is excluded. */
  Optional<Configuration> of(Path script, SettingsLayer editor) {
    for (Path folder = script.getParent(); folder != null; folder = folder.getParent()) {
      if (changed(folder.resolve(SettingsFiles.NAME))) {
        files.forget();
      }
    }
    try {
      if (files.excludes(script)) {
        return Optional.empty();
      }
      Settings settings = files.settingsFor(script, editor);
      return Optional.of(
          new Configuration(settings, files.baselineFor(script).flatMap(this::baseline)));
    } catch (InvalidSettings broken) {
      show(broken);
      return Optional.of(withoutFile(editor));
    }
  }

  static Configuration withoutFile(SettingsLayer editor) {
    return new Configuration(editor.over(Settings.defaults()), Optional.empty());
  }

  /** For a change that the editor saw, which a coarse file time may not show. */
  void forget() {
    files.forget();
  }

  private Optional<Baseline> baseline(Path file) {
    if (changed(file)) {
      baselines.remove(file);
    }
    return baselines.computeIfAbsent(file, this::readBaseline);
  }

  private Optional<Baseline> readBaseline(Path file) {
    try {
      return Optional.of(Baseline.read(file));
    } catch (InvalidSettings broken) {
      show(broken);
      return Optional.empty();
    }
  }

  /** Whether a file has changed, come or gone since the last time that this was asked. */
  private boolean changed(Path file) {
    Optional<FileStamp> stamp = FileStamp.of(file);
    Optional<FileStamp> before = stamps.put(file, stamp);
    boolean changed = before != null && !before.equals(stamp);
    if (changed) {
      messages.resolved(file.toString());
    }
    return changed;
  }

  private void show(InvalidSettings broken) {
    messages.showOnce(
        broken.file().map(Path::toString).orElse(SettingsFiles.NAME),
        MessageType.Error,
        broken.getMessage() + " (the file is ignored until this is corrected)");
  }
}
