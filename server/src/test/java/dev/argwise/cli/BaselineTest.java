package dev.argwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Tree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  private static final String OLD = "rm *\nrm build -rf\nrm *\n";
  private Tree tree;

  @BeforeEach
  void recordTheOldFindings(@TempDir Path root) throws Exception {
    tree = new Tree(root);
    tree.write("sub/a.sh", OLD);
    Run run = check("--write-baseline", "base.json");
    assertThat(run.out()).isEqualTo("Wrote 3 findings to base.json.\n");
    assertThat(run.status()).isZero();
  }

  private Run check(String... words) {
    return Run.check(tree.root(), words);
  }

  private List<String> newFindings() {
    String report = check("--baseline=base.json", "--format=gcc").out();
    return report.lines().map(line -> line.substring(0, line.indexOf(": "))).toList();
  }

  @Test
  void movedReindentedAndReencodedLinesAreNotNew() throws Exception {
    tree.write("sub/a.sh", "\uFEFF# new\r\nif x; then\r\n\trm  build -rf \r\n  rm *\r\nfi\r\nrm *");

    Run run = check("--baseline=base.json", "--ignore=broken-shebang");

    assertThat(run.out())
        .isEqualTo(
            "Checked 1 file: no new findings.\nThe baseline hides 3 findings.\n--fix fixes 3 (with those that the baseline hides); --diff shows the changes first.\n");
    assertThat(run.status()).isZero();
  }

  @Test
  void oneMoreOfTheSameAChangedLineAndAnotherFileAreNew() throws Exception {
    tree.write("sub/a.sh", "rm *\nrm dist -rf\nrm *\nrm *\n");
    tree.write("sub/b.sh", "rm *\n");

    assertThat(newFindings()).containsExactly("sub/a.sh:2:9", "sub/a.sh:4:4", "sub/b.sh:1:4");
  }

  @Test
  void itHoldsFromAnyFolderByAnyPathAndFromSettings() throws Exception {
    tree.write("argwise.toml", "baseline = 'base.json'");
    tree.link("alias", "sub");

    assertThat(Run.check(tree.path("sub")).status()).isZero();
    assertThat(Run.check(tree.path("sub"), "--baseline=../base.json", "./a.sh").status()).isZero();
    assertThat(check(tree.path("alias/a.sh").toString()).status()).isZero();
    assertThat(Run.withInput(tree.root(), OLD, "check", "--stdin-filename=sub/a.sh").status())
        .isZero();
    assertThat(check("--no-baseline").status()).isEqualTo(1);
  }

  @Test
  void rewritingKeepsWhatWasNotCheckedAndDropsWhatIsGone() throws Exception {
    tree.write("\u00e9.sh", "rm *\n");

    assertThat(check("--write-baseline=base.json", "\u00e9.sh").out()).startsWith("Wrote 4 ");
    assertThat(check("--write-baseline=base.json", "--select=dash-operand").out())
        .startsWith("Wrote 4 ");
    assertThat(newFindings()).isEmpty();
    Files.delete(tree.path("\u00e9.sh"));
    tree.write("sub/a.sh", "rm *\n");
    assertThat(check("--write-baseline=base.json").out()).startsWith("Wrote 1 ");
  }

  @Test
  void aFilesNameAndItsTextAreAcceptedSeparately() throws Exception {
    tree.write("-a.sh", "rm *\n");
    tree.write("aux/notes.txt", "");

    assertThat(check("--write-baseline=base.json").out()).startsWith("Wrote 4 ");
    assertThat(check("--baseline=base.json", "--names", "--format=gcc").out()).hasLineCount(2);
    assertThat(check("--write-baseline=base.json", "--names").out()).startsWith("Wrote 6 ");
    assertThat(check("--write-baseline=base.json").out()).startsWith("Wrote 6 ");
    assertThat(check("--baseline=base.json", "--names").status()).isZero();
  }

  @Test
  void theFirstReleasesBaselineStillHolds() {
    Path project = Path.of("test-fixtures/stored/v1");

    assertThat(Run.check(project, "--select=unguarded-glob,option-after-operand").out())
        .isEqualTo(
            "Checked 1 file: no new findings.\nThe baseline hides 3 findings.\n--fix fixes 3 (with those that the baseline hides); --diff shows the changes first.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"findings": {}, "version": 2}             | base.json: the baseline has format version 2, which needs a newer
          {"name": "package"}                        | base.json: not an argwise baseline
          {"version": 1,~"findings": [~<<<<<<< HEAD  | base.json:3: not a valid argwise baseline
          {"version": 1, "findings": [~{"line": 1}]} | base.json:2: not a valid argwise baseline
          echo a script                              | base.json:1: not a valid argwise baseline
          """)
  void whatIsNotOurBaselineIsNeitherUsedNorOverwritten(String text, String message)
      throws Exception {
    tree.write("base.json", text.replace('~', '\n'));

    for (String flag : List.of("--baseline", "--write-baseline")) {
      Run run = check(flag, "base.json");
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).startsWith("argwise: " + message);
    }
    assertThat(tree.read("base.json")).isEqualTo(text.replace('~', '\n'));
  }

  @Test
  void aMissingBaselineIsAnError() {
    assertThat(check("--baseline=none.json").err()).contains("none.json: no such baseline");
  }
}
