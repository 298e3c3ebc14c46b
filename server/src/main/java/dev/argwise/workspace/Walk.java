package dev.argwise.workspace;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Turns the files and folders that a user names into a list of files, in the order given and by
 * name within a folder. Links to folders are followed only where the user names them, so no loop
 * can be entered. A file that is reached twice is listed once.
 */
public final class Walk {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn", ".jj");

  /**
   * A file that may be a script.
   *
   * @param name what reports call it
   * @param named whether the user named it as a script, so that it need not look like one
   */
  public record File(String name, Path path, long size, boolean named) {}

  /**
   * Which files to pass over, beyond those that settings files exclude.
   *
   * @param namedToo whether excludes also hold for the files and folders that the user names
   * @param asFound whether a named file too must look like a script
   */
  public record Filter(
      PathPatterns exclude, boolean gitignore, boolean namedToo, boolean asFound) {}

  private record Found(File file, Path real, boolean link) {}

  private final Path workingDirectory;
  private final SettingsFiles settings;
  private final Filter filter;
  private final Optional<TreeNames> names;
  private final List<Found> found = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final List<Path> namedFolders = new ArrayList<>();

  /**
   * Starts with no file.
   *
   * @param names is told the names of all files and folders, if those are to be checked too
   */
  public Walk(
      Path workingDirectory, SettingsFiles settings, Filter filter, Optional<TreeNames> names) {
    this.names = names;
    this.workingDirectory = workingDirectory;
    this.settings = settings;
    this.filter = filter;
  }

  /** Adds a file, or all that is in a folder. */
  public void add(String name, Path path) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      boolean isFolder = attributes.isDirectory();
      Path real = isFolder || attributes.isRegularFile() ? path.toRealPath() : path;
      // Settings are found by the path as it is written, unless its ".." comes after a link.
      Path normal = path.normalize();
      boolean plain =
          normal.equals(path) || (Files.exists(normal) && Files.isSameFile(normal, path));
      Path place = plain ? normal : real;
      if (filter.namedToo() && isExcluded(place, isFolder, true)) {
        return;
      }
      if (names.isPresent()) {
        names.get().addNamed(place, workingDirectory);
      }
      if (!isFolder) {
        // A hook that checks names passes every file, whether it is a script or not.
        boolean script = (names.isEmpty() && !filter.asFound()) || !attributes.isRegularFile();
        found.add(new Found(new File(name, place, attributes.size(), script), real, false));
        return;
      }
      namedFolders.add(place);
      String prefix = name.endsWith("/") ? name : name + "/";
      boolean wasExcluded = !filter.namedToo() && settings.excludes(place, true);
      descend(
          new Folder(prefix.equals("./") ? "" : prefix, place, real, !wasExcluded),
          filter.gitignore()
              ? GitIgnores.above(place, workingDirectory)
              : new GitIgnores(List.of()));
    } catch (IOException failure) {
      errors.add(name + ": " + FileNames.reason(failure));
    } catch (InvalidSettings invalid) {
      errors.add(invalid.messageFrom(workingDirectory));
    }
  }

  /** Whether a file is excluded even when the user names it. */
  public boolean passesOverNamed(Path file) throws InvalidSettings {
    return filter.namedToo() && isExcluded(file.normalize(), false, true);
  }

  /** The files, each under its own name rather than a link's where both were found. */
  public List<File> files() {
    Set<Path> direct = new HashSet<>();
    Set<Path> named = new HashSet<>();
    for (Found entry : found) {
      if (!entry.link()) {
        (entry.file().named() ? named : direct).add(entry.real());
      }
    }
    Set<Path> listed = new HashSet<>();
    List<File> files = new ArrayList<>();
    for (Found entry : found) {
      boolean yields =
          (entry.link() && direct.contains(entry.real()))
              || (!entry.file().named() && named.contains(entry.real()));
      if (!yields && listed.add(entry.real())) {
        files.add(entry.file());
      }
    }
    return files;
  }

  public List<Path> namedFolders() {
    return namedFolders;
  }

  /** What could not be read, as messages for the user. */
  public List<String> errors() {
    return errors;
  }

  private record Folder(String prefix, Path path, Path real, boolean excluding) {}

  private void descend(Folder folder, GitIgnores outer) throws IOException {
    Map<String, Path> entries = list(folder.path());
    GitIgnores ignores =
        filter.gitignore()
            ? outer.enter(
                folder.path(), entries.containsKey(".git"), entries.containsKey(".gitignore"))
            : outer;
    List<String> kept = new ArrayList<>();
    for (Map.Entry<String, Path> entry : entries.entrySet()) {
      String name = folder.prefix() + entry.getKey();
      try {
        if (!VERSION_CONTROL.contains(entry.getKey())
            && visit(folder, name, entry.getValue(), ignores)) {
          kept.add(entry.getKey());
        }
      } catch (NoSuchFileException removedMeanwhile) {
        // There is nothing left to check.
      } catch (IOException failure) {
        errors.add(name + ": " + FileNames.reason(failure));
      } catch (InvalidSettings invalid) {
        errors.add(invalid.messageFrom(workingDirectory));
      }
    }
    if (names.isPresent()) {
      names.get().addFolder(folder.prefix(), folder.path(), kept);
    }
  }

  /** Returns false for an entry that is ignored or excluded. */
  private boolean visit(Folder folder, String name, Path path, GitIgnores ignores)
      throws IOException, InvalidSettings {
    BasicFileAttributes attributes =
        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    // A junction on Windows is both a folder and something else.
    boolean isFolder = attributes.isDirectory() && !attributes.isOther();
    if (ignores.ignores(path, isFolder) || isExcluded(path, isFolder, folder.excluding())) {
      return false;
    }
    Path real = folder.real().resolve(path.getFileName());
    if (isFolder) {
      descend(new Folder(name + "/", path, real, folder.excluding()), ignores);
    } else if (attributes.isRegularFile()) {
      found.add(new Found(new File(name, path, attributes.size(), false), real, false));
    } else if (attributes.isSymbolicLink() && Files.isRegularFile(path)) {
      found.add(new Found(new File(name, path, Files.size(path), false), path.toRealPath(), true));
    }
    return true;
  }

  private boolean isExcluded(Path path, boolean isFolder, boolean bySettings)
      throws InvalidSettings {
    return filter.exclude().coverAll(path, isFolder)
        || (bySettings && settings.excludes(path, isFolder));
  }

  private static Map<String, Path> list(Path folder) throws IOException {
    Map<String, Path> entries = new TreeMap<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        entries.put(FileNames.name(entry.getName(entry.getNameCount() - 1)), entry);
      }
    } catch (DirectoryIteratorException failure) {
      throw new IOException(failure.getCause());
    }
    return entries;
  }
}
