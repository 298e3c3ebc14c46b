package dev.argwise.workspace;

import static dev.argwise.catalog.Platform.BUSYBOX;
import static dev.argwise.catalog.Platform.FREEBSD;
import static dev.argwise.catalog.Platform.GNU;
import static dev.argwise.catalog.Platform.MACOS;
import static dev.argwise.rules.RuleId.AMBIGUOUS_DASH;
import static dev.argwise.rules.RuleId.HARDCODED_SHEBANG;
import static dev.argwise.rules.RuleId.UNGUARDED_GLOB;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.argwise.Tree;
import dev.argwise.lint.Settings;
import dev.argwise.rules.Severity;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFilesTest {
  private final SettingsFiles files = new SettingsFiles();
  private Tree tree;

  @BeforeEach
  void createTree(@TempDir Path root) {
    tree = new Tree(root);
  }

  private Settings settings(String script) throws InvalidSettings {
    return files.settingsFor(tree.path(script), SettingsLayer.empty());
  }

  @Test
  void withoutAFileTheDefaultsHold() throws Exception {
    assertThat(settings("a.sh")).isEqualTo(Settings.defaults());
  }

  @Test
  void theNearestFileHoldsAlone() throws Exception {
    tree.write("argwise.toml", "strict = true\ntargets = ['gnu']");
    tree.write("sub/argwise.toml", "targets = ['freebsd']");

    assertThat(settings("other/deep/a.sh").rules().targets()).containsExactly(GNU);
    assertThat(settings("sub/../a.sh").rules().strict()).isTrue();
    assertThat(settings("sub/deep/a.sh").rules().targets()).containsExactly(FREEBSD);
    assertThat(settings("sub/deep/a.sh").rules().strict()).isFalse();
  }

  @Test
  void theFirstReleasesFileKeepsItsMeaning() throws Exception {
    Path project = Path.of("test-fixtures/stored/v1").toAbsolutePath();
    Settings top = files.settingsFor(project.resolve("a.sh"), SettingsLayer.empty());
    Settings alpine = files.settingsFor(project.resolve("docker/a.sh"), SettingsLayer.empty());

    assertThat(top.rules().targets()).containsExactly(GNU, MACOS);
    assertThat(top.rules().strict()).isTrue();
    assertThat(top.rules().allowedShebangs()).containsExactly("/bin/sh");
    assertThat(top.rules().traditional()).contains(Set.of("sort", "tail"));
    assertThat(top.levels()).isEqualTo(Map.of(UNGUARDED_GLOB, Severity.ERROR));
    assertThat(top.enabled()).doesNotContain(AMBIGUOUS_DASH);
    assertThat(alpine.rules().targets()).containsExactly(BUSYBOX);
    assertThat(alpine.rules().strict()).isTrue();
    assertThat(alpine.enabled()).contains(AMBIGUOUS_DASH);
    assertThat(files.excludes(project.resolve("vendor/a.sh"))).isTrue();
    assertThat(files.baselineFor(project.resolve("a.sh")))
        .contains(project.resolve("argwise-baseline.json"));
  }

  @Test
  void laterOverridesWinAndTheTopLayerWinsOverAll() throws Exception {
    tree.write(
        "argwise.toml",
        """
        [[overrides]]
        paths = ["*.sh", "!keep.sh"]
        targets = ["macos"]
        rules = { hardcoded-shebang = "off" }
        [[overrides]]
        paths = ["./bin/**"]
        targets = ["gnu"]
        """);
    SettingsLayer flags =
        new SettingsLayer(
            Optional.of(Set.of(FREEBSD)),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            Optional.of(Set.of(HARDCODED_SHEBANG)),
            Optional.empty());

    assertThat(settings("x/a.sh").rules().targets()).containsExactly(MACOS);
    assertThat(settings("keep.sh")).isEqualTo(Settings.defaults());
    assertThat(settings("bin/x/a.sh").rules().targets()).containsExactly(GNU);
    assertThat(settings("bin/x/a.sh").enabled()).doesNotContain(HARDCODED_SHEBANG);
    Settings top = files.settingsFor(tree.path("bin/a.sh"), flags);
    assertThat(top.rules().targets()).containsExactly(FREEBSD);
    assertThat(top.enabled()).containsExactly(HARDCODED_SHEBANG);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"''|true|true", "[]|true|true", "' sort, tail'|true|false", "['pr']|false|true"})
  void traditionalIsAListAndEmptyMeansAll(String value, boolean sort, boolean pr) throws Exception {
    tree.write("argwise.toml", "traditional = " + value);

    assertThat(settings("a.sh").rules().isTraditional("sort")).isEqualTo(sort);
    assertThat(settings("a.sh").rules().isTraditional("pr")).isEqualTo(pr);
  }

  @Test
  void anOuterExcludeHoldsEvenOverABrokenFileInside() throws Exception {
    tree.write("argwise.toml", "exclude = ['vendor', '!vendor/ours.sh']");
    tree.write("vendor/lib/argwise.toml", "nonsense");

    assertThat(files.excludes(tree.path("vendor/lib/a.sh"))).isTrue();
    assertThat(files.excludes(tree.path("vendor/ours.sh"))).isFalse();
    assertThat(files.excludes(tree.path("vendors/a.sh"))).isFalse();
  }

  @Test
  void aChangeIsSeenOnlyAfterForgetting() throws Exception {
    assertThat(settings("a.sh").rules().strict()).isFalse();
    tree.write("argwise.toml", "strict = true");
    assertThat(settings("a.sh").rules().strict()).isFalse();
    files.forget();
    assertThat(settings("a.sh").rules().strict()).isTrue();
  }

  @Test
  void filesSavedOnWindowsAreRead() throws Exception {
    String text = "# caf\u00e9\r\ntargets = [\r\n 'gnu',\r\n]\r\n";
    for (byte[] saved :
        List.of(("\uFEFF" + text).getBytes(UTF_8), text.getBytes(UTF_16), Tree.bytes(text))) {
      tree.write("argwise.toml", saved);
      files.forget();
      assertThat(settings("a.sh").rules().targets()).containsExactly(GNU);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          strict = true~~target = ['gnu']             | 3 | unknown setting 'target'; did you mean 'targets'?
          allowed_shebangs = []                       | 1 | did you mean 'allowed-shebangs'?
          colour = true                               | 1 | expected one of targets, strict
          ~# mac~targets = [~'gnu',~'mac',~]          | 5 | unknown target 'mac'; did you mean 'macos'?
          targets = ['linux']                         | 1 | did you mean 'gnu'
          targets = 'gnu'                             | 1 | targets must be an array
          targets = []                                | 1 | at least one
          strict = 'yes'                              | 1 | must be true or false
          [rules]~dash-operand='off'~unguarded-globs='off' | 3 | did you mean 'unguarded-glob'?
          [rules]~~dash-operand = 'warn'              | 3 | unknown level 'warn'; did you mean 'warning'?
          [rules]~dash-operand = false                | 2 | needs a string here, such as "off"
          [rules]~strict = true                       | 2 | strict belongs above the first [table]
          dash-operand = 'off'                        | 1 | belongs in a rules table
          strict = true~[rule]~dash-operand = 'off'   | 2 | did you mean 'rules'?
          [overrides]~paths = ['a']                   | 1 | write [[overrides]]
          [[overrides]]~paths=['a']~[[overrides]]~strict=true | 3 | an override needs paths
          [[overrides]]~paths=['a']~strict=true~[[overrides]]~paths=['b']~strict=1 | 6 | true or false
          strict = true~targets = [gnu]~exclude = []  | 2 | not valid TOML
          strict = true~exclude = ['a',~~'b'~         | 2 | not valid TOML
          strict = true~~strict = false~exclude = []  | 3 | not valid TOML
          ~baseline = "a~strict = true                | 2 | not valid TOML
          """)
  void aMistakeGetsItsLineAndAHint(String text, int line, String message) throws Exception {
    tree.write("argwise.toml", text.replace('~', '\n'));

    InvalidSettings error = catchThrowableOfType(InvalidSettings.class, () -> settings("a.sh"));

    assertThat(error.messageFrom(tree.root()))
        .startsWith("argwise.toml:" + line + ": ")
        .contains(message);
  }

  @Test
  void aFifoOrAnAbsurdFileIsRefused() throws Exception {
    tree.run("mkfifo", "argwise.toml");
    tree.write("deep/argwise.toml", "a = " + "[".repeat(30_000));

    assertThatThrownBy(() -> settings("a.sh")).hasMessageEndingWith("not a regular file");
    assertThatThrownBy(() -> settings("deep/a.sh")).isInstanceOf(InvalidSettings.class);
  }
}
