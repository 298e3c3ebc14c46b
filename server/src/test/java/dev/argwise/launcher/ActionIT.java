package dev.argwise.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Programs;
import dev.argwise.launcher.Sandbox.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The step of action.yml, run as a runner does: by bash, with the inputs in its environment. */
class ActionIT {
  @Test
  void annotatesThePathsAndWritesSarif(@TempDir Path temporary) throws Exception {
    Programs.require("bash");
    Sandbox sandbox = new Sandbox(temporary);
    String action = Files.readString(Path.of("action.yml"));
    sandbox.write("step", action.substring(action.indexOf("run: |\n") + "run: |\n".length()));
    sandbox.write("-$(touch made) b.sh", Sandbox.UNSAFE_SCRIPT);
    sandbox.write("unnamed.sh", Sandbox.UNSAFE_SCRIPT);

    Result result =
        sandbox.run(
            """
        export GITHUB_ACTION_PATH="$CHECKOUT" ARGWISE_OPTIONS='--target gnu' ARGWISE_SARIF=out/argwise.sarif
        ARGWISE_PATHS='a.sh
        -$(touch made) b.sh
        ' bash --noprofile --norc -eo pipefail step
        """);

    assertThat(result.status()).as(result.err()).isEqualTo(1);
    assertThat(result.out()).contains("::warning file=a.sh,", "b.sh,").doesNotContain("unnamed");
    assertThat(sandbox.file("out/argwise.sarif")).content().contains("unguarded-glob");
    assertThat(sandbox.file("made")).doesNotExist();
  }
}
