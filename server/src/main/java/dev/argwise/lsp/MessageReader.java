package dev.argwise.lsp;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts the input into messages. Unlike LSP4J's reader it finds the next header after a message that
 * was framed wrongly, and its memory is bounded whatever length a header states.
 */
final class MessageReader {
  private static final Pattern CONTENT_LENGTH =
      Pattern.compile("content-length:\\s*(\\d{1,18})\\s*$", Pattern.CASE_INSENSITIVE);
  private static final int MAX_HEADER_LENGTH = 256;
  private static final int ROOM_AROUND_STRINGS = 1 << 16;
  private static final byte[] NULL = "null".getBytes(StandardCharsets.US_ASCII);

  private final InputStream input;
  private final int maxStringBytes;

  /**
   * @param maxStringBytes a longer JSON string is read as null
   */
  MessageReader(InputStream input, int maxStringBytes) {
    this.input = new BufferedInputStream(input);
    this.maxStringBytes = maxStringBytes;
  }

  /**
   * The content of the next message; empty if it is too long even without its long strings.
   *
   * @throws EOFException at the end of the input
   */
  String next() throws IOException {
    long length = contentLength();
    if (length > maxStringBytes) {
      return withoutLongStrings(length);
    }
    byte[] content = input.readNBytes((int) length);
    if (content.length < length) {
      throw new EOFException();
    }
    return new String(content, StandardCharsets.UTF_8);
  }

  private long contentLength() throws IOException {
    long length = -1;
    while (true) {
      String line = endOfLine();
      Matcher header = CONTENT_LENGTH.matcher(line);
      if (header.find()) {
        length = Long.parseLong(header.group(1));
      } else if (line.isBlank() && length >= 0) {
        return length;
      }
    }
  }

  /** The rest of a wrongly framed message may stand before a header on its line. */
  private String endOfLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = read(); c != '\n'; c = read()) {
      if (line.length() == 2 * MAX_HEADER_LENGTH) {
        line.delete(0, MAX_HEADER_LENGTH);
      }
      line.append((char) c);
    }
    return line.toString();
  }

  private String withoutLongStrings(long length) throws IOException {
    Content content = new Content();
    byte[] chunk = new byte[ROOM_AROUND_STRINGS];
    for (long left = length; left > 0; ) {
      int count = input.read(chunk, 0, (int) Math.min(left, chunk.length));
      if (count < 0) {
        throw new EOFException();
      }
      for (int i = 0; i < count; i++) {
        content.add(chunk[i]);
      }
      left -= count;
    }
    return content.text();
  }

  private int read() throws IOException {
    int c = input.read();
    if (c < 0) {
      throw new EOFException();
    }
    return c;
  }

  /** JSON text in a buffer of fixed size. */
  private final class Content {
    private final byte[] bytes = new byte[maxStringBytes + ROOM_AROUND_STRINGS];
    private long size;
    private long stringStart = -1;
    private boolean escaped;

    void add(byte next) {
      append(next);
      if (escaped) {
        escaped = false;
      } else if (next == '\\') {
        escaped = true;
      } else if (next == '"' && stringStart < 0) {
        stringStart = size - 1;
      } else if (next == '"') {
        if (size - stringStart > maxStringBytes) {
          size = stringStart;
          for (byte letter : NULL) {
            append(letter);
          }
        }
        stringStart = -1;
      }
    }

    private void append(byte next) {
      if (size < bytes.length) {
        bytes[(int) size] = next;
      }
      size++;
    }

    String text() {
      return size > bytes.length ? "" : new String(bytes, 0, (int) size, StandardCharsets.UTF_8);
    }
  }
}
