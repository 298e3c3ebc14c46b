package dev.argwise.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Tree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IgnoreGlobTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "1",
          ".",
          "*",
          "*",
          "?",
          "/",
          "/",
          "/**/",
          "[ab]",
          "[!a]",
          "[^b]",
          "[a-c]",
          "[[:digit:]]",
          "[]a]",
          "\\a",
          "[");
  private static final List<String> NAMES = List.of("a", "b", "ab", "a.b", "1", "a1", "]");

  @Test
  void seededPatternsIgnoreWhatGitIgnores(@TempDir Path root) throws Exception {
    Tree tree = new Tree(root);
    tree.run("git", "init", "-q");
    Random random = new Random(7);
    Set<String> kept = new TreeSet<>();
    int files = 0;
    for (int i = 0; i < 300; i++) {
      StringBuilder pattern = new StringBuilder(random.nextInt(6) == 0 ? "**/" : "");
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        pattern.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      String line =
          (pattern + (random.nextInt(6) == 0 ? "/**" : ""))
              .replaceAll("/+", "/")
              .replaceAll("(?<![/*])\\*\\*+|\\*\\*+(?=[^/*])|\\*{3,}", "*");
      tree.write(i + "/.gitignore", line + "\n");
      PathPatterns patterns = new PathPatterns(tree.path("" + i), List.of(line));
      for (int depth = 1; depth <= 3; depth++, files++) {
        StringBuilder name = new StringBuilder("" + i);
        for (int step = 0; step < depth; step++) {
          name.append('/')
              .append(NAMES.get(random.nextInt(NAMES.size())))
              .append(step == 0 ? "b".repeat(depth - 1) + (depth == 2 ? "." : "") : "");
        }
        if (!Files.exists(tree.path(name.toString()).getParent()) || depth == 1) {
          if (!patterns.cover(tree.write(name.toString(), ""), false)) {
            kept.add(name.toString());
          }
        }
      }
    }

    List<String> listed =
        tree.run("git", "-c", "core.excludesFile=", "ls-files", "-o", "--exclude-standard")
            .lines()
            .filter(name -> !name.endsWith(".gitignore"))
            .toList();

    assertThat(kept).hasSizeLessThan(files - 50).containsExactlyInAnyOrderElementsOf(listed);
  }
}
