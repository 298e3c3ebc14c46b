package dev.argwise.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.argwise.Tree;
import dev.argwise.cli.Output.Device;
import dev.argwise.workspace.ScriptFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FixTest {
  private static final String BEFORE = "# caf\u00e9\nls\nrm caf\u00e9 -f # x\nls\nrm * # y\n";
  private static final String AFTER = "# caf\u00e9\nls\nrm -f caf\u00e9 # x\nls\nrm -- * # y\n";
  private static final String RULES = "--select=option-after-operand,unguarded-glob";
  private Tree tree;

  @BeforeEach
  void createTree(@TempDir Path root) {
    tree = new Tree(root);
  }

  private Run check(String... words) {
    return Run.check(tree.root(), words);
  }

  static List<Named<Function<String, byte[]>>> forms() {
    return List.of(
        named("UTF-8", text -> text.getBytes(UTF_8)),
        named("byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8)),
        named("Latin-1", text -> text.getBytes(ISO_8859_1)),
        named("UTF-16LE", text -> ("\uFEFF" + text).getBytes(UTF_16LE)),
        named("UTF-16BE", text -> ("\uFEFF" + text).getBytes(UTF_16BE)),
        named("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
        named("no last newline", text -> text.strip().getBytes(UTF_8)),
        named("payload", text -> Tree.bytes(text + "exit\n\u001f\u008b\b\0rm *\n\u00ff'\r\n")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGetsTheSameFindingsAndKeepsItsBytes(Function<String, byte[]> form)
      throws Exception {
    Path file = tree.write("a.sh", form.apply(BEFORE));

    assertThat(check(RULES, "--format=gcc").out().lines().map(line -> line.split(" ", -1)[0]))
        .containsExactly("a.sh:3:9:", "a.sh:5:4:");
    Run run = check(RULES, "--fix");

    assertThat(run.status()).isZero();
    assertThat(run.out()).isEqualTo("Applied 2 fixes to 1 file.\nChecked 1 file: no findings.\n");
    assertThat(file).hasBinaryContent(form.apply(AFTER));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void standardInputComesOutFixed(Function<String, byte[]> form) {
    Run run =
        new Run(
            tree.root(), Map.of(), Device.PIPE, form.apply(BEFORE), "check", RULES, "--fix", "-");

    assertThat(run.outBytes()).isEqualTo(form.apply(AFTER));
    assertThat(run.err()).contains("Applied 2 fixes");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void gitAndPatchApplyTheDiff(Function<String, byte[]> form) throws Exception {
    List<String> names = List.of("d/a.sh", "a b.sh", "\u00e9.sh", "q\"\\\t\n.sh");
    tree.run("git", "init", "-q");
    tree.link("link.sh", "d/a.sh");
    for (String apply : List.of("git -c core.autocrlf=false apply p", "patch -F0 -p1 -i p")) {
      for (String name : names) {
        tree.write(name, form.apply(BEFORE));
      }

      Run run = check(RULES, "--diff", "link.sh", ".");

      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err())
          .isEqualTo("The patch applies 8 fixes to 4 files; no file was changed.\n");
      assertThat(tree.path("d/a.sh")).hasBinaryContent(form.apply(BEFORE));
      tree.write("p", run.outBytes());
      tree.run(apply.split(" ", -1));
      for (String name : names) {
        assertThat(tree.path(name)).hasBinaryContent(form.apply(AFTER));
      }
    }
  }

  @Test
  void standardInputComesOutUnchangedWhenItCannotBeFixed() throws Exception {
    tree.write("bad/argwise.toml", "nonsense");
    String huge = "rm *\n".repeat(ScriptFile.MAX_BYTES / 5 + 9);

    for (String name : List.of("a.zsh", "bad/a.sh")) {
      assertThat(
              Run.withInput(tree.root(), BEFORE, "check", "--fix", "--stdin-filename", name).out())
          .isEqualTo(BEFORE);
    }
    Run run = Run.withInput(tree.root(), huge, "check", "--fix", "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(huge.equals(run.out())).isTrue();
  }

  @Test
  void unsafeFixesAreAppliedOnlyOnRequestAndNeverWithDiff() throws Exception {
    Path file = tree.write("a.sh", "#!/bin/bash\nls\n");

    assertThat(check("--fix").out()).contains("--unsafe-fixes fixes 1");
    assertThat(check("--unsafe-fixes", "--diff").out()).contains("\n+#!/usr/bin/env bash\n");
    assertThat(file).hasContent("#!/bin/bash\nls\n");
    check("--unsafe-fixes");
    assertThat(file).hasContent("#!/usr/bin/env bash\nls\n");
  }

  @Test
  void aReadOnlyFileKeepsItsTextAndItsFindings() throws Exception {
    Files.setAttribute(tree.write("a.sh", BEFORE), "unix:mode", 0555);
    tree.write("b.sh", BEFORE);

    Run run = check(RULES, "--fix", "--format=gcc");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).isEqualTo("argwise: a.sh: not fixed: the file is read-only\n");
    assertThat(run.out()).hasLineCount(2).startsWith("a.sh:3:9:");
    assertThat(tree.read("a.sh")).isEqualTo(BEFORE);
    assertThat(tree.read("b.sh")).isEqualTo(AFTER);
  }

  @Test
  void aFileWithNothingToFixIsNotTouched() throws Exception {
    Path file = tree.write("a.sh", AFTER);
    Object inode = Files.getAttribute(file, "unix:ino");

    assertThat(check(RULES, "--fix").status()).isZero();
    assertThat(Files.getAttribute(file, "unix:ino")).isEqualTo(inode);
  }

  @Test
  void theUserHearsThatOtherHardLinksKeepTheOldText() throws Exception {
    Files.createLink(tree.path("backup"), tree.write("a.sh", BEFORE));

    assertThat(check(RULES, "--fix").err()).contains("a.sh: fixed under this name only");
    assertThat(tree.read("a.sh")).isEqualTo(AFTER);
    assertThat(tree.read("backup")).isEqualTo(BEFORE);
  }

  @Test
  void theEnvironmentNeverColoursASavedPatch() throws Exception {
    tree.write("a.sh", "rm *\n");

    Run run =
        new Run(
            tree.root(), Map.of("FORCE_COLOR", "1"), Device.OTHER, new byte[0], "check", "--diff");

    assertThat(run.out()).isEqualTo("--- a/a.sh\n+++ b/a.sh\n@@ -1 +1 @@\n-rm *\n+rm -- *\n");
  }

  @Test
  void aPatchOnATerminalCannotMoveTheCursor() throws Exception {
    tree.write("a.sh", "rm * # \033[2J\n");

    Run run = new Run(tree.root(), Map.of(), Device.TERMINAL, new byte[0], "check", "--diff");

    assertThat(run.out()).contains("\033[32m+rm -- * # \\x1B[2J\033[0m\n");
  }
}
