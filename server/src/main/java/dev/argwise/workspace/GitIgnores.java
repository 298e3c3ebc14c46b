package dev.argwise.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The ignore files that apply in one folder. The user's global one is left out, so that every
 * machine checks the same scripts.
 *
 * @param files the outermost first
 */
public record GitIgnores(List<PathPatterns> files) {
  private static final int MAX_BYTES = 4 << 20;

  /**
   * Those of the folders above this one: up to the top of its repository, or without a repository
   * up to the working directory.
   */
  static GitIgnores above(Path folder, Path workingDirectory) {
    List<Path> ancestors = new ArrayList<>();
    Path top = folder;
    while (top != null && !Files.exists(top.resolve(".git"))) {
      top = top.getParent();
      if (top != null) {
        ancestors.add(0, top);
      }
    }
    GitIgnores ignores = new GitIgnores(List.of());
    for (Path ancestor : ancestors) {
      if (top != null || ancestor.startsWith(workingDirectory)) {
        ignores = ignores.enter(ancestor, ancestor.equals(top), true);
      }
    }
    return ignores;
  }

  /** Those of a folder directly below. A repository inside another starts afresh. */
  public GitIgnores enter(Path folder, boolean isRepository, boolean mayHaveFile) {
    List<PathPatterns> inner = new ArrayList<>(isRepository ? List.of() : files);
    if (isRepository) {
      inner.add(new PathPatterns(folder, lines(gitFolder(folder).resolve("info/exclude"))));
    }
    if (mayHaveFile) {
      inner.add(new PathPatterns(folder, lines(folder.resolve(".gitignore"))));
    }
    return new GitIgnores(inner);
  }

  public boolean ignores(Path entry, boolean isFolder) {
    for (int i = files.size() - 1; i >= 0; i--) {
      Optional<Boolean> verdict = files.get(i).verdict(entry, isFolder);
      if (verdict.isPresent()) {
        return verdict.get();
      }
    }
    return false;
  }

  /** In a submodule or a linked work tree, .git is a file that says where the folder is. */
  private static Path gitFolder(Path top) {
    Path git = top.resolve(".git");
    String pointer = Files.isDirectory(git) ? "" : lines(git).get(0);
    if (!pointer.startsWith("gitdir:")) {
      return git;
    }
    try {
      Path own = top.resolve(FileNames.path(pointer.substring("gitdir:".length()).strip()));
      return own.resolve(FileNames.path(lines(own.resolve("commondir")).get(0).strip()));
    } catch (InvalidPathException damaged) {
      return git;
    }
  }

  /** At least one line. As for git, a file that cannot be read ignores nothing. */
  private static List<String> lines(Path file) {
    try {
      return List.of(Encoding.readText(file, MAX_BYTES).split("\n", -1));
    } catch (IOException unreadable) {
      return List.of("");
    }
  }
}
