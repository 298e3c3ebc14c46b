package dev.argwise.workspace;

import dev.argwise.lint.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What an argwise.toml says. */
record SettingsFile(
    SettingsLayer base,
    List<PathOverride> overrides,
    PathPatterns exclude,
    Optional<Path> baseline) {
  record PathOverride(PathPatterns paths, SettingsLayer layer) {}

  Settings settingsFor(Path script) {
    Settings settings = base.over(Settings.defaults());
    for (PathOverride override : overrides) {
      if (override.paths().cover(script, false)) {
        settings = override.layer().over(settings);
      }
    }
    return settings;
  }
}
