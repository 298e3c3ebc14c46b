package dev.argwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;

/**
 * Standard output or standard error: buffered, and in UTF-8 whatever the locale. Writing never
 * throws. After a failure the rest is dropped, and {@link Main} reports it at the end.
 */
public final class Output extends OutputStream {
  /** What a stream is connected to. */
  public enum Device {
    TERMINAL,
    PIPE,
    OTHER
  }

  private final OutputStream raw;
  private final OutputStream buffered;
  private final Device device;
  private Optional<IOException> failure = Optional.empty();

  public Output(OutputStream raw, Device device) {
    this.raw = raw;
    this.buffered = new BufferedOutputStream(raw, 1 << 15);
    this.device = device;
  }

  /** Writes text as it is; pass users' text through {@code report.Visible} first. */
  public void print(String text) {
    write(text.getBytes(UTF_8));
  }

  /** Writes text and a line feed. */
  public void println(String text) {
    print(text + "\n");
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b});
  }

  @Override
  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (failure.isEmpty()) {
        buffered.write(bytes, offset, length);
      }
    } catch (IOException e) {
      failure = Optional.of(e);
    }
  }

  @Override
  public void flush() {
    try {
      if (failure.isEmpty()) {
        buffered.flush();
      }
    } catch (IOException e) {
      failure = Optional.of(e);
    }
  }

  /** The stream below, unbuffered and with its exceptions, for a protocol. */
  public OutputStream raw() {
    return raw;
  }

  public boolean isTerminal() {
    return device == Device.TERMINAL;
  }

  boolean isPipe() {
    return device == Device.PIPE;
  }

  /** Whether the reader has gone away, as {@code head} does. That is no error. */
  boolean isClosedPipe() {
    return failure.isPresent()
        && (device == Device.PIPE
            || String.valueOf(failure.get().getMessage())
                .toLowerCase(Locale.ROOT)
                .contains("pipe"));
  }

  Optional<IOException> failure() {
    return failure;
  }
}
