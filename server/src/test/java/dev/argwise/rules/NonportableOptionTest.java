package dev.argwise.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Programs;
import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Platform;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NonportableOptionTest {
  private static final Linter LINTER = new Linter(new Catalog(), file -> Optional.empty());

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          cp -t d a => -t => macOS cp has no option -t; name the directory last
          wc --lines a => --lines => wc on macOS and BusyBox has no option --lines; use -l
          head -n -1 a => -n => macOS head takes no negative count; use sed '$d' to drop the last line
          nproc => nproc => macOS has no utility nproc; use getconf _NPROCESSORS_ONLN
          ls -w 80 => -w => macOS ls takes no argument after -w
          """)
  void namesTheTargetsThatFailAndThePortableSpelling(String script, String word, String message) {
    assertThat(findings(script, Platform.defaults()))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.message()).isEqualTo(message);
              assertThat(Source.of("a", script).text(finding.span())).isEqualTo(word);
            });
  }

  @Test
  void oneCauseGivesOneFinding() {
    assertThat(findings("stat -f -c %T .", Platform.defaults())).hasSize(1);
    assertThat(findings("date -d yesterday", Platform.defaults())).hasSize(1);
    assertThat(findings("find . -printf a -o -printf b", Platform.defaults())).hasSize(1);
  }

  @Test
  void aFixInQuotedCodeIsDroppedWhereTheQuotesWouldChangeIt() {
    assertThat(findings("sh -c 'mkdir --parents a'", Platform.defaults()).get(0).fixes())
        .hasSize(1);
    assertThat(findings("sh -c 'mkdir --par'\"ents a\"", Platform.defaults()).get(0).fixes())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          macos => cut --delimiter=' ' -f 2 a
          macos => cut --delimiter=* -f 1 a
          macos => cut --delimiter=# -f 1 a
          macos => d=' '; cut --delimiter="$d" -f 1 a
          macos => sed --in-place=.old s/x/y/ a; cat a a.old
          macos => cat -A a
          macos => cat -nA a
          macos => find -L -name a
          macos => find ! -type d
          macos => paste -sd, <a
          macos => xargs -i echo [{}] <a
          macos => xargs -i@ echo [@] <a
          macos => xargs --replace echo [{}] <a
          macos => xargs -l echo <a
          macos => xargs -l2 echo <a
          posix => sed -nr '/x+/p' a
          posix => find . -not -wholename ./a
          posix => cp -r a b; cat b
          """)
  void aSafeFixRemovesTheFindingAndChangesNothingOnGnu(
      String target, String script, @TempDir Path folder) throws Exception {
    Set<Platform> targets = EnumSet.of(Platform.GNU, Platform.byId(target).orElseThrow());
    String fixed = script;
    for (int round = 0; round < 2 && !findings(fixed, targets).isEmpty(); round++) {
      Fix fix = findings(fixed, targets).get(0).fixes().get(0);
      assertThat(fix.safe()).isTrue();
      fixed = Edit.apply(fixed, fix.edits());
    }
    assertThat(fixed).isNotEqualTo(script);
    assertThat(findings(fixed, targets)).isEmpty();
    assertThat(output(fixed, folder.resolve("after")))
        .isEqualTo(output(script, folder.resolve("before")));
  }

  private static String output(String script, Path folder) throws Exception {
    // Only GNU's coreutils have a tac, and only they accept the scripts before the fix.
    Programs.require("tac");
    Files.writeString(Files.createDirectory(folder).resolve("a"), "x 1\t#\nxx*2\nz 3\n");
    Process process =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static List<Finding> findings(String script, Set<Platform> targets) {
    Settings settings =
        new Settings(
            RuleSettings.defaults().withTargets(targets),
            EnumSet.of(RuleId.NONPORTABLE_OPTION),
            Map.of());
    return ((Outcome.Checked) LINTER.lint(Source.of("a.sh", script), settings)).findings();
  }
}
