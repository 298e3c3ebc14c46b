package dev.argwise.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Programs;
import dev.argwise.launcher.Sandbox.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, unpacked outside the checkout and reached through a chain of links on PATH. */
class ArchiveIT {
  private static final String MAIN_FROM_ARCHIVE = "cli.Main source: shared objects file";

  private Sandbox sandbox;

  @BeforeEach
  void install(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    sandbox.ok(
        """
        tar -xzf "$CHECKOUT/dist/$NAME.tar.gz"
        mv "$NAME" app
        ln -s "$PWD/app/bin/argwise" absolute-link
        ln -s ../absolute-link path/argwise
        """);
  }

  @Test
  void lintsAndFixesAScript() throws Exception {
    Result found = sandbox.run("argwise check --format gcc a.sh");
    assertThat(found.status()).isEqualTo(1);
    assertThat(found.out()).startsWith("a.sh:2:4:").contains("unguarded-glob").hasLineCount(1);

    sandbox.ok("argwise check --fix a.sh");
    assertThat(sandbox.file("a.sh")).hasContent(Sandbox.FIXED_SCRIPT);
  }

  @Test
  void theServerPublishesFindingsAndWritesOnlyProtocol() throws Exception {
    // Input stays open until the finding is out, as an editor's would.
    String out =
        sandbox.ok(
            """
            send() { printf 'Content-Length: %d\\r\\n\\r\\n{"jsonrpc":"2.0",%s}' $((${#1} + 18)) "$1"; }
            {
              send '"id":1,"method":"initialize","params":{"capabilities":{}}'
              send '"method":"textDocument/didOpen","params":{"textDocument":
                {"uri":"untitled:a","languageId":"shellscript","version":1,"text":"rm *"}}'
              for try in $(seq 60); do grep -qs unguarded-glob out || sleep 1; done
              send '"id":2,"method":"shutdown"'
              send '"method":"exit"'
            } | argwise lsp >out
            cat out
            """);
    assertThat(out).matches("(Content-Length: \\d+\r\n\r\n\\{.*?})+").contains("unguarded-glob");
  }

  @Test
  void theZipHoldsTheSameFiles() throws Exception {
    Programs.require("unzip");
    sandbox.ok(
        """
        unzip -q "$CHECKOUT/dist/$NAME.zip"
        diff -r "$NAME" app
        test -x "$NAME/bin/argwise"
        """);
    assertThat(sandbox.file("app/bin/argwise.cmd")).content().startsWith("@echo off\r\n");
    assertThat(sandbox.file("app/THIRD-PARTY-NOTICES.txt")).content().contains("LSP4J");
    assertThat(sandbox.file("app/docs/install.md")).exists();
  }

  @Test
  void theJarRunsByItself() throws Exception {
    sandbox.ok("\"$JDK/bin/java\" -jar app/lib/argwise.jar check --fix a.sh");
    assertThat(sandbox.file("a.sh")).hasContent(Sandbox.FIXED_SCRIPT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dash", "bash", "busybox sh"})
  void theLauncherRunsUnder(String shell) throws Exception {
    Programs.require(shell.replace(" sh", ""));
    sandbox.ok("cd app/bin && " + shell + " argwise check --fix ../../a.sh");
    assertThat(sandbox.file("a.sh")).hasContent(Sandbox.FIXED_SCRIPT);
  }

  @Test
  void pathsNeedNotBeAsciiInTheCLocale() throws Exception {
    String fixed =
        sandbox.ok(
            """
            mv app größe && mv a.sh 日本.sh
            LC_ALL=C ARGWISE_JAVA_OPTS=-Xlog:class+load größe/bin/argwise check --fix 日本.sh >log
            grep -q 'cli.Main source: shared' log
            cat 日本.sh && rm -r größe 日本.sh
            """);
    assertThat(fixed).isEqualTo(Sandbox.FIXED_SCRIPT);
  }

  @Test
  void makesClassDataOnceAndAgainForAnotherJar() throws Exception {
    assertThat(loadedClasses()).contains(MAIN_FROM_ARCHIVE);
    String first = archives("app");
    assertThat(loadedClasses()).contains(MAIN_FROM_ARCHIVE);
    assertThat(archives("app")).isEqualTo(first);

    sandbox.ok("touch -t 200101010000 app/lib/argwise.jar");
    assertThat(loadedClasses()).contains(MAIN_FROM_ARCHIVE);
    assertThat(archives("app")).isNotEqualTo(first).hasLineCount(1);
  }

  @Test
  void classDataCoversAnOrdinaryCheck() throws Exception {
    sandbox.write("argwise.toml", "strict = true\n");
    sandbox.write(".gitignore", "app/\npath/\n*-link\n");
    String loaded = loadedClasses();
    assertThat(loaded).contains(MAIN_FROM_ARCHIVE);
    assertThat(loaded.lines().filter(line -> line.matches(".* source: .*argwise.jar"))).isEmpty();
  }

  @Test
  void keepsClassDataInTheCacheWhenItCannotWriteBesideTheJar() throws Exception {
    // A file in the folder's place stops root too, as permissions would not.
    sandbox.write("app/lib/class-data", "");
    assertThat(loadedClasses()).contains(MAIN_FROM_ARCHIVE);
    assertThat(archives("cache")).hasLineCount(1);
  }

  @Test
  void runsQuietlyWhenNothingIsWritable() throws Exception {
    sandbox.write("app/lib/class-data", "");
    sandbox.write("cache", "");
    assertThat(sandbox.run("argwise pathchk a.sh")).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void ignoresDamagedClassData() throws Exception {
    assertThat(
            sandbox.run(
                """
                argwise pathchk a.sh
                archive=$(find app -name '*.jsa')
                rm -f "$archive" && echo damaged >"$archive"
                argwise pathchk a.sh
                """))
        .isEqualTo(new Result(0, "", ""));
  }

  @Test
  void takesTheUsersOptionsAndKeepsJavaOffStandardOutput() throws Exception {
    Result result =
        sandbox.run(
            "ARGWISE_JAVA_OPTS='-XX:+UseParallelGC -Xmx1g -XX:+PrintCommandLineFlags'"
                + " argwise pathchk a.sh");
    assertThat(result.status()).isZero();
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("+UseParallelGC", "MaxHeapSize=1073741824");
  }

  @Test
  void saysWhenJavaIsMissing() throws Exception {
    Result result = sandbox.run("JAVA_HOME=/no/jdk PATH=/no/bin /bin/sh app/bin/argwise check");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).startsWith("argwise: found no Java. Install Java 17 or later");
  }

  @Test
  void saysWhenJavaIsTooOld() throws Exception {
    sandbox.program("path/java", "echo '    java.specification.version = 1.8' >&2");
    Result result = sandbox.run("JAVA_HOME= argwise check");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("path/java is Java 8. Install Java 17 or later");
  }

  private String loadedClasses() throws Exception {
    return sandbox.run("ARGWISE_JAVA_OPTS=-Xlog:class+load argwise check .").out();
  }

  private String archives(String folder) throws Exception {
    return sandbox.ok("find " + folder + " -name '*.jsa' -exec ls -i {} +");
  }
}
