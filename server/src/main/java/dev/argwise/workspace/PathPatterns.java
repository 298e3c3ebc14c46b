package dev.argwise.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Patterns in the syntax of .gitignore, relative to a folder. The last one that matches wins. */
public final class PathPatterns {
  private final Path folder;
  private final List<Pattern> patterns = new ArrayList<>();

  /** As for git, comments and blank lines are skipped, and a malformed pattern matches nothing. */
  PathPatterns(Path folder, List<String> lines) {
    this.folder = folder;
    for (String line : lines) {
      int end = line.length() - (line.endsWith("\r") ? 1 : 0);
      while (line.startsWith(" ", end - 1) && !line.startsWith("\\", end - 2)) {
        end--;
      }
      if (end > 0 && !line.startsWith("#")) {
        patterns.add(new Pattern(line.substring(0, end)));
      }
    }
  }

  /** Patterns that a user gave to argwise. To git, ./vendor would match nothing. */
  public static PathPatterns given(Path folder, List<String> patterns) {
    List<String> lines = new ArrayList<>();
    for (String pattern : patterns) {
      lines.add(pattern.startsWith("./") ? pattern.substring(1) : pattern.replace("!./", "!/"));
    }
    return new PathPatterns(folder, lines);
  }

  /** Whether the patterns take in this absolute path, or a folder that it lies in. */
  boolean cover(Path path, boolean isFolder) {
    if (patterns.isEmpty() || !path.startsWith(folder) || path.equals(folder)) {
      return false;
    }
    String name = FileNames.nameFrom(folder, path);
    // Unlike git, a later "!" pattern can take back a file inside a folder that matched.
    for (int i = patterns.size() - 1; i >= 0; i--) {
      Pattern pattern = patterns.get(i);
      boolean matches = pattern.matches(name, isFolder);
      for (int end = name.indexOf('/'); end > 0 && !matches; end = name.indexOf('/', end + 1)) {
        matches = pattern.matches(name.substring(0, end), true);
      }
      if (matches) {
        return !pattern.negated;
      }
    }
    return false;
  }

  /** As {@link #cover}, but not for a folder in which a "!" pattern might take something back. */
  boolean coverAll(Path path, boolean isFolder) {
    if (!cover(path, isFolder)) {
      return false;
    }
    for (Pattern pattern : patterns) {
      if (isFolder && pattern.negated) {
        return false;
      }
    }
    return true;
  }

  /** What the patterns say of a path inside the folder itself; nothing if none matches. */
  public Optional<Boolean> verdict(Path path, boolean isFolder) {
    if (patterns.isEmpty()) {
      return Optional.empty();
    }
    String name = FileNames.nameFrom(folder, path);
    for (int i = patterns.size() - 1; i >= 0; i--) {
      if (patterns.get(i).matches(name, isFolder)) {
        return Optional.of(!patterns.get(i).negated);
      }
    }
    return Optional.empty();
  }

  private static final class Pattern {
    final boolean negated;
    private final boolean foldersOnly;
    private final String glob;

    /** A text that every match contains. Most paths are ruled out by it alone. */
    private final String literal;

    private final IgnoreGlob matcher;

    Pattern(String line) {
      negated = line.startsWith("!");
      foldersOnly = line.endsWith("/");
      int start = negated || line.startsWith("\\!") || line.startsWith("\\#") ? 1 : 0;
      glob = line.substring(start, line.length() - (foldersOnly ? 1 : 0));
      literal = longestLiteral(glob);
      matcher = new IgnoreGlob(glob);
    }

    boolean matches(String name, boolean isFolder) {
      return (isFolder || !foldersOnly)
          && !glob.isEmpty()
          && name.contains(literal)
          && matcher.matches(name);
    }

    private static String longestLiteral(String glob) {
      String longest = "";
      int start = 0;
      for (int i = 0; i <= glob.length(); i++) {
        char c = i < glob.length() ? glob.charAt(i) : '/';
        if ("*?[/\\".indexOf(c) >= 0) {
          longest = i - start > longest.length() ? glob.substring(start, i) : longest;
          start = i + 1;
          if (c == '[') {
            break;
          }
        }
      }
      return longest;
    }
  }
}
