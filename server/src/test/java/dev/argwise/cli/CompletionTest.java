package dev.argwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Tree;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
  @TempDir Path root;

  private String runAfterScript(String shell, String option, String code) throws Exception {
    Tree tree = new Tree(root);
    tree.write("script", Run.in(root, "completion", shell).out());
    return tree.run(shell, option, "-c", code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          che                        | check
          check a.sh --uns           | --unsafe-fixes
          check --format git         | github gitlab
          check --format = s         | sarif
          check --target gnu,b       | gnu,busybox
          check --baseline a         | ''
          completion z               | zsh
          """)
  void bashOffersWhatFits(String words, String offered) throws Exception {
    String code =
        "source ./script; COMP_WORDS=(argwise %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
            + " _argwise; echo \"${COMPREPLY[*]}\"";

    assertThat(runAfterScript("bash", "--norc", code.replace("%s", words)))
        .isEqualTo(offered + "\n");
  }

  @Test
  void fishOffersWhatFits() throws Exception {
    String code =
        "source ./script; complete -C 'argwise check --target gnu,m'; complete -C 'argwise che'";

    assertThat(runAfterScript("fish", "--no-config", code))
        .startsWith("gnu,macos")
        .contains("\ncheck\t");
  }

  @Test
  void zshRegistersTheFunctionAndDescribesTheFlags() throws Exception {
    String code =
        "compdef() { print $@ }; _arguments() { print -rl -- $@ }; source ./script;"
            + " words=(argwise check --); CURRENT=3; _argwise";

    assertThat(runAfterScript("zsh", "-f", code))
        .startsWith("_argwise argwise\n")
        .contains("\n--fix[Apply the safe fixes]\n", ":WHEN:(auto always never)\n");
  }
}
