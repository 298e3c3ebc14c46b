package dev.argwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Tree;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a JVM of its own can show. */
@EnabledOnOs(OS.LINUX)
class ProcessTest {
  private Tree tree;

  @BeforeEach
  void createTree(@TempDir Path root) {
    tree = new Tree(root);
  }

  /** Runs shell code in which argwise starts Java directly, without the launcher's help. */
  private String shell(String code) throws Exception {
    String function =
        "java=$1 path=$2; argwise() { LC_ALL=C \"$java\" -XX:TieredStopAtLevel=1 -XX:-UsePerfData"
            + " -XX:+UseSerialGC -Xmx${heap-512m} -cp \"$path\" dev.argwise.cli.Main \"$@\"; echo"
            + " \"status $?\" >&2; }; ";
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return tree.run("sh", "-c", function + code, "sh", java, System.getProperty("java.class.path"));
  }

  @Test
  void namesOfAnyBytesWorkInTheCLocale() throws Exception {
    tree.write("d\u00e9/argwise.toml", "exclude = ['\u65e5*']");
    tree.write("d\u00e9/caf\udce9.sh", "rm *\n");
    tree.write("d\u00e9/\u65e5.sh", "rm *\n");
    tree.write("d\u00e9/\u00fc/\u00fc.sh", "rm *\n");

    String output =
        shell(
            "cd d*/ && argwise check --format=gcc caf* . | cut -d: -f1 && argwise check --fix"
                + " caf*");

    assertThat(output)
        .contains("caf\\xE9.sh\n\u00fc/\u00fc.sh\nApplied 1 fix")
        .endsWith("status 0\n");
    assertThat(tree.read("d\u00e9/caf\udce9.sh")).isEqualTo("rm -- *\n");
  }

  @Test
  void aWriteThatFailsHalfwayLosesNothing() throws Exception {
    // The old text fits in the 1024 bytes that a file may have, and the new one does not.
    String script = "rm *\n".repeat(200);
    tree.write("a.sh", script);

    String output = shell("ulimit -f 2; argwise check --fix --format=gcc >/dev/null");

    assertThat(output).isEqualTo("argwise: a.sh: not fixed: File too large\nstatus 2\n");
    assertThat(tree.read("a.sh")).isEqualTo(script);
    assertThat(tree.names()).containsExactly("a.sh");
  }

  @Test
  void aScriptThatFillsTheHeapDoesNotStopTheRest() throws Exception {
    tree.write("a.sh", "rm *\n".repeat(500_000));
    tree.write("z.sh", "rm *\n");

    assertThat(shell("heap=48m; argwise check --format=gcc"))
        .startsWith("argwise: a.sh: not checked: out of memory")
        .contains("\nz.sh:1:4: warning")
        .endsWith("status 2\n");
  }

  @Test
  void aReaderThatLeavesEarlyCausesNoNoise() throws Exception {
    tree.write("a.sh", "rm *\n".repeat(2000));

    assertThat(shell("argwise check | head -c 4")).isEqualTo("a.shstatus 1\n");
  }
}
