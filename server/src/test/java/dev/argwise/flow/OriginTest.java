package dev.argwise.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Catalog;
import dev.argwise.flow.value.Folder;
import dev.argwise.flow.value.Origin;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.text.Source;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "x=$1 # ARGUMENT",
        "while getopts o: c; do x=$OPTARG; done # OPTION_VALUE",
        "while [ -n \"$1\" ]; do case $1 in -o) x=$2; shift;; esac; shift; done # OPTION_VALUE",
        "read -r x # PROMPT",
        "while read -r line; do x=$line; done # STANDARD_INPUT",
        "x=$(cat names.txt) # FILE_CONTENT",
        "for x in *; do :; done # GLOB",
        "x=$(ls) # LISTING",
        "x=-v # LITERAL",
        "x=$SOME_NAME # ENVIRONMENT",
        "x=$0 # SCRIPT_PATH",
        "x=$(mystery) # UNKNOWN"
      })
  void valueKnowsTheKindOfItsOrigin(String script, Origin.Kind kind) {
    assertThat(originOfX(script).kind()).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        ": # CALLERS",
        "cd sub # INNER",
        "cd \"$(mktemp -d)\" # TEMPORARY",
        "cd \"$(dirname \"$0\")\" # SCRIPTS",
        "cd /var/spool; cd mail # NAMED",
        "cd \"$1\" # GIVEN",
        "(cd /var/spool) # CALLERS"
      })
  void globKnowsItsFolder(String before, Folder folder) {
    assertThat(originOfX(before + "\nfor x in *; do :; done").folder()).contains(folder);
  }

  private static Origin originOfX(String script) {
    Linter linter = new Linter(new Catalog(), file -> Optional.empty());
    Outcome outcome =
        linter.lint(Source.of("a.sh", script + "\ncksum \"$x\"\n"), Settings.defaults());
    Call call =
        ((Outcome.Checked) outcome)
            .facts().calls().stream()
                .filter(each -> each.name().is("cksum"))
                .findFirst()
                .orElseThrow();
    return call.first(call.arguments().get(0)).trail().orElseThrow().origin();
  }
}
