package dev.argwise.workspace;

import dev.argwise.lint.Settings;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the settings for a script: those of the nearest argwise.toml at or above its folder. It is
 * thread-safe, and remembers what it has read until {@link #forget}. Paths are absolute, and need
 * not exist.
 */
public final class SettingsFiles {
  public static final String NAME = "argwise.toml";

  private final Optional<SettingsFile> only;
  private final Map<Path, Optional<Path>> nearest = new HashMap<>();
  private final Map<Path, SettingsFile> valid = new HashMap<>();
  private final Map<Path, InvalidSettings> invalid = new HashMap<>();

  public SettingsFiles() {
    only = Optional.empty();
  }

  /** Uses this file for every script, wherever the script is. */
  public SettingsFiles(Path file) throws InvalidSettings {
    only = Optional.of(SettingsReader.read(file.normalize()));
  }

  /** The defaults, then the file, then its overrides that match, then the given layer. */
  public Settings settingsFor(Path script, SettingsLayer top) throws InvalidSettings {
    Path path = script.normalize();
    Optional<SettingsFile> file = governing(path);
    return top.over(file.isPresent() ? file.get().settingsFor(path) : Settings.defaults());
  }

  /** Whether a script is excluded, by its own settings file or by one further up. */
  public boolean excludes(Path script) throws InvalidSettings {
    return excludes(script.normalize(), false);
  }

  /** For a folder: whether all that lies in it is excluded. */
  boolean excludes(Path path, boolean isFolder) throws InvalidSettings {
    if (only.isPresent()) {
      return only.get().exclude().coverAll(path, isFolder);
    }
    List<Path> files = new ArrayList<>();
    Optional<Path> file = nearestAbove(path);
    while (file.isPresent()) {
      files.add(file.get());
      Path folder = file.get().getParent();
      file = folder == null ? Optional.empty() : nearestAbove(folder);
    }
    // The outermost first, so that a mistake in an excluded folder's own file does not matter.
    for (int i = files.size() - 1; i >= 0; i--) {
      if (read(files.get(i)).exclude().coverAll(path, isFolder)) {
        return true;
      }
    }
    return false;
  }

  /** The baseline that the script's settings file names. */
  public Optional<Path> baselineFor(Path script) throws InvalidSettings {
    Optional<SettingsFile> file = governing(script.normalize());
    return file.isPresent() ? file.get().baseline() : Optional.empty();
  }

  /** Drops all that was read, after a settings file was changed, created or deleted. */
  public synchronized void forget() {
    nearest.clear();
    valid.clear();
    invalid.clear();
  }

  private Optional<SettingsFile> governing(Path script) throws InvalidSettings {
    if (only.isPresent()) {
      return only;
    }
    Optional<Path> file = nearestAbove(script);
    return file.isPresent() ? Optional.of(read(file.get())) : Optional.empty();
  }

  private synchronized Optional<Path> nearestAbove(Path path) {
    Path folder = path.getParent();
    if (folder == null) {
      return Optional.empty();
    }
    Optional<Path> found = nearest.get(folder);
    if (found == null) {
      Path file = folder.resolve(NAME);
      found =
          Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? Optional.of(file) : nearestAbove(folder);
      nearest.put(folder, found);
    }
    return found;
  }

  private synchronized SettingsFile read(Path path) throws InvalidSettings {
    InvalidSettings known = invalid.get(path);
    if (known != null) {
      throw known;
    }
    SettingsFile file = valid.get(path);
    if (file == null) {
      try {
        file = SettingsReader.read(path);
      } catch (InvalidSettings problem) {
        invalid.put(path, problem);
        throw problem;
      }
      valid.put(path, file);
    }
    return file;
  }
}
