package dev.argwise.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What changes when a file is written or replaced. */
record FileStamp(FileTime modified, long size, @Nullable Object key) {
  /** Nothing if the file is not there. */
  static Optional<FileStamp> of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(
          new FileStamp(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey()));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }
}
