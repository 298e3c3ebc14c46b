package dev.argwise.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Parser;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these scripts FOUND is the finding, and «» encloses the text that is to be inserted. */
class SuppressionEditsTest {
  private static final RuleId RULE = RuleId.DASH_OPERAND;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "«@\n»x FOUND",
        "\uFEFF«@\r\n»x FOUND\r\n",
        "if x; then\n«\t@\n»\tx FOUND\nfi",
        "x\n«@\n»x \\\n a \\\n FOUND",
        "«@\n»x && \\\n x FOUND",
        "x |\n« @\n» x FOUND",
        "«@\n»x 'a\nb'; x \"\n$(x FOUND)\"",
        "«@\n»sh -c '\nx FOUND\n'",
        "«@\n»cat <<E\na\n$(\nx FOUND\n)\nE\n",
        "cat <<E\nE\n«@\n»x FOUND",
        "while x; do\n x\n«@\n»done \\\n >FOUND",
        "case x in\n«@\n»a) x FOUND ;;\nesac",
        "«@\n»a=(\n $(x FOUND)\n)",
        "# a comment \\\n«@\n»x FOUND",
        "# argwise disable=syntax-error«,dash-operand» why\nx FOUND",
      })
  void suppressesHereWithoutChangingTheCode(String marked) {
    String script = before(marked);

    assertSuppresses(edits(script).here(RULE, script.indexOf("FOUND")).orElseThrow(), marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "«%\n»x FOUND",
        "#!/bin/FOUND«\n%»",
        "#!/bin/sh«\r\n%»\r\nx FOUND\r\n",
        "x FOUND\n# argwise disable-file=syntax-error«,dash-operand»\n",
      })
  void suppressesInTheFileBelowTheShebang(String marked) {
    assertSuppresses(edits(before(marked)).inFile(RULE), marked);
  }

  @Test
  void neverPutsACommentAboveTheShebang() {
    assertThat(edits("#!/bin/sh\nx\n").here(RULE, 2)).isEmpty();
  }

  private static void assertSuppresses(Edit edit, String marked) {
    String after = Edit.apply(before(marked), List.of(edit));
    assertThat(after)
        .isEqualTo(
            marked
                .replaceAll("[«»]", "")
                .replace("@", "# argwise disable=dash-operand")
                .replace("%", "# argwise disable-file=dash-operand"));
    Finding finding =
        new Finding(RULE, Severity.WARNING, Span.at(after.indexOf("FOUND")), "", List.of());
    assertThat(
            Directives.of(Source.of("a.sh", after), Parser.parse(after, Dialect.BASH))
                .filter(List.of(finding), List.of(), Settings.defaults()))
        .doesNotContain(finding);
  }

  private static String before(String marked) {
    return marked.replaceAll("«[^»]*»", "");
  }

  private static SuppressionEdits edits(String script) {
    return new SuppressionEdits(Source.of("a.sh", script), Parser.parse(script, Dialect.BASH));
  }
}
