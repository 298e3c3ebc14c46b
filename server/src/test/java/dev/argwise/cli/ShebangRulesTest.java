package dev.argwise.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a case file cannot hold: bytes, settings files, and fixes other than the first. */
class ShebangRulesTest {
  private static final String CLEAN = "#!/bin/sh -e\n# Cleans up.\n\nif true; then\n  rm *\nfi\n";

  @TempDir Path folder;

  static List<String> storedForms() {
    return List.of(
        CLEAN.replace("\n", "\r\n"), "\uFEFF" + CLEAN, "\uFEFF" + CLEAN.replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @MethodSource("storedForms")
  void aStoredFormAddsOneFindingWhoseFixGivesTheCleanFile(String text) throws IOException {
    assertThat(rules(text))
        .containsExactly("broken-shebang", "hardcoded-shebang", "unguarded-glob");
    assertThat(fixed(text, "--select=broken-shebang")).isEqualTo(CLEAN);
    assertThat(fixed(text)).isEqualTo(fixed(CLEAN));
  }

  @Test
  void convertsLoneCarriageReturnsOnlyWhereTheyEndLines() throws IOException {
    assertThat(fixed("#!/usr/bin/env sh\r\rls\r")).isEqualTo("#!/usr/bin/env sh\n\nls\n");
    assertThat(fixed("#!/usr/bin/env sh\r\necho 'a\rb'\r\n"))
        .isEqualTo("#!/usr/bin/env sh\necho 'a\rb'\n");
  }

  @Test
  void leavesTheLineEndingsOfAFileWithAPayload() throws IOException {
    String text = "#!/usr/bin/env sh\r\nexit\r\nPNG\r\n\0";
    assertThat(rules(text)).containsExactly("broken-shebang");
    assertThat(fixed(text)).isEqualTo(text);
  }

  @Test
  void utf16IsOneFinding() throws IOException {
    Files.writeString(folder.resolve("a.sh"), "\uFEFF#!/usr/bin/env sh\r\nls\r\n", UTF_16LE);
    assertThat(Run.in(folder, "check", "--format=gcc", "a.sh").out().lines())
        .singleElement()
        .asString()
        .contains("UTF-16", "[broken-shebang]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\n\n#!/usr/bin/env sh\n",
        "  #!/usr/bin/env sh\n",
        "!/usr/bin/env sh\n",
        "!#/usr/bin/env sh\n",
        "#!usr/bin/env sh\n",
        "#!/usr/bin/env\u00A0sh\n",
        "#!/bin/sh/\n",
        "#!/user/bin/sh\n",
        "#!sh\n"
      })
  void repairsABrokenLine(String line) throws IOException {
    assertThat(rules(line + "ls\n")).containsExactly("broken-shebang");
    assertThat(fixed(line + "ls\n")).isEqualTo("#!/usr/bin/env sh\nls\n");
  }

  @Test
  void anyFirstLinesAreFixedOnceAndForAll() {
    List<String> starts = List.of("#!", "#! ", "#", "!", "\uFEFF#!", "\n#!", " #!", "# a\n#!");
    List<String> programs = List.of("/bin/sh", "/usr/bin/env ", "/bin/env ", "/bin/busybox ", "");
    List<String> pieces =
        List.of("sh", "bash", " ", " ", " -e", " -o", "-S ", "/", "A=b ", "#", "'", "\r\n", "\n");
    Random random = new Random(5);
    for (int round = 0; round < 500; round++) {
      StringBuilder text = new StringBuilder(starts.get(random.nextInt(starts.size())));
      text.append(programs.get(random.nextInt(programs.size())));
      for (int i = random.nextInt(5); i > 0; i--) {
        text.append(pieces.get(random.nextInt(pieces.size())));
      }
      Run once = Run.withInput(folder, text.toString(), "check", "--unsafe-fixes", "-");
      assertThat(once.err()).as(text.toString()).doesNotContain("internal error");
      assertThat(Run.withInput(folder, once.out(), "check", "--unsafe-fixes", "-").out())
          .as(text.toString())
          .isEqualTo(once.out());
    }
  }

  @Test
  void aFileWithoutAShebangHasNoneToBreak() throws IOException {
    assertThat(rules("\uFEFFls\r\n")).isEmpty();
  }

  @Test
  void offersThePlaceholderOnlyWhereShWillDo() {
    assertThat(Run.withInput(folder, "#!/bin/sh -e\n", "check", "--format=json", "-").out())
        .contains("\"#!/usr/bin/env sh\\nset -e\"", "\"#!INSTALLSHELLPATH\"");
    assertThat(Run.withInput(folder, "#!/bin/bash\n", "check", "--format=json", "-").out())
        .contains("\"#!/usr/bin/env bash\"")
        .doesNotContain("INSTALLSHELLPATH");
  }

  @Test
  void acceptsTheAllowedPaths() throws IOException {
    Files.writeString(folder.resolve("argwise.toml"), "allowed-shebangs = [\"/bin/sh\"]\n");
    assertThat(rules("#! /bin/sh -e\n")).isEmpty();
    assertThat(rules("#!/usr/bin/sh\n")).containsExactly("hardcoded-shebang");
  }

  @Test
  void theShebangsShellSelectsTheBuiltins() throws IOException {
    assertThat(rules("#!/usr/bin/env dash\nexec -- ls\n")).containsExactly("unsupported-delimiter");
    assertThat(rules("#!/usr/bin/env bash\nexec -- ls\n")).isEmpty();
  }

  private List<String> rules(String text) throws IOException {
    Files.writeString(folder.resolve("a.sh"), text);
    Run run = Run.in(folder, "check", "--format=gcc", "a.sh");
    assertThat(run.status()).as(run.err()).isLessThan(2);
    return run.out()
        .lines()
        .map(line -> line.substring(line.lastIndexOf('[') + 1, line.length() - 1))
        .toList();
  }

  private String fixed(String text) throws IOException {
    return fixed(text, "--format=gcc");
  }

  private String fixed(String text, String flag) throws IOException {
    Path script = Files.writeString(folder.resolve("a.sh"), text);
    Run.in(folder, "check", "--unsafe-fixes", flag, "a.sh");
    return Files.readString(script);
  }
}
