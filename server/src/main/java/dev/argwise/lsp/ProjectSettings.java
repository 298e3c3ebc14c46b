package dev.argwise.lsp;

import dev.argwise.lint.Settings;
import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.SettingsFiles;
import dev.argwise.workspace.SettingsLayer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.MessageType;

/** The settings in argwise.toml files, read again when one of them changes. */
final class ProjectSettings {
  private final Messages messages;
  private final SettingsFiles files = new SettingsFiles();
  private final Map<Path, Optional<FileStamp>> stamps = new HashMap<>();

  ProjectSettings(Messages messages) {
    this.messages = messages;
  }

  /** Nothing if the script is excluded. A broken file is shown to the user, and left out. */
  Optional<Settings> settingsFor(Path script, SettingsLayer editor) {
    for (Path folder = script.getParent(); folder != null; folder = folder.getParent()) {
      Path file = folder.resolve(SettingsFiles.NAME);
      Optional<FileStamp> stamp = FileStamp.of(file);
      Optional<FileStamp> before = stamps.put(file, stamp);
      if (before != null && !before.equals(stamp)) {
        files.forget();
        messages.resolved(file.toString());
      }
    }
    try {
      return files.excludes(script)
          ? Optional.empty()
          : Optional.of(files.settingsFor(script, editor));
    } catch (InvalidSettings broken) {
      messages.showOnce(
          broken.file().orElse(script).toString(),
          MessageType.Error,
          broken.getMessage() + " (the file is ignored until this is corrected)");
      return Optional.of(editor.over(Settings.defaults()));
    }
  }

  /** For a change that the editor saw, which a coarse file time may not show. */
  void forget() {
    files.forget();
  }
}
