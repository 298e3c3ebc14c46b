package dev.argwise.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.argwise.Programs;
import dev.argwise.launcher.Sandbox.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packages that bring their own Java, used with no Java, Maven or Node.js on PATH. */
class WithoutJavaIT {
  private static final String BARE = "unset JAVA_HOME; PATH=$PWD/path\n";
  private Sandbox sandbox;

  @BeforeEach
  void keepOnlyTheBasicUtilities(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    sandbox.ok(
        "for name in sh readlink ls cksum mkdir mv rm; do ln -s \"$(command -v $name)\" path/; done");
  }

  @Test
  void theArchiveForThisSystemLintsAndFixesAScript() throws Exception {
    assumeTrue(
        Files.exists(Path.of("server/target/runtime")) || "true".equals(System.getenv("CI")),
        "this JDK cannot make a runtime");
    sandbox.ok(
        "tar -xzf \"$CHECKOUT/dist/$NAME\"-*-*.tar.gz && ln -s \"../$NAME/bin/argwise\" path/");

    lintsAndFixes();
    assertThat(
            sandbox
                .run("JAVA_HOME=$JDK ARGWISE_JAVA_OPTS=-XshowSettings:properties argwise --version")
                .err())
        .containsPattern("java.home = .*/runtime");
  }

  @Test
  void theWheelInANewEnvironmentLintsAndFixesAScript() throws Exception {
    requirePython();
    sandbox.ok(
        "python3 -m venv env && env/bin/pip install -q \"$CHECKOUT/dist/$NAME\"-*.whl && ln -s ../env/bin/argwise path/");

    lintsAndFixes();
    sandbox.ok(
        "cp a.sh größe.sh; LC_ALL=C argwise check größe.sh; rm größe.sh; env/bin/pip uninstall -qy argwise");
    assertThat(sandbox.ok("find env -name '*.jsa'")).isEmpty();
  }

  @Test
  void preCommitRunsTheWheelAsTheManualSays() throws Exception {
    requirePython();
    Programs.require("pre-commit");
    String page = Files.readString(Path.of("docs/install.md"));
    int start = page.indexOf("repos:\n  - repo: local");
    String wheel = Path.of("dist").toAbsolutePath() + "/argwise-";
    sandbox.write(
        "project/.pre-commit-config.yaml",
        page.substring(start, page.indexOf("```", start)).replace("/path/to/argwise-", wheel));
    sandbox.write("project/Makefile", "clean:\n\trm build -rf\n");

    Result result =
        sandbox.run(
            "cd project && git init -q && git add -A && JAVA_HOME=/no/jdk pre-commit run --all-files");

    assertThat(result.out()).contains("Makefile:2:", "option-after-operand");
    assertThat(result.status()).isEqualTo(1);
  }

  private void requirePython() throws Exception {
    Programs.require("python3");
    assumeTrue(
        sandbox
                    .run("python3 -c 'import ensurepip, sys; assert sys.version_info >= (3, 10)'")
                    .status()
                == 0
            || "true".equals(System.getenv("CI")),
        "Python is older than 3.10, or cannot make a virtual environment");
  }

  private void lintsAndFixes() throws Exception {
    assertThat(sandbox.run(BARE + "command -v java || command -v mvn || command -v node").out())
        .isEmpty();
    Result found = sandbox.run(BARE + "argwise check --format gcc a.sh");
    assertThat(found.out()).as(found.err()).startsWith("a.sh:2:4:").hasLineCount(1);
    assertThat(found.status()).isEqualTo(1);

    assertThat(sandbox.ok(BARE + "ARGWISE_JAVA_OPTS=-Xlog:class+load argwise check --fix a.sh"))
        .contains("cli.Main source: shared objects file");
    assertThat(sandbox.file("a.sh")).hasContent(Sandbox.FIXED_SCRIPT);
  }
}
