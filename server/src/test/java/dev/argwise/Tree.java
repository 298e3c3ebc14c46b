package dev.argwise;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.workspace.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A scratch folder that a test fills with files, under any names and in any locale. */
public record Tree(Path root) {
  public Path path(String name) {
    return root.resolve(FileNames.path(name));
  }

  public Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(path(name).getParent());
    return Files.write(path(name), bytes);
  }

  public Path link(String name, String target) throws IOException {
    Files.createDirectories(path(name).getParent());
    return Files.createSymbolicLink(path(name), Path.of(target));
  }

  public String read(String name) throws IOException {
    return Files.readString(path(name));
  }

  /** The names directly in it, sorted. */
  public List<String> names() throws IOException {
    try (Stream<Path> entries = Files.list(root)) {
      return entries.map(entry -> FileNames.name(entry.getFileName())).sorted().toList();
    }
  }

  /** Runs a program in it, which must succeed, and returns its output. */
  public String run(String... command) throws IOException, InterruptedException {
    Programs.require(command[0]);
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    // A git hook that runs the tests sets these, which would point git at the real repository.
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** One byte for each character. */
  public static byte[] bytes(String latin1) {
    return latin1.getBytes(ISO_8859_1);
  }
}
