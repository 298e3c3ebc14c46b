package dev.argwise.workspace;

import dev.argwise.flow.source.SourcedFiles;
import dev.argwise.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Reads sourced files from the disk, and again whenever one has changed. Threads may share it. */
public final class DiskFiles implements SourcedFiles {
  private static final int MOST_KEPT = 16;
  private static final int LARGEST_KEPT = 1 << 20;

  private record Kept(Source source, BasicFileAttributes then) {
    boolean isAsOf(BasicFileAttributes now) {
      return now.size() == then.size()
          && now.lastModifiedTime().equals(then.lastModifiedTime())
          && Objects.equals(now.fileKey(), then.fileKey());
    }
  }

  private final Map<Path, Kept> kept = new ConcurrentHashMap<>();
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
      if (!attributes.isRegularFile() || attributes.size() == 0) {
        return Optional.empty();
      }
      Kept known = kept.get(path);
      if (known == null || !known.isAsOf(attributes)) {
        known =
            new Kept(ScriptFile.read(path, FileNames.nameFrom(folder, path)).source(), attributes);
        if (kept.size() >= MOST_KEPT) {
          kept.clear();
        }
        if (attributes.size() <= LARGEST_KEPT) {
          kept.put(path, known);
        }
      }
      return Optional.of(known.source());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
