package dev.argwise.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import dev.argwise.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * A folder outside the checkout, with a space in its name, where tests type commands as a user
 * would. The commands see {@code $CHECKOUT}, {@code $NAME} (argwise-VERSION) and {@code $JDK}, and
 * have the folder's {@code path/} first on PATH.
 */
final class Sandbox {
  static final String UNSAFE_SCRIPT = "#!/usr/bin/env sh\nrm *\n";
  static final String FIXED_SCRIPT = "#!/usr/bin/env sh\nrm -- *\n";

  record Result(int status, String out, String err) {}

  private final Path root;
  private final Path captures;

  Sandbox(Path temporary) throws IOException {
    Programs.require("sh");
    captures = temporary;
    root = temporary.toRealPath().resolve("my files");
    Files.createDirectories(root.resolve("path"));
    write("a.sh", UNSAFE_SCRIPT);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  /** Writes a shell script that stands in for a program. */
  void program(String name, String body) throws IOException {
    write(name, "#!/bin/sh\n" + body + "\n");
    assertThat(root.resolve(name).toFile().setExecutable(true)).isTrue();
  }

  Path file(String name) {
    return root.resolve(name);
  }

  /** Runs commands that must succeed, and returns their output. */
  String ok(String commands) throws IOException, InterruptedException {
    Result result = run(commands);
    assertThat(result.status()).as("%s%n%s", commands, result).isZero();
    return result.out();
  }

  Result run(String commands) throws IOException, InterruptedException {
    // Through a file, since Java would encode an argument by the locale that the tests run in.
    Path script = Files.writeString(captures.resolve("commands"), commands);
    Path out = captures.resolve("out");
    Path err = captures.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-e", script.toString())
            .directory(root.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    prepare(builder.environment());
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      fail("Did not end: " + commands);
    }
    return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  private void prepare(Map<String, String> environment) {
    // Java announces its option variables on standard error, and a git hook exports the checkout's
    // own index and directory.
    environment
        .keySet()
        .removeIf(
            name -> name.matches(".*JAVA.*_OPT(ION)?S|GIT_(DIR|INDEX_FILE|WORK_TREE|COMMON_DIR)"));
    environment.put("CHECKOUT", Path.of("").toAbsolutePath().toString());
    environment.put("NAME", "argwise-" + System.getProperty("argwise.version"));
    environment.put("JDK", System.getProperty("java.home"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XDG_CACHE_HOME", root.resolve("cache").toString());
    environment.put("PATH", root.resolve("path") + ":" + environment.get("PATH"));
  }
}
