package dev.argwise.workspace;

import dev.argwise.lint.Linter;
import dev.argwise.text.Source;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/**
 * A script as it was read, which can be written back with no byte changed but those that were
 * edited. Of a file too large to lint only the start is read; see {@link Payload}.
 */
public final class ScriptFile {
  /** No more than this, and one byte, is read of any file. */
  public static final int MAX_BYTES = Linter.MAX_LENGTH;

  private final Source source;
  private final Encoding encoding;
  private final byte[] bytes;
  private final int scriptLength;
  private final Optional<BasicFileAttributes> stored;

  private ScriptFile(
      byte[] bytes, String name, Optional<Path> file, Optional<BasicFileAttributes> stored)
      throws IOException {
    this.bytes = bytes;
    this.stored = stored;
    this.scriptLength = bytes.length > MAX_BYTES ? Payload.scriptLength(bytes) : bytes.length;
    if (scriptLength < 0) {
      throw new IOException("not checked: larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
    }
    byte[] script = scriptLength == bytes.length ? bytes : Arrays.copyOf(bytes, scriptLength);
    this.encoding = Encoding.of(script);
    this.source = new Source(name, file, encoding.decode(script), encoding != Encoding.UTF_8);
  }

  /**
   * Reads a file. This blocks on a FIFO, as a user who names one expects.
   *
   * @param name what reports call it
   */
  public static ScriptFile read(Path file, String name) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    try (InputStream in = open(file)) {
      return new ScriptFile(
          start(in, attributes.size()), name, Optional.of(file), Optional.of(attributes));
    }
  }

  /**
   * Reads a stream, up to its end unless the script has a large payload.
   *
   * @param file where the script is said to be stored
   */
  public static ScriptFile read(InputStream in, String name, Optional<Path> file)
      throws IOException {
    return new ScriptFile(start(in, 0), name, file, Optional.empty());
  }

  /**
   * The old stream is quicker, but may misread a name beyond ASCII and does not say why it fails.
   */
  static InputStream open(Path file) throws IOException {
    String name = file.toString();
    try {
      return Utf8.isAscii(name) ? new FileInputStream(name) : Files.newInputStream(file);
    } catch (FileNotFoundException unexplained) {
      return Files.newInputStream(file);
    }
  }

  /** All the bytes, or one more than the limit. */
  private static byte[] start(InputStream in, long expected) throws IOException {
    byte[] buffer = new byte[(int) Math.min(expected, MAX_BYTES + 1)];
    int length = in.readNBytes(buffer, 0, buffer.length);
    while (length == buffer.length && length <= MAX_BYTES) {
      int next = in.read();
      if (next < 0) {
        break;
      }
      buffer = Arrays.copyOf(buffer, Math.min(2 * length + 8192, MAX_BYTES + 1));
      buffer[length++] = (byte) next;
      length += in.readNBytes(buffer, length, buffer.length - length);
    }
    return length == buffer.length ? buffer : Arrays.copyOf(buffer, length);
  }

  public Source source() {
    return source;
  }

  /** The bytes that were read, with this text in place of the script's. */
  public byte[] encode(String text) {
    byte[] script = encoding.encode(text);
    if (scriptLength == bytes.length) {
      return script;
    }
    byte[] whole = Arrays.copyOf(script, script.length + bytes.length - scriptLength);
    System.arraycopy(bytes, scriptLength, whole, script.length, bytes.length - scriptLength);
    return whole;
  }

  /** How many lines end in a piece of text, for a program that reads the file as bytes. */
  public int lineFeeds(String piece) {
    int count = 0;
    for (byte b : encoding.encode(piece)) {
      count += b == '\n' ? 1 : 0;
    }
    return count;
  }

  /** Writes the script with this text, and then what is left in the stream it was read from. */
  public void write(String text, InputStream rest, OutputStream out) throws IOException {
    out.write(encode(text));
    if (bytes.length > MAX_BYTES) {
      rest.transferTo(out);
    }
  }

  /** Stores this text in the file, as {@link AtomicFile} does, unless it has changed meanwhile. */
  public void replace(String text) throws IOException {
    Path file = source.file().orElseThrow();
    try (AtomicFile replacement = new AtomicFile(file)) {
      boolean same;
      try (InputStream in = Files.newInputStream(file)) {
        same = Arrays.equals(bytes, in.readNBytes(bytes.length));
        write(text, in, replacement.stream());
      }
      replacement.sync();
      BasicFileAttributes then = stored.orElseThrow();
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      if (!same
          || now.size() != then.size()
          || !now.lastModifiedTime().equals(then.lastModifiedTime())
          || !Objects.equals(now.fileKey(), then.fileKey())) {
        throw new IOException("the file changed after it was read");
      }
      replacement.commit();
    }
  }
}
