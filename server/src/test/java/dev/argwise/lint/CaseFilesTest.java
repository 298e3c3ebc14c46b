package dev.argwise.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.argwise.catalog.Catalog;
import dev.argwise.rules.Finding;
import dev.argwise.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CaseFilesTest {
  private final Linter linter = new Linter(new Catalog(), file -> Optional.empty());

  @TestFactory
  Stream<DynamicTest> eachCaseGetsItsMarkedFindingsAndFixes() throws IOException {
    return Cases.all().stream().map(each -> dynamicTest(each.name(), () -> check(each)));
  }

  private void check(Cases.Case each) {
    Source source = Source.of("case.sh", each.script());
    List<Finding> findings = ((Outcome.Checked) linter.lint(source, each.settings())).findings();
    List<String> differences = new ArrayList<>();
    List<Finding> unexpected = new ArrayList<>(findings);
    each.marks()
        .forEach(
            (line, marks) -> {
              for (String mark : marks) {
                if (!unexpected.removeIf(
                    finding -> line(source, finding) == line && matches(mark, finding))) {
                  differences.add("line " + line + " lacks " + mark);
                }
              }
            });
    for (Finding finding : unexpected) {
      differences.add(
          "line "
              + line(source, finding)
              + " has "
              + finding.rule().id()
              + ":"
              + finding.severity().id()
              + " ("
              + finding.message()
              + ")");
    }
    assertThat(differences).as(each.name()).isEmpty();
    if (each.fixed().isPresent()) {
      String fixed =
          new Fixer(linter)
              .fix(source, each.settings(), each.flags().contains("--unsafe-fixes"))
              .source()
              .text();
      assertThat(fixed).as(each.name()).isEqualTo(each.fixed().get());
    }
  }

  private static boolean matches(String mark, Finding finding) {
    List<String> alternatives = List.of(mark.split("\\|", -1));
    return alternatives.contains(finding.rule().id())
        || alternatives.contains(finding.rule().id() + ":" + finding.severity().id());
  }

  private static int line(Source source, Finding finding) {
    return source.lines().line(finding.span().start()) + 1;
  }
}
