package dev.argwise.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.rules.RuleId;
import dev.argwise.syntax.Parser;
import dev.argwise.text.Source;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NestingLimitTest {
  /** A fraction of what the command line and the server give their threads. */
  private static final long STACK_BYTES = 2 * 1024 * 1024;

  private static final String FAULT = "rm build -rf";

  /** The outer text takes one level, and holds the nested text at its @. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '~',
      textBlock =
          """
          { @; }        → if a; then          → ; fi
          { @; }        → while a; do         → ; done
          { @; }        → for f in *; do      → ; done
          { @; }        → case $1 in a)       → ;; esac
          { @; }        → f() {               → ; }; f
          { @; }        → ( :;                → )
          { @; }        → cat <(              → )
          { @; }        → a && ! b | {        → ; } >f & :
          { @; }        → a && ! b | c >"$(   → )" & :
          { @; }        → v="$(               → )"; rm -- "$v"
          echo "@"      → ${a:-"              → "}
          echo @        → $((1 +              → ))
          echo @        → @(a|                → )
          """)
  void lintsTheDeepestNestingOnASmallStackAndRefusesMore(String outer, String open, String close)
      throws Exception {
    String core = outer.startsWith("echo") ? "$(" + FAULT + ")" : FAULT;
    int depth = Parser.MAX_NESTING - 1;
    assertThat(lint(nested(outer, open, core, close, depth)))
        .isInstanceOfSatisfying(
            Outcome.Checked.class,
            checked ->
                assertThat(checked.findings())
                    .extracting(finding -> finding.rule())
                    .contains(RuleId.OPTION_AFTER_OPERAND)
                    .doesNotContain(RuleId.SYNTAX_ERROR));
    assertThat(lint(nested(outer, open, core, close, depth + 1)))
        .isEqualTo(new Outcome.Refused("the script is nested more than 200 levels deep"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"( ", "{ ", "$(", "\"${a:-", "$((", "a=($(", "coproc ", "if ", "[[ ( $("})
  void refusesEndlessOpeners(String opener) throws Exception {
    assertThat(lint(opener.repeat(5_000))).isInstanceOf(Outcome.Refused.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a | ", "a && b || ", "! ", "nice ", "eval ", "v=$v; "})
  void takesFlatChainsOfAnyLength(String link) throws Exception {
    assertThat(lint(link.repeat(5_000) + FAULT)).isInstanceOf(Outcome.Checked.class);
  }

  @Test
  void countsAnElifChainAsOneLevel() throws Exception {
    assertThat(lint("if a; then b\n" + "elif a; then b\n".repeat(5_000) + "fi"))
        .isInstanceOf(Outcome.Checked.class);
  }

  private static String nested(String outer, String open, String core, String close, int depth) {
    return outer.replace("@", (open + " ").repeat(depth) + core + close.repeat(depth));
  }

  private static Outcome lint(String text) throws InterruptedException, ExecutionException {
    FutureTask<Outcome> task =
        new FutureTask<>(
            () -> AnalysisTarget.LINTER.lint(Source.of("deep.bash", text), Settings.defaults()));
    new Thread(null, task, "small stack", STACK_BYTES).start();
    return task.get();
  }
}
