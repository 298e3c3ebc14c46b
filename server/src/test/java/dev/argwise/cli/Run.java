package dev.argwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.argwise.cli.Output.Device;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A command line that was run in this process, and what came of it. */
public final class Run {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final int status;

  public Run(
      Path directory, Map<String, String> environment, Device device, byte[] in, String... words) {
    status =
        Main.run(
            List.of(words),
            new Context(
                new ByteArrayInputStream(in),
                new Output(out, device),
                new Output(err, device),
                environment,
                directory.toAbsolutePath()));
  }

  public static Run in(Path directory, String... words) {
    return withInput(directory, "", words);
  }

  /** Runs {@code argwise check}. */
  public static Run check(Path directory, String... words) {
    return in(
        directory, Stream.concat(Stream.of("check"), Stream.of(words)).toArray(String[]::new));
  }

  public static Run withInput(Path directory, String in, String... words) {
    return new Run(directory, Map.of(), Device.OTHER, in.getBytes(UTF_8), words);
  }

  public int status() {
    return status;
  }

  public String out() {
    return out.toString(UTF_8);
  }

  public byte[] outBytes() {
    return out.toByteArray();
  }

  public String err() {
    return err.toString(UTF_8);
  }
}
