package dev.argwise.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs shell commands in empty folders of their own, with no input and a fixed environment. */
record Scratch(Path root) {
  private static final String SEPARATOR = "\n=argwise-next=\n";

  /** Skips the test on a system whose own utilities are not GNU's. */
  void assumeGnu() {
    assumeTrue(
        outputs(List.of("sh"), List.of("ls --version")).get(0).contains("GNU coreutils"),
        "the installed utilities are not GNU's");
  }

  /** What each command writes to standard output and error. One shell runs all, for speed. */
  List<String> outputs(List<String> shell, List<String> commands) {
    String script =
        commands.stream()
            .map(command -> "(" + command + "\n)\nprintf '" + SEPARATOR + "'\n")
            .collect(Collectors.joining());
    try {
      Path home = Files.createTempDirectory(root, "run");
      Path file = Files.writeString(home.resolve("script"), script);
      Path output = home.resolve("output");
      ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(shell));
      builder.command().add(file.toString());
      builder.environment().keySet().retainAll(List.of("PATH"));
      builder.environment().putAll(Map.of("LC_ALL", "C", "TZ", "UTC0", "HOME", home.toString()));
      Process process =
          builder
              .directory(Files.createDirectory(home.resolve("work")).toFile())
              .redirectInput(new File("/dev/null"))
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()))
              .start();
      if (!process.waitFor(90, TimeUnit.SECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
      List<String> outputs = List.of(Files.readString(output, ISO_8859_1).split(SEPARATOR, -1));
      assertThat(outputs.size())
          .as(() -> "the shell stopped at " + commands.get(outputs.size() - 1))
          .isEqualTo(commands.size() + 1);
      return outputs.subList(0, commands.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
