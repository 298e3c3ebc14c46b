package dev.argwise;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Finds the programs that some tests need. */
public final class Programs {
  private Programs() {}

  public static Optional<Path> find(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(directory -> Path.of(directory, name))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** The program's path. Where it is missing the test is skipped, except in CI, where it fails. */
  public static Path require(String name) {
    return find(name).orElseGet(() -> missing(name));
  }

  private static Path missing(String name) {
    if ("true".equals(System.getenv("CI"))) {
      return fail(name + " is not installed; add its package to .ci/packages.txt");
    }
    System.out.println("Skipped a test: " + name + " is not installed");
    return abort(name + " is not installed");
  }
}
