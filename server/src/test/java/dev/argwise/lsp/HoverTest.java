package dev.argwise.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.rules.RuleId;
import dev.argwise.rules.RulePage;
import java.util.List;
import org.eclipse.lsp4j.MarkupContent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HoverTest {
  private static final String URI = "untitled:1";

  private final Editor editor = new Editor(Editor.FULL);

  @AfterEach
  void close() throws Exception {
    editor.close();
  }

  @Test
  void groupsThePlatformsThatReadAWordAlike() {
    assertThat(hover("rm build -r|f"))
        .isEqualTo(
            """
            How `rm` reads `-rf`:

            - GNU, BusyBox: options `-r`, `-f`
            - macOS: operand (a file)""");
    assertThat(editor.hover(URI, 0, 10).getRange()).isEqualTo(Editor.range(0, 9, 12));
  }

  @Test
  void namesEachPartThatAWordCanPlay() {
    assertThat(hover("sed -i |p f"))
        .contains("macOS: option-argument of `-i`", "operand (a script)");
    assertThat(hover("sed |-i p f")).contains("option `-i`, which takes the next word");
    assertThat(hover("rm a |-- f")).contains("GNU, BusyBox: end of the options");
    assertThat(hover("|tac f")).contains("macOS: does not have this utility");
    assertThat(hover("grep |-P x f")).contains("`-P` (not supported)");
  }

  @Test
  void isSilentOnWordsThatEveryTargetReadsAlike() {
    editor.open(URI, "rm -f -- a");
    for (int column : List.of(0, 4, 7, 9)) {
      assertThat(editor.hover(URI, 0, column)).isNull();
    }
  }

  @Test
  void speaksOfTheInnermostCommand() {
    assertThat(hover("sudo rm a |-f")).startsWith("How `rm` reads `-f`");
    assertThat(hover("rm \"$(ls d |-a)\"")).startsWith("How `ls` reads `-a`");
    assertThat(hover("sh -c 'rm a |-f'")).startsWith("How `rm` reads `-f`");
  }

  @Test
  void keepsToTheFilesTargets() {
    assertThat(hover("rm a |-f # argwise target=gnu,openbsd"))
        .endsWith("- OpenBSD: operand (a file)");
  }

  @Test
  void textFromTheScriptStaysText() {
    assertThat(hover("sed -i |'``[x](y)\n\n<b>`' f")).contains("reads ``` '``[x](y)  <b>`' ```:");
  }

  @Test
  void aRuleNameShowsItsPage() {
    assertThat(hover("# argwise disable=dash-operand,unused-|suppression\ntrue"))
        .isEqualTo(RulePage.of(RuleId.UNUSED_SUPPRESSION).markdown().strip());
  }

  @Test
  void saysNothingOfWhatItDoesNotKnow() {
    editor.open(URI, "frobnicate -x\n\n");

    assertThat(editor.hover(URI, 0, 12)).isNull();
    assertThat(editor.hover(URI, 99, 99)).isNull();
    assertThat(editor.hover("untitled:never-opened", 0, 0)).isNull();
  }

  @Test
  void anEditorWithoutMarkdownGetsPlainText() throws Exception {
    try (Editor plain = new Editor("{}")) {
      plain.open(URI, "rm a -f");
      MarkupContent content = plain.hover(URI, 0, 6).getContents().getRight();

      assertThat(content.getKind()).isEqualTo("plaintext");
      assertThat(content.getValue()).startsWith("How rm reads -f:");
    }
  }

  /** The Markdown at the | in the first line. */
  private String hover(String marked) {
    editor.open(URI, marked.replace("|", ""));
    return editor.hover(URI, 0, marked.indexOf('|')).getContents().getRight().getValue();
  }
}
