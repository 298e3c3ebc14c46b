package dev.argwise.workspace;

import java.nio.file.Path;
import java.util.Optional;

/** A setting, settings file or baseline that cannot be used. The message is for users. */
public final class InvalidSettings extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Optional<Path> file;
  private final int line;
  private final String problem;

  public InvalidSettings(String problem) {
    this(Optional.empty(), 0, problem);
  }

  /** The line is counted from 1; 0 if the problem has none. */
  InvalidSettings(Path file, int line, String problem) {
    this(Optional.of(file), line, problem);
  }

  private InvalidSettings(Optional<Path> file, int line, String problem) {
    super(file.isEmpty() ? problem : located(FileNames.name(file.get()), line, problem));
    this.file = file;
    this.line = line;
    this.problem = problem;
  }

  public Optional<Path> file() {
    return file;
  }

  /** The message without the file and line. */
  public String problem() {
    return problem;
  }

  /** The message, with the file named as seen from a folder. */
  public String messageFrom(Path folder) {
    return file.isEmpty()
        ? problem
        : located(FileNames.nameFrom(folder, file.get()), line, problem);
  }

  private static String located(String name, int line, String problem) {
    return name + (line > 0 ? ":" + line : "") + ": " + problem;
  }
}
