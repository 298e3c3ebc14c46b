package dev.argwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.rules.RuleId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExplainCommandTest {
  @TempDir Path folder;

  @Test
  void showsEachTargetsReadingSideBySideAsTheManualDoes() throws IOException {
    Run run = Run.in(folder, "explain", "sed -i s/a/b/ f");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsPattern("s/a/b/ +operand: script +argument of -i +operand: script");
    assertThat(Files.readString(Path.of("docs/platforms.md")))
        .contains("$ argwise explain 'sed -i s/a/b/ f'\n" + run.out() + "```");
  }

  @Test
  void takesACommandInSeveralWords() {
    assertThat(Run.in(folder, "explain", "sed", "-i", "", "s/a b/c/", "f").out())
        .isEqualTo(Run.in(folder, "explain", "sed -i '' 's/a b/c/' f").out());
  }

  @Test
  void takesTargetsBeforeOrAfterTheCommandOrFromTheSettings() throws IOException {
    String before = Run.in(folder, "explain", "--target", "openbsd", "head -c 1").out();
    assertThat(before).contains("OpenBSD", "no such option -c").doesNotContain("GNU");
    assertThat(Run.in(folder, "explain", "head -c 1", "--target=openbsd").out()).isEqualTo(before);
    Files.writeString(folder.resolve("argwise.toml"), "targets = ['openbsd']\n");
    assertThat(Run.in(folder, "explain", "head -c 1").out()).isEqualTo(before);
  }

  @Test
  void manyTargetsThatAgreeShareAColumn() {
    assertThat(Run.in(folder, "explain", "--target=gnu,macos,busybox,freebsd", "sed -i p f").out())
        .containsPattern("GNU, BusyBox +macOS, FreeBSD");
  }

  @Test
  void givesEachCommandOfAPipelineAndOfAWrapperItsTable() {
    assertThat(Run.in(folder, "explain", "mytool | timeout 5 xargs rm -f").out())
        .containsSubsequence(
            "mytool is not in the catalog",
            "no such utility",
            "command to run",
            "\nrm ",
            "(input)");
  }

  @Test
  void neitherRunsTheCommandNorLetsItDriveTheTerminal() {
    Run run = Run.in(folder, "explain", "touch '\u001b[2J' \"$(touch made)\"");
    assertThat(run.out()).contains("\\x1B[2J").doesNotContain("\u001b");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void printsARulesPage() throws IOException {
    assertThat(Run.in(folder, "explain", "nonportable-option").out())
        .isEqualTo(Files.readString(Path.of("docs/rules/nonportable-option.md")));
  }

  @ParameterizedTest
  @EnumSource(RuleId.class)
  void laysOutARulesPageForATerminal(RuleId rule) {
    String page =
        new Run(folder, Map.of(), Output.Device.TERMINAL, new byte[0], "explain", rule.id()).out();
    assertThat(page)
        .startsWith("\033[1m" + rule.id() + "\033[0m\n")
        .doesNotContain("```", "\n## ", "| ---", "](");
    assertThat(page.replaceAll("\033\\[\\d+m", "").lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void showsAUtilitysOptionsOnEachTarget() {
    assertThat(Run.in(folder, "explain", "rm").out())
        .containsPattern("options after operands +yes +no +yes")
        .containsPattern("\n-P +no +yes +no")
        .containsPattern("--force +same as -f +no +no");
    assertThat(Run.in(folder, "explain", "tac").out()).contains("no such utility");
    assertThat(Run.in(folder, "explain", "git", "clone").out())
        .containsPattern("--depth +yes, with argument");
  }

  @Test
  void listsEveryRuleWithoutAnOperand() {
    Run run = Run.in(folder, "explain");
    assertThat(run.err()).isEmpty();
    for (RuleId rule : RuleId.values()) {
      assertThat(run.out()).contains(rule.id() + "\n    ");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "dash-operands | did you mean 'dash-operand'?",
        "frobnicate -x | no facts about 'frobnicate'",
        "sed 'p | cannot parse the command",
        "x=1 | no command to explain"
      })
  void saysWhyItCannotExplain(String operand, String message) {
    Run run = Run.in(folder, "explain", operand);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }
}
