package dev.argwise.workspace.project;

import dev.argwise.catalog.Catalog;
import dev.argwise.text.Source;
import dev.argwise.workspace.FileNames;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One repository, and the files of it that have been read. */
final class Repository {
  private static final int LARGEST_FILE = 512 << 10;

  final Path top;
  final Catalog catalog;
  private final Attributes attributes = new Attributes(this);
  private final Bundles bundles = new Bundles(this);
  private final Map<Path, Long> stamps = new ConcurrentHashMap<>();
  private @Nullable Placement placement;

  Repository(Path top, Catalog catalog) {
    this.top = top;
    this.catalog = catalog;
  }

  String pathOf(Source script) {
    return "/" + FileNames.nameFrom(top, script.file().orElseThrow().toAbsolutePath());
  }

  boolean disowns(Path script) {
    return attributes.disown(script) || bundles.hold(script);
  }

  synchronized Placement placement() {
    if (placement == null) {
      placement = new Placement(new Index(this), catalog);
    }
    return placement;
  }

  /** The text of a regular file, a character a byte; empty if it is too large or cannot be read. */
  String read(Path file, boolean onlyScript) {
    long length = note(file).length();
    if (length == 0 || length > LARGEST_FILE || !file.toFile().isFile()) {
      return "";
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      byte[] bytes = new byte[(int) length];
      int count = in.readNBytes(bytes, 0, onlyScript ? Math.min(bytes.length, 64) : bytes.length);
      String start = new String(bytes, 0, count, StandardCharsets.ISO_8859_1);
      if (onlyScript
          && !(start.startsWith("#!") && (start.contains("sh") || start.contains("make")))) {
        return "";
      }
      return count == bytes.length
          ? start
          : new String(
              bytes,
              0,
              count + in.readNBytes(bytes, count, bytes.length - count),
              StandardCharsets.ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Remembers the time of a file or folder that an answer rests on. */
  File note(Path path) {
    File file = path.toFile();
    stamps.put(path, file.lastModified());
    return file;
  }

  boolean changed() {
    for (Map.Entry<Path, Long> stamp : stamps.entrySet()) {
      if (stamp.getKey().toFile().lastModified() != stamp.getValue()) {
        return true;
      }
    }
    return false;
  }
}
