package dev.argwise.workspace;

import dev.argwise.flow.source.SourcedFiles;
import dev.argwise.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/** Reads sourced files from the disk, afresh each time. */
public final class DiskFiles implements SourcedFiles {
  private final Path folder;

  /** Files inside this absolute folder get relative names, and others absolute ones. */
  public DiskFiles(Path folder) {
    this.folder = folder;
  }

  @Override
  public Optional<Source> read(Path file) {
    Path path = folder.resolve(file);
    try {
      // A FIFO or a device could block, and so could a file under /proc, which claims to be empty.
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return attributes.isRegularFile() && attributes.size() > 0
          ? Optional.of(ScriptFile.read(path, FileNames.nameFrom(folder, path)).source())
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
