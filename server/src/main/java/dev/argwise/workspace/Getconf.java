package dev.argwise.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks the getconf utility, since Java has neither confstr nor pathconf. */
public final class Getconf {
  private final String searchPath;

  /** One that is looked for in the PATH of this environment, and then in /usr/bin. */
  public Getconf(Map<String, String> environment) {
    this.searchPath = environment.getOrDefault("PATH", "") + ":/usr/bin";
  }

  /** The answer without its newline; nothing if getconf is missing or fails. */
  public Optional<String> ask(String... arguments) {
    Optional<String> program = SearchPath.find(searchPath, "getconf");
    if (program.isEmpty()) {
      return Optional.empty();
    }
    List<String> command = new ArrayList<>(List.of(program.get()));
    command.addAll(List.of(arguments));
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      process.getOutputStream().close();
      try (InputStream in = process.getInputStream()) {
        String answer = Utf8.decode(in.readAllBytes()).strip();
        return process.waitFor() == 0 ? Optional.of(answer) : Optional.empty();
      }
    } catch (IOException cannotRun) {
      return Optional.empty();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** A limit, such as NAME_MAX, of the file system that holds a directory. */
  long limit(String variable, Path directory, long fallback) throws IOException {
    // Java cannot pass every name to a program; a folder further up is nearly always on the same
    // file system.
    Path asked = directory.toRealPath();
    while (asked.getParent() != null && !asked.toFile().exists()) {
      asked = asked.getParent();
    }
    String answer = ask(variable, asked.toString()).orElse("");
    try {
      return answer.equals("undefined") ? Long.MAX_VALUE : Long.parseLong(answer);
    } catch (NumberFormatException noAnswer) {
      return fallback;
    }
  }
}
