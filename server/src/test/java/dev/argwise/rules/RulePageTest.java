package dev.argwise.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Catalog;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.text.Source;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RulePageTest {
  private final Linter linter = new Linter(new Catalog(), file -> Optional.empty());

  @ParameterizedTest
  @EnumSource(RuleId.class)
  void exampleGetsTheFinding(RuleId rule) {
    assertThat(findings(rule, "## Example")).extracting(Finding::rule).contains(rule);
  }

  @ParameterizedTest
  @EnumSource(RuleId.class)
  void replacementGetsNoFinding(RuleId rule) {
    assertThat(findings(rule, "## Instead")).isEmpty();
  }

  private List<Finding> findings(RuleId rule, String heading) {
    String page = RulePage.of(rule).markdown();
    assertThat(page).startsWith("# " + rule.id() + "\n").contains(heading);
    int start = page.indexOf("```sh\n", page.indexOf(heading)) + "```sh\n".length();
    Source example = Source.of("example.sh", page.substring(start, page.indexOf("```", start)));
    return ((Outcome.Checked) linter.lint(example, Settings.defaults())).findings();
  }
}
