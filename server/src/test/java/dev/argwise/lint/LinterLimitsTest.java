package dev.argwise.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Catalog;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.text.Source;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LinterLimitsTest {
  private final Linter linter = new Linter(new Catalog(), file -> Optional.empty());

  @Test
  void scriptThatWouldFillTheHeapIsRefused() {
    StringBuilder functions = new StringBuilder();
    for (int i = 0; i < 220_000; i++) {
      functions.append("f").append(i).append("() { :; }\n");
    }
    assertThat(lint(functions.toString()))
        .isInstanceOfSatisfying(
            Outcome.Refused.class,
            refused -> assertThat(refused.reason()).contains("too large to analyse"));
  }

  @Test
  void scriptOfTwoHundredThousandLinesIsCheckedToItsEnd() {
    String block =
        "ac_found=yes\nif test -f \"$srcdir/a.c\"; then\n  rm -f conftest.$ac_ext conftest.o\nfi\n";
    assertThat(lint(block.repeat(50_000) + "rm \"$1\"\n"))
        .isInstanceOfSatisfying(
            Outcome.Checked.class,
            checked ->
                assertThat(checked.findings())
                    .extracting(Finding::rule)
                    .containsExactly(RuleId.UNGUARDED_EXPANSION));
  }

  @Test
  void scriptWithTooManyFindingsIsRefused() {
    assertThat(lint("rm *\n".repeat(150_001)))
        .isEqualTo(new Outcome.Refused("the script has more than 150,000 findings"));
  }

  private Outcome lint(String text) {
    return linter.lint(Source.of("large.sh", text), Settings.defaults());
  }
}
