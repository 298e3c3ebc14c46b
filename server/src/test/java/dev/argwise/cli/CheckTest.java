package dev.argwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Tree;
import dev.argwise.cli.Output.Device;
import dev.argwise.workspace.ScriptFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  private static final String WARNED = "#!/usr/bin/env sh\nrm build -rf\n";
  private Tree tree;

  @BeforeEach
  void createTree(@TempDir Path root) {
    tree = new Tree(root);
  }

  private Run check(String... words) {
    return Run.check(tree.root(), words);
  }

  @Test
  void theStatusFollowsTheWorstFindingAndFailOn() throws Exception {
    tree.write("clean.sh", "ls\n");
    tree.write("info.sh", "#!/bin/sh\n");
    tree.write("warning.sh", WARNED);

    assertThat(check("clean.sh", "--fail-on=info").status()).isZero();
    assertThat(check("info.sh").status()).isZero();
    assertThat(check("info.sh", "--fail-on=info").status()).isEqualTo(1);
    assertThat(check("warning.sh").status()).isEqualTo(1);
    assertThat(check("warning.sh", "--fail-on=error").status()).isZero();
  }

  @Test
  void filesThatCannotBeCheckedAreNamedAndTheRestIsChecked() throws Exception {
    tree.write("huge.sh", "true\n".repeat(ScriptFile.MAX_BYTES / 5 + 1));
    tree.write("deep.sh", "$(".repeat(100_000));
    tree.write("z.sh", WARNED);

    Run run = check("missing.sh", ".", "--format=json");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("argwise: missing.sh: No such file or directory"),
            line -> assertThat(line).startsWith("argwise: deep.sh: not checked: "),
            line -> assertThat(line).startsWith("argwise: huge.sh: not checked: larger than"));
    assertThat(new JSONObject(run.out()).query("/files")).isEqualTo(1);
    assertThat(new JSONObject(run.out()).query("/findings/0/path")).isEqualTo("z.sh");
  }

  @Test
  void otherShellsAndBinariesAreSkippedWithAMessage() throws Exception {
    tree.write("a.zsh", "rm build -rf\n");
    tree.write("b", "#!/usr/bin/env fish\nrm build -rf\n");
    tree.write("c", "\177ELF\0\0\0");
    tree.write("notes.txt", "rm build -rf\n");

    Run run = check(".", "c");

    assertThat(run.status()).isZero();
    assertThat(run.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("argwise: a.zsh: skipped: ").contains(" zsh"),
            line -> assertThat(line).startsWith("argwise: b: skipped: ").contains("fish"),
            line -> assertThat(line).isEqualTo("argwise: c: skipped: it is a binary file"));
    assertThat(check("notes.txt").status()).isEqualTo(1);
  }

  @Test
  void manyFilesAreReportedInOrder() throws Exception {
    List<String> expected = new ArrayList<>();
    for (int i = 1000; i < 1700; i++) {
      tree.write(i + ".sh", "ls\n".repeat(i % 300 == 100 ? 5000 : 0) + "rm build -rf\n");
      expected.add(i + ".sh");
    }

    assertThat(check("--format=gcc").out().lines().map(line -> line.substring(0, 7)))
        .containsExactlyElementsOf(expected);
  }

  @Test
  void flagsWinOverTheSettingsFile() throws Exception {
    tree.write("a.sh", "rm *\n");
    tree.write("argwise.toml", "[rules]\nunguarded-glob = 'off'");
    tree.write("other.toml", "[rules]\nunguarded-glob = 'error'");

    assertThat(check("--format=gcc").out()).isEmpty();
    assertThat(check("--format=gcc", "--select=unguarded-glob").out())
        .startsWith("a.sh:1:4: warning");
    assertThat(check("--format=gcc", "--config=other.toml").out()).startsWith("a.sh:1:4: error");
    assertThat(check("--config=other.toml", "--ignore=unguarded-glob").status()).isZero();
  }

  @Test
  void strictAndTraditionalComeFromEitherPlace() throws Exception {
    tree.write("unknown.sh", "rm \"$FROM_ENVIRONMENT\"\n");
    tree.write("old.sh", "head -42 log\n");
    tree.write("argwise.toml", "strict = true");

    assertThat(check("unknown.sh").status()).isEqualTo(1);
    assertThat(check("unknown.sh", "--no-strict").status()).isZero();
    assertThat(check("old.sh", "--traditional=sort").out()).contains("obsolescent-syntax");
    assertThat(check("old.sh", "--traditional=").out()).contains("no findings");
  }

  @Test
  void aMistakeInSettingsIsToldOnceAndSparesOtherProjects() throws Exception {
    tree.write("bad/argwise.toml", "\nstrcit = true");
    tree.write("bad/a.sh", WARNED);
    tree.write("bad/b.sh", WARNED);
    tree.write("good/a.sh", WARNED);

    Run run = check("--format=gcc", ".", "bad/a.sh");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .isEqualTo(
            "argwise: bad/argwise.toml:2: unknown setting 'strcit'; did you mean 'strict'?\n");
    assertThat(run.out()).hasLineCount(1).startsWith("good/a.sh:");
  }

  @Test
  void excludesHoldForNamedFilesOnlyWhenForced() throws Exception {
    tree.write("argwise.toml", "exclude = ['vendor/']");
    tree.write(".gitignore", "built.sh");
    tree.write("vendor/a.sh", WARNED);
    tree.write("built.sh", WARNED);

    assertThat(check().status()).isZero();
    assertThat(check("vendor/a.sh").status()).isEqualTo(1);
    assertThat(check("vendor/a.sh", "--force-exclude").status()).isZero();
    assertThat(check("--no-gitignore").status()).isEqualTo(1);
    assertThat(check("--no-gitignore", "--exclude", "b*.sh").status()).isZero();
  }

  @Test
  void standardInputGetsTheNameAndSettingsOfItsFile() throws Exception {
    tree.write("sub/argwise.toml", "rules.option-after-operand = 'error'");

    assertThat(Run.withInput(tree.root(), WARNED, "check", "-", "--format=gcc").out())
        .startsWith("-:2:10: warning: ");
    assertThat(Run.withInput(tree.root(), WARNED, "check", "--stdin-filename=sub/new.sh").out())
        .startsWith("sub/new.sh:2:10: error: ");
  }

  @Test
  void theTrailLeadsIntoASourcedFile() throws Exception {
    tree.write("lib/names.sh", "read -r name\n");
    tree.write("a.sh", ". \"$(dirname \"$0\")/lib/names.sh\"\nrm \"$name\"\n");

    assertThat(check("a.sh").out()).contains("(lib/names.sh:1:", "   1 | read -r name\n");
  }

  @Test
  void theHintForLinuxProjectsWorks() throws Exception {
    tree.write("a.sh", "stat -c %s a\ngrep -P x a\nsed -i s/a/b/ a\n");

    assertThat(check().out()).contains("targets = [\"gnu\"] in argwise.toml");
    tree.write("argwise.toml", "targets = [\"gnu\"]");
    assertThat(check().out()).isEqualTo("Checked 1 file: no findings.\n");
  }

  @Test
  void colourIsForTerminalsUnlessTheEnvironmentOrAFlagSaysOtherwise() throws Exception {
    tree.write("a.sh", WARNED);

    assertThat(isColored(Device.TERMINAL, Map.of(), "auto")).isTrue();
    assertThat(isColored(Device.TERMINAL, Map.of("NO_COLOR", ""), "auto")).isTrue();
    assertThat(isColored(Device.TERMINAL, Map.of("NO_COLOR", "1"), "auto")).isFalse();
    assertThat(isColored(Device.TERMINAL, Map.of("TERM", "dumb"), "auto")).isFalse();
    assertThat(isColored(Device.TERMINAL, Map.of(), "never")).isFalse();
    assertThat(isColored(Device.PIPE, Map.of(), "auto")).isFalse();
    assertThat(isColored(Device.PIPE, Map.of("FORCE_COLOR", "1"), "auto")).isTrue();
    assertThat(isColored(Device.PIPE, Map.of("NO_COLOR", "1"), "always")).isTrue();
  }

  private boolean isColored(Device device, Map<String, String> environment, String when) {
    Run run = new Run(tree.root(), environment, device, new byte[0], "check", "--color", when);
    return run.out().contains("\033[");
  }
}
