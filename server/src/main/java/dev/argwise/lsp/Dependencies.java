package dev.argwise.lsp;

import dev.argwise.flow.source.SourcedFiles;
import dev.argwise.text.Source;
import dev.argwise.workspace.DiskFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Gives one script the files that it sources, open buffers first, and notes what it gave. */
final class Dependencies implements SourcedFiles {
  private record Version(Optional<Document> buffer, Optional<FileStamp> stored) {}

  private final Documents documents;
  private final DiskFiles disk;
  private final Map<Path, Version> given = new HashMap<>();

  /**
   * @param folder where a relative path starts
   */
  Dependencies(Documents documents, Path folder) {
    this.documents = documents;
    this.disk = new DiskFiles(folder);
  }

  @Override
  public Optional<Source> read(Path file) {
    Version version = version(file);
    given.putIfAbsent(file, version);
    return version.buffer().map(Document::source).or(() -> disk.read(file));
  }

  /** Whether a file is no longer what it was, or one that was missing is now there. */
  boolean changed() {
    return given.entrySet().stream()
        .anyMatch(entry -> !entry.getValue().equals(version(entry.getKey())));
  }

  private Version version(Path file) {
    Path normal = file.normalize();
    for (Document document : documents.all()) {
      if (document.file().filter(open -> open.equals(normal) || isLinked(open, file)).isPresent()) {
        return new Version(Optional.of(document), Optional.empty());
      }
    }
    return new Version(Optional.empty(), FileStamp.of(file));
  }

  private static boolean isLinked(Path one, Path other) {
    try {
      return Objects.equals(one.getFileName(), other.getFileName()) && Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }
}
