package dev.argwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.cli.Output.Device;
import dev.argwise.workspace.Walk;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void aFailureInOneFileNeverStopsTheRest() throws Exception {
    List<Walk.File> files =
        Stream.of("stack", "heap", "bug", "fine")
            .map(name -> new Walk.File(name, Path.of(name), 0, true))
            .toList();
    Workers.Job job =
        file ->
            switch (file.name()) {
              case "stack" -> throw new StackOverflowError();
              case "heap" -> throw new OutOfMemoryError();
              case "bug" -> throw new IllegalStateException("oops");
              default -> new FileResult();
            };

    List<String> errors = new ArrayList<>();
    try (Workers workers = new Workers(files, job)) {
      while (errors.size() < files.size()) {
        FileResult result = workers.next(100);
        if (result != null) {
          errors.add(String.join("", result.summary.errors()));
        }
      }
    }

    assertThat(errors.get(0)).startsWith("stack: not checked: nested too deeply");
    assertThat(errors.get(1)).startsWith("heap: not checked: out of memory");
    assertThat(errors.get(2)).startsWith("bug: not checked: internal error").contains("oops");
    assertThat(errors.get(3)).isEmpty();
  }

  @Test
  void progressShowsOnATerminalAfterAWhileAndIsErased() {
    assertThat(progressAt(Device.TERMINAL, 100)).isEmpty();
    assertThat(progressAt(Device.TERMINAL, 5000))
        .isEqualTo("\r\033[KChecking: 3 of 9 files\r\033[K");
    assertThat(progressAt(Device.OTHER, 5000)).isEmpty();
  }

  private static String progressAt(Device device, long millis) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Output output = new Output(screen, device);
    Progress progress =
        new Progress(
            new Context(InputStream.nullInputStream(), output, output, Map.of(), Path.of("/")), 0);
    progress.show(3, 9, millis);
    progress.erase();
    return screen.toString(StandardCharsets.UTF_8);
  }
}
