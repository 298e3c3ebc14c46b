package dev.argwise.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Platform;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.RuleSettings;
import dev.argwise.rules.Severity;
import dev.argwise.rules.safety.Fix;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Parser;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of the words HIDDEN and SHOWN in these scripts is given an unguarded-glob finding. */
class DirectivesTest {
  private static final String OFF = "# argwise disable=unguarded-glob";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x SHOWN\n@\nx HIDDEN\nx SHOWN",
        "@ and a reason, with a=b\n\n# more\nx HIDDEN\nx SHOWN",
        "@\nx \\\n HIDDEN |\n x HIDDEN &&\n x HIDDEN\nx SHOWN",
        "@\ncd d; x HIDDEN\nx SHOWN",
        "@\nf() {\n x HIDDEN\n}\nx SHOWN",
        "@\nwhile x; do\n x HIDDEN\ndone \\\n >HIDDEN\nx SHOWN",
        "if x; then\n @\n x HIDDEN\n x SHOWN\nfi",
        "if x; then\n x SHOWN\n@\nelif x HIDDEN; then\n x SHOWN\nfi",
        "if x; then\n x SHOWN\n @\nfi\nx SHOWN",
        "case x in\n@\na)\n x HIDDEN\n ;;\nb) x SHOWN ;;\nesac",
        "x SHOWN |\n @\n x HIDDEN |\n x SHOWN",
        "y=$(\n @\n x HIDDEN\n x SHOWN\n)",
        "@\ncat <<E\n$(x HIDDEN)\nE\nx SHOWN",
        "@\nx HIDDEN # not a continuation \\\nx SHOWN",
        "@\r\nx HIDDEN\r\nx SHOWN\r\n",
      })
  void aCommentOnItsOwnLineCoversTheNextCommand(String script) {
    assertOnlyShownRemain(script.replace("@", OFF));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x SHOWN\nx HIDDEN; x HIDDEN @\nx SHOWN",
        "x HIDDEN \\\n y @\nx SHOWN",
        "for f in HIDDEN; do @\n x SHOWN\ndone",
        "cat <<E @\n$(x HIDDEN)\nE\nx SHOWN",
      })
  void aCommentAfterCodeCoversItsOwnLine(String script) {
    assertOnlyShownRemain(script.replace("@", OFF));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x HIDDEN\n# argwise disable-file=unguarded-glob\nx HIDDEN",
        "#argwise: target=gnu disable=dash-operand, unguarded-glob\nx HIDDEN\nx SHOWN",
        "# argwise disable=dash-operand\nx SHOWN",
        "echo '# argwise disable-file=unguarded-glob'\nx SHOWN",
        "cat <<E\n# argwise disable-file=unguarded-glob\nE\nx SHOWN",
        "#!/bin/sh\n# About.\n\n# shellcheck disable=SC2035\nx\nx HIDDEN",
        "x\n# shellcheck disable=SC2086,2035 # why\nx HIDDEN\nx SHOWN",
        "x\n# shellcheck source=a/b disable=SC1 disable='SC2035'\nx HIDDEN",
        "x\n# shellcheck disable=SC2035-SC2036\nx HIDDEN",
        "x\n# shellcheck disable=SC2000-SC2035\nx SHOWN",
        "x\n# shellcheck disable=all\nx HIDDEN",
        "x\n# shellcheck disable=SC2086\nx SHOWN",
      })
  void readsEachSpellingOfADirective(String script) {
    assertOnlyShownRemain(script);
  }

  @Test
  void thousandsOfCommentsEachKeepToTheirCommand() {
    assertOnlyShownRemain((OFF + "\nx HIDDEN\nx SHOWN\n").repeat(5000));
  }

  @Test
  void namesTheTargetsAndTheShell() {
    Directives directives = directives("# shellcheck shell=dash\nx\n# argwise target=gnu,posix\n");

    assertThat(directives.targets()).contains(Set.of(Platform.GNU, Platform.POSIX));
    assertThat(directives.shell()).contains("dash");
    assertThat(directives("x\n# shellcheck shell=dash\n").shell()).isEmpty();
    assertThat(directives("# argwise target=plan9\n").targets()).isEmpty();
  }

  @Test
  void reportsUnknownNamesWithTheNearestValidOne() {
    String script =
        """
        # argwise disable=ungarded-glob target=MacOSX
        # argwise disabel=dash-operand
        # argwise disable
        x
        """;

    assertThat(filter(script, Settings.defaults()))
        .extracting(Finding::message)
        .containsExactly(
            "unknown rule 'ungarded-glob'; did you mean 'unguarded-glob'?",
            "unknown target 'MacOSX'; did you mean 'macos'?",
            "unknown directive 'disabel'; did you mean 'disable'?",
            "this directive names nothing; write disable=RULE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# argwise checks this file\nx",
        "# shellcheck disable=SC2035\nx",
        "# argwise disable=dash-operand,unused-suppression\nx",
        "# argwise disable-file=unused-suppression\n# argwise disable=typo\nx",
        "# argwise disable=dash-operand\nx )",
      })
  void doesNotCallTheseUnused(String script) {
    assertThat(filter(script, Settings.defaults())).isEmpty();
  }

  @Test
  void aRuleThatIsSwitchedOffKeepsItsSuppressions() {
    for (RuleId off : List.of(RuleId.UNGUARDED_GLOB, RuleId.UNUSED_SUPPRESSION)) {
      Settings settings =
          new Settings(RuleSettings.defaults(), EnumSet.complementOf(EnumSet.of(off)), Map.of());
      assertThat(filter(OFF + "\nx\n", settings)).isEmpty();
    }
  }

  @Test
  void theFixRemovesNoMoreThanIsUnused() {
    assertThat(fixed("a\n  " + OFF + " why\n  b\n")).isEqualTo("a\n  b\n");
    assertThat(fixed("a\r\n" + OFF + "\r\nb\r\n")).isEqualTo("a\r\nb\r\n");
    assertThat(fixed("a  " + OFF + "\nb\n")).isEqualTo("a\nb\n");
    assertThat(fixed(OFF + ",syntax-error\nx HIDDEN")).isEqualTo(OFF + "\nx HIDDEN");
    assertThat(fixed(OFF + " target=gnu\nx")).isEqualTo("# argwise target=gnu\nx");
  }

  @Test
  void theFixLeavesBackslashesTheirMeaning() {
    assertThat(fixed("a \\\n" + OFF + "\nb\n")).isEqualTo("a \\\n\nb\n");
    assertThat(fixed("a \\  " + OFF + "\nb\n")).isEqualTo("a \\ \nb\n");
  }

  @Test
  void removalIsUnsafeWhereOtherSettingsCouldNeedTheSuppression() {
    String script = "# argwise disable=unguarded-glob,unguarded-expansion,nonportable-option\nx\n";

    assertThat(filter(script, Settings.defaults()))
        .extracting(finding -> finding.fixes().get(0).safe())
        .containsExactly(true, false, false);
  }

  private static void assertOnlyShownRemain(String script) {
    assertThat(filter(script, Settings.defaults()))
        .filteredOn(finding -> finding.rule() == RuleId.UNGUARDED_GLOB)
        .isEqualTo(findings(script, "SHOWN"));
  }

  private static String fixed(String script) {
    List<Finding> findings = filter(script, Settings.defaults());
    assertThat(findings).extracting(Finding::rule).containsExactly(RuleId.UNUSED_SUPPRESSION);
    Fix fix = findings.get(0).fixes().get(0);
    return Edit.apply(script, fix.edits());
  }

  private static List<Finding> filter(String script, Settings settings) {
    return directives(script).filter(findings(script, "HIDDEN|SHOWN"), List.of(), settings);
  }

  private static Directives directives(String script) {
    return Directives.of(Source.of("a.sh", script), Parser.parse(script, Dialect.BASH));
  }

  private static List<Finding> findings(String script, String words) {
    return Pattern.compile(words)
        .matcher(script)
        .results()
        .map(
            word ->
                new Finding(
                    RuleId.UNGUARDED_GLOB,
                    Severity.WARNING,
                    new Span(word.start(), word.end()),
                    word.group(),
                    List.of()))
        .toList();
  }
}
