package dev.argwise.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Programs;
import dev.argwise.launcher.Sandbox.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The project as others get it: from a git URL, here one that holds the working tree. */
class RepositoryIT {
  private Sandbox sandbox;

  @BeforeEach
  void publish(@TempDir Path temporary) throws Exception {
    Programs.require("git");
    sandbox = new Sandbox(temporary);
    sandbox.ok(
        """
        git init -q --bare origin.git
        export GIT_DIR="$PWD/origin.git" GIT_WORK_TREE="$CHECKOUT"
        git add -A
        git -c user.name=test -c user.email= -c commit.gpgSign=false commit -q -n -m test
        """);
  }

  @Test
  void aFreshCloneLintsAndFixesAScript() throws Exception {
    Programs.require("mvn");
    sandbox.ok("git clone -q \"file://$PWD/origin.git\" clone && ln -s ../clone/bin/argwise path/");
    Result found = sandbox.run("argwise check --format gcc a.sh");
    assertThat(found.out()).as(found.err()).startsWith("a.sh:2:4:").hasLineCount(1);
    assertThat(found.status()).isEqualTo(1);

    sandbox.ok("argwise check --fix a.sh");
    assertThat(sandbox.file("a.sh")).hasContent(Sandbox.FIXED_SCRIPT);
    assertThat(sandbox.ok("git -C clone status --porcelain")).isEmpty();
  }

  @Test
  void thePreCommitHookChecksWhatAFolderCheckWould() throws Exception {
    Programs.require("mvn");
    Programs.require("pre-commit");
    sandbox.write("project/-dash.sh", Sandbox.UNSAFE_SCRIPT);
    sandbox.write("project/notes.txt", "rm *\n");
    sandbox.write("project/Makefile", "clean:\n\trm build -rf\n");
    sandbox.write("project/.husky/pre-push", "rm cache -rf\n");
    Result result =
        sandbox.run(
            """
            origin=file://$PWD/origin.git
            cd project && git init -q && git add -A
            pre-commit try-repo "$origin" argwise --all-files
            """);
    assertThat(result.out())
        .contains("-dash.sh:2:4", "unguarded-glob", "Makefile:2:", ".husky/pre-push:1:")
        .doesNotContain("notes.txt");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void theProjectsOwnScriptsPassTheCheck() throws Exception {
    String report =
        sandbox.ok(
            """
            git clone -q origin.git clone && cd clone
            rm -r test-fixtures server/src/test
            "$CHECKOUT/bin/argwise" check --fail-on info --format json . .ci/run
            """);
    assertThat(report).containsPattern("\"files\": ?[1-9]");
  }
}
