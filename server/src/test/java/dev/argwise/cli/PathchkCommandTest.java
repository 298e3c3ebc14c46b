package dev.argwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.argwise.Programs;
import dev.argwise.cli.Output.Device;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathchkCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void makeFiles() throws IOException {
    Files.createFile(folder.resolve("file"));
    Files.createDirectory(folder.resolve("dir"));
    Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    Files.createSymbolicLink(folder.resolve("dangling"), Path.of("nowhere"));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("dir"));
  }

  @Test
  void acceptsMissingComponentsInSilence() {
    Run run = Run.in(folder, "pathchk", "file", "new/deeper/a b", "/", "-", "-p");
    assertThat(run.out() + run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void givesOneDiagnosticForEachBadArgument() {
    Run run =
        Run.in(folder, "pathchk", "-p", "--", "-a b/far_too_long_a_name", "ok", "", "a/-b", "a\n");
    assertThat(run.err().lines())
        .containsExactly(
            "argwise: pathchk: '-a b/far_too_long_a_name' contains a space, which is outside the"
                + " portable set A-Za-z0-9._-",
            "argwise: pathchk: '' is empty",
            "argwise: pathchk: 'a/-b' has a component with a leading hyphen: '-b'",
            "argwise: pathchk: 'a\\n' contains '\\n', which is outside the portable set"
                + " A-Za-z0-9._-");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void needsAnOperand() {
    Run run = Run.in(folder, "pathchk", "-p");
    assertThat(run.err()).contains("needs a pathname");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void takesItsLimitsFromGetconf() throws IOException {
    Path getconf = folder.resolve("dir/getconf");
    Files.writeString(getconf, "#!/bin/sh\n[ $1 = NAME_MAX ] && echo 20 || echo 300\n");
    Files.setPosixFilePermissions(getconf, PosixFilePermissions.fromString("rwx------"));
    String[] words = {
      "pathchk",
      "\u00E9".repeat(10),
      "new/" + "\u00E9".repeat(11),
      "a/".repeat(149) + "a",
      "a/".repeat(150)
    };
    Map<String, String> environment = Map.of("PATH", getconf.getParent().toString());
    List<String> lines =
        new Run(folder, environment, Device.OTHER, new byte[0], words).err().lines().toList();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).contains("a component of 22 bytes, over the limit of 20");
    assertThat(lines.get(1)).endsWith("is 300 bytes long, over the limit of 299");
  }

  /** GNU leaves the leading hyphen to -P, so its -pP stands for our -p. */
  @ParameterizedTest
  @CsvSource({"--,--", "-P,-P", "-p,-pP", "--portability,--portability"})
  @EnabledOnOs(OS.LINUX)
  void agreesWithTheSystemsPathchk(String ours, String theirs) throws Exception {
    String system = Programs.require("pathchk").toString();
    for (String pathname : pathnames()) {
      int expected = start(List.of(system, theirs, "./" + pathname)).waitFor();
      assertThat(Run.in(folder, "pathchk", ours, "./" + pathname).status())
          .as(pathname)
          .isEqualTo(expected);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void seesTheBytesOfItsArgumentsInTheCLocale() throws Exception {
    String script =
        """
        e=$(printf '\\303\\251') x=$(printf '\\351')
        : >"$e" && : >"$x"
        LC_ALL=C "$@" "$e/a" "$x/a" "$x$x/a"
        rm "$e" "$x"
        """;
    assertThat(outputOfOwnProcess(List.of("sh", "-c", script, "sh")).lines())
        .containsExactly(
            "argwise: pathchk: '\u00E9/a' has a component that is not a directory: '\u00E9'",
            "argwise: pathchk: '\\xE9/a' has a component that is not a directory: '\\xE9'");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void refusesADirectoryThatCannotBeSearched() throws Exception {
    Path closed = folder.resolve("dir");
    Files.setPosixFilePermissions(closed, PosixFilePermissions.fromString("rw-------"));
    List<String> launcher = List.of();
    if (Files.isExecutable(closed)) {
      // Root is held to permission bits only once it has given these up.
      String setpriv = Programs.require("setpriv").toString();
      launcher = List.of(setpriv, "--bounding-set=-dac_override,-dac_read_search");
      List<String> probe = new ArrayList<>(launcher);
      probe.addAll(List.of("test", "!", "-x", "dir"));
      assumeTrue(start(probe).waitFor() == 0, "root cannot give up its capabilities here");
    }
    assertThat(outputOfOwnProcess(launcher, "dir", "dir/", "dir/new").lines())
        .containsExactly(
            "argwise: pathchk: 'dir/new' lies in a directory that cannot be searched:"
                + " Permission denied");
  }

  private static List<String> pathnames() {
    List<String> pathnames = new ArrayList<>();
    for (int length : new int[] {255, 256, 4095, 4096}) {
      pathnames.add("a/".repeat(length).substring(0, length - 2));
    }
    List<String> components =
        List.of(
            "file",
            "dir",
            "loop",
            "dangling",
            "link",
            "new",
            ".",
            "",
            "-x",
            "a b",
            "a".repeat(14),
            "a".repeat(15),
            "a".repeat(255),
            "a".repeat(256));
    Random random = new Random(5);
    for (String first : components) {
      pathnames.addAll(List.of(first, first + "/"));
      for (int i = 0; i < 3; i++) {
        pathnames.add(first + "/" + components.get(random.nextInt(components.size())));
      }
    }
    return pathnames;
  }

  private String outputOfOwnProcess(List<String> launcher, String... operands) throws Exception {
    List<String> command = new ArrayList<>(launcher);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.add("pathchk");
    command.addAll(List.of(operands));
    Process process = start(command);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  private Process start(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.directory(folder.toFile()).redirectErrorStream(true).start();
  }
}
