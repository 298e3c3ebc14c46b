package dev.argwise.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShebangCommandTest {
  @TempDir Path folder;

  @Test
  void makesARunnableScriptFromItsSource() throws Exception {
    Programs.require("getconf");
    Path source = write("tool.source", "#!INSTALLSHELLPATH -e\necho $-\n", "rwxr-x---");
    Run run = Run.in(folder, "shebang", "tool.source");
    assertThat(run.out() + run.err()).isEmpty();
    assertThat(run.status()).isZero();
    assertThat(source).content().startsWith("#!INSTALLSHELLPATH");
    assertThat(mode("tool")).isEqualTo("rwxr-x---");
    assertThat(output(folder.resolve("tool").toString())).contains("e");
  }

  @Test
  void printsTheShThatTheStandardPathLeadsTo() throws Exception {
    Programs.require("getconf");
    assertThat(Run.in(folder, "shebang", "--print").out())
        .isEqualTo(output("sh", "-c", "PATH=$(getconf PATH); command -v sh"));
  }

  @Test
  void changesNothingButThePath() throws IOException {
    String rest = "  -eu \n# caf\u00E9\r\nexit\n\0\u00FF#!/bin/sh";
    Path script = write("tool", "#! /bin/sh" + rest, "rwx--x--x");
    assertThat(Run.in(folder, "shebang", "--shell", "/opt/sh", "tool").status()).isZero();
    assertThat(script).content(ISO_8859_1).isEqualTo("#! /opt/sh" + rest);
    assertThat(mode("tool")).isEqualTo("rwx--x--x");
  }

  @Test
  void printingLeavesTheFilesAlone() throws IOException {
    write("tool.source", "#!INSTALLSHELLPATH\n", "rw-------");
    Run run =
        Run.withInput(
            folder, "#!/bin/sh -e\n", "shebang", "--shell=/opt/sh", "--print", "tool.source", "-");
    assertThat(run.out()).isEqualTo("#!/opt/sh\n#!/opt/sh -e\n");
    assertThat(folder.toFile().list()).containsExactly("tool.source");
  }

  @Test
  void takesOnlyAnExecutableFileInAnAbsoluteDirectory() throws IOException {
    Files.createDirectories(folder.resolve("a/sh"));
    write("b/sh", "", "rw-r--r--");
    write("c/sh", "", "rwx------");
    write("d/sh", "", "rwx------");
    String search = folder + "/a:" + folder + "/b::c:" + folder + "/d/";
    assertThat(Run.in(folder, "shebang", "--print", "--search-path", search).out())
        .isEqualTo(folder + "/d/sh\n");
  }

  @Test
  void keepsABashScriptForBash() throws IOException {
    write("bin/sh", "", "rwx------");
    Path script = write("tool", "#!/bin/bash\n", "rwx------");
    Run missing = Run.in(folder, "shebang", "--search-path", folder + "/bin", "tool");
    assertThat(missing.err()).contains("tool: found no executable bash");
    assertThat(missing.status()).isEqualTo(2);
    assertThat(script).hasContent("#!/bin/bash\n");

    Path bash = write("bin/bash", "", "rwx------");
    Run.in(folder, "shebang", "--search-path", folder + "/bin", "tool");
    assertThat(script).hasContent("#!" + bash + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#!/usr/bin/env sh\n", "#!/usr/bin/perl -w\n", "#!@SHELL@\n", "ls\n"})
  void copiesOtherScriptsAsTheyAreAndSaysSo(String text) throws IOException {
    write("tool.source", text, "rwx------");
    Run run = Run.in(folder, "shebang", "tool.source");
    assertThat(run.err()).contains("tool.source: kept");
    assertThat(run.status()).isZero();
    assertThat(folder.resolve("tool")).hasContent(text);
  }

  @Test
  void namesEachFailureAndDoesTheRest() throws IOException {
    write("broken.source", "\n#!/bin/sh\n", "rwx------");
    Path good = write("good", "#!/bin/sh\n", "rwx------");
    Run run = Run.in(folder, "shebang", "--shell=/opt/sh", "missing", "broken.source", "good");
    assertThat(run.err().lines())
        .containsExactly(
            "argwise: missing: No such file or directory",
            "argwise: broken.source: its #! line is broken; 'argwise check' says how");
    assertThat(run.status()).isEqualTo(2);
    assertThat(good).hasContent("#!/opt/sh\n");
    assertThat(folder.resolve("broken")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "/my tools/sh", "/bin/sh\nrm x"})
  void refusesAPathThatAShebangCannotHold(String path) {
    Run run = Run.in(folder, "shebang", "--shell", path, "--print");
    assertThat(run.err()).contains("needs an absolute path without blanks");
    assertThat(run.status()).isEqualTo(2);
  }

  private Path write(String name, String text, String mode) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text, ISO_8859_1);
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
  }

  private String mode(String name) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name)));
  }

  private static String output(String... command) throws IOException {
    return new String(new ProcessBuilder(command).start().getInputStream().readAllBytes(), UTF_8);
  }
}
