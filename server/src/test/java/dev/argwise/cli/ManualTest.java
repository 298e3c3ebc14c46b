package dev.argwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the examples in the manual. In a console block, {@code cat} of a file that does not exist
 * yet creates it. With {@code -DupdateDocs} the pages are rewritten with the real output.
 */
class ManualTest {
  private static final Pattern COMMAND = Pattern.compile("(?ms)^\\$ ([^\n]*)\n(.*?)(?=^\\$ |^```)");

  @TempDir Path root;

  private static String page(String name) throws IOException {
    return Files.readString(Path.of("docs", name));
  }

  private static List<String> matches(String regex, String text) {
    List<String> found =
        Pattern.compile(regex).matcher(text).results().map(m -> m.group(1)).toList();
    assertThat(found).isNotEmpty();
    return found;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../README.md",
        "command-line.md",
        "settings.md",
        "ci.md",
        "platforms.md",
        "embedded.md"
      })
  void commandsPrintWhatThePageShows(String name) throws Exception {
    Matcher command = COMMAND.matcher(page(name));
    StringBuilder real = new StringBuilder();
    while (command.find()) {
      String output = run(command.group(1).split(" ", 2), command.group(2));
      command.appendReplacement(
          real, Matcher.quoteReplacement("$ " + command.group(1) + "\n" + output));
    }
    assertThat(real).isNotEmpty();
    command.appendTail(real);
    if (Boolean.getBoolean("updateDocs")) {
      Files.writeString(Path.of("docs", name), real);
    }

    assertThat(page(name))
        .as("mvn test -Dtest=ManualTest -DupdateDocs rewrites it")
        .isEqualTo(real.toString());
  }

  private String run(String[] command, String shown) throws IOException {
    Tree tree = new Tree(root);
    if (command[0].equals("cat")) {
      if (!Files.exists(tree.path(command[1]))) {
        tree.write(command[1], shown);
      }
      return tree.read(command[1]);
    }
    assertThat(command[0]).isEqualTo("argwise");
    String[] words =
        Pattern.compile("'([^']*)'|\\S+")
            .matcher(command[1])
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .toArray(String[]::new);
    Run run = Run.in(root, words);
    return run.out() + run.err();
  }

  @Test
  void theSettingsExamplesAreValid() throws Exception {
    Tree tree = new Tree(root);
    tree.write("docker/a.sh", "ls\n");
    Run.check(root, "--write-baseline", "argwise-baseline.json");
    for (String settings : matches("(?s)```toml\n(.*?)```", page("settings.md"))) {
      tree.write("argwise.toml", settings);
      assertThat(Run.check(root).out()).as(settings).isEqualTo("Checked 1 file: no findings.\n");
    }
  }

  @Test
  void theRecipesCommandsFailOnAFinding() throws Exception {
    new Tree(root).write("a.sh", "rm *\n");
    for (String line : matches("- argwise (check[a-z. -]*[a-z])", page("ci.md"))) {
      assertThat(Run.in(root, line.split(" ", -1)).status()).as(line).isEqualTo(1);
    }
  }

  @Test
  void everyCommandAndEveryOptionOfCheckIsDescribed() throws Exception {
    String page = page("command-line.md");
    for (Subcommands command : Subcommands.values()) {
      assertThat(page).contains("| `argwise " + command.id());
    }
    assertThat(matches("(?m)(?:^\\| |, )`(--[a-z-]+)(?=[^|\n]*\\| [a-z`])", page))
        .containsAll(CheckOptions.usage().flags().stream().map(Flag::name).toList());
  }
}
