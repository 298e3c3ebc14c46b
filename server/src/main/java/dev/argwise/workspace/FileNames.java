package dev.argwise.workspace;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/**
 * Converts between paths and their names in {@link Utf8}, whatever the locale. {@code Path.of} and
 * {@code toString} use the locale's encoding, which loses every byte beyond ASCII in the C locale;
 * a path's URI keeps them all.
 */
public final class FileNames {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final String HEX = "0123456789ABCDEF";

  private FileNames() {}

  /**
   * The path with this name; relative if the name is.
   *
   * @throws java.nio.file.InvalidPathException if the system has no such names
   */
  public static Path path(String name) {
    if (WINDOWS || Utf8.isAscii(name) || name.indexOf('\0') >= 0) {
      return Path.of(name);
    }
    StringBuilder uri = new StringBuilder("file://");
    for (String component : name.split("/", -1)) {
      if (!component.isEmpty()) {
        uri.append('/').append(percentEncoded(component));
      }
    }
    Path absolute = Path.of(URI.create(uri.toString()));
    return name.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
  }

  /** The name of a path, with slashes between its components on every system. */
  public static String name(Path path) {
    String name = path.toString();
    if (WINDOWS) {
      return name.replace('\\', '/');
    }
    if (Utf8.isAscii(name)) {
      return name;
    }
    String raw = Path.of("/").resolve(path).toUri().getRawPath();
    int end = raw.endsWith("/") ? raw.length() - 1 : raw.length();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int i = path.isAbsolute() ? 0 : 1;
    while (i < end) {
      boolean escaped = raw.charAt(i) == '%';
      bytes.write(escaped ? Integer.parseInt(raw, i + 1, i + 3, 16) : raw.charAt(i));
      i += escaped ? 3 : 1;
    }
    return Utf8.decode(bytes.toByteArray());
  }

  /** The name of an absolute path as seen from a folder: relative if it lies inside. */
  public static String nameFrom(Path folder, Path path) {
    Path normal = path.normalize();
    if (!normal.startsWith(folder)) {
      return name(normal);
    }
    int depth = folder.getNameCount();
    int count = normal.getNameCount();
    return depth == count ? "." : name(normal.subpath(depth, count));
  }

  /** A name as the path of a URI. */
  public static String percentEncoded(String name) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : Utf8.encode(name)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    return encoded.toString();
  }

  /** Why an operation on a file failed, in the system's words and without the file's name. */
  public static String reason(IOException failure) {
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    if (reason != null) {
      return reason;
    } else if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof NotDirectoryException) {
      return "Not a directory";
    }
    return "Input/output error";
  }
}
