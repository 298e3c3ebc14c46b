package dev.argwise.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds programs in a colon-separated list of directories. */
public final class SearchPath {
  private SearchPath() {}

  /**
   * The absolute pathname of the first executable file of this name. Relative entries are passed
   * over: what they find depends on the working directory.
   */
  public static Optional<String> find(String directories, String name) {
    for (String directory : directories.split(":", -1)) {
      if (directory.startsWith("/")) {
        String pathname = directory.endsWith("/") ? directory + name : directory + "/" + name;
        Path file = FileNames.path(pathname);
        if (Files.isRegularFile(file) && Files.isExecutable(file)) {
          return Optional.of(pathname);
        }
      }
    }
    return Optional.empty();
  }
}
