package dev.argwise.workspace.project;

import dev.argwise.workspace.PathPatterns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What the .gitattributes files of a repository mark as vendored or generated. */
final class Attributes {
  private final Repository repository;
  private final Map<String, PathPatterns> byFolder = new ConcurrentHashMap<>();

  Attributes(Repository repository) {
    this.repository = repository;
  }

  boolean disown(Path script) {
    Path file = script.toAbsolutePath().normalize();
    return has(file, "linguist-vendored") || has(file, "linguist-generated");
  }

  /** The nearest file that speaks of the script wins, and in it the last line. */
  private boolean has(Path file, String attribute) {
    for (Path folder = file.getParent();
        folder != null && folder.startsWith(repository.top);
        folder = folder.getParent()) {
      Optional<Boolean> verdict = patterns(folder, attribute).verdict(file, false);
      if (verdict.isPresent()) {
        return verdict.get();
      }
    }
    return false;
  }

  private PathPatterns patterns(Path folder, String attribute) {
    PathPatterns known = byFolder.get(attribute + folder);
    if (known == null) {
      List<String> patterns = new ArrayList<>();
      for (String line : repository.read(folder.resolve(".gitattributes"), false).split("\n", -1)) {
        List<String> words = List.of(line.replace('\t', ' ').strip().split(" ", -1));
        if (words.contains(attribute) || words.contains(attribute + "=true")) {
          patterns.add(words.get(0));
        } else if (words.contains("-" + attribute) || words.contains(attribute + "=false")) {
          patterns.add("!" + words.get(0));
        }
      }
      known = PathPatterns.given(folder, patterns);
      byFolder.put(attribute + folder, known);
    }
    return known;
  }
}
