package dev.argwise.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.launcher.Sandbox.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher builds a checkout. A stand-in for Maven copies the real jar. */
class RebuildIT {
  private static final String RUN = "clone/bin/argwise pathchk a.sh";

  private Sandbox sandbox;

  @BeforeEach
  void checkOut(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    sandbox.write("clone/server/pom.xml", "");
    sandbox.write("clone/server/src/main/A.java", "");
    // Files in the way of class data, which would take seconds after each build.
    sandbox.write("clone/server/target/class-data", "");
    sandbox.write("cache", "");
    sandbox.ok("mkdir clone/bin && cp \"$CHECKOUT/bin/argwise\" clone/bin/");
    sandbox.ok("cp -R \"$CHECKOUT/server/src/main/jvm\" clone/server/src/main/");
    sandbox.program(
        "path/mvn",
        """
        echo build >>../builds && cat && echo 'Maven talks'
        for argument; do folder=${argument#-Dargwise.buildDirectory=}; done
        sleep 1 && cp "$CHECKOUT/server/target/argwise.jar" "$folder"
        """);
  }

  @Test
  void buildsWithoutTouchingStandardInputOrOutput() throws Exception {
    Result result = sandbox.run("clone/bin/argwise check --format gcc - <a.sh");
    assertThat(result.out()).contains(":2:4:").hasLineCount(1);
    assertThat(result.err()).startsWith("argwise: building ").doesNotContain("Maven talks");
  }

  @Test
  void buildsAgainOnlyAfterASourceChanges() throws Exception {
    sandbox.ok(RUN);
    assertThat(sandbox.run(RUN)).isEqualTo(new Result(0, "", ""));
    assertThat(builds()).isEqualTo(1);

    sandbox.ok("echo changed >clone/server/src/main/A.java && " + RUN);
    assertThat(builds()).isEqualTo(2);

    sandbox.ok("rm clone/server/src/main/A.java && " + RUN);
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void launchersThatStartTogetherBuildOnce() throws Exception {
    sandbox.ok("%1$s & a=$!; %1$s & b=$!; %1$s; wait $a; wait $b".formatted(RUN));
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void takesOverFromABuildThatWasKilled() throws Exception {
    sandbox.ok("sh -c 'echo $$' >clone/server/target/launcher.lock");
    sandbox.ok(RUN);
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedBuildShowsItsLogAndLeavesNothing() throws Exception {
    sandbox.program("path/mvn", "echo 'A.java:1: error'; exit 1");
    Result result = sandbox.run(RUN);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("A.java:1: error", "argwise: the build failed");
    assertThat(sandbox.ok("ls clone/server/target")).isEqualTo("class-data\n");
  }

  private int builds() throws Exception {
    return Files.readAllLines(sandbox.file("builds")).size();
  }
}
