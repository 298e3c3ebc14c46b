package dev.argwise.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class NoticesIT {
  private static final String LABEL = "  Classes: ";

  @Test
  void theNoticesListExactlyTheLibrariesInTheJar() throws IOException {
    try (ZipFile jar = new ZipFile("server/target/argwise.jar")) {
      ZipEntry notices = jar.getEntry("META-INF/THIRD-PARTY-NOTICES.txt");
      List<String> listed =
          new String(jar.getInputStream(notices).readAllBytes(), UTF_8)
              .lines()
              .filter(line -> line.startsWith(LABEL))
              .map(line -> line.substring(LABEL.length()))
              .toList();
      List<String> bundled =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.startsWith("dev/argwise/"))
              .map(name -> name.substring(0, name.lastIndexOf('/') + 1))
              .map(folder -> listed.stream().filter(folder::startsWith).findAny().orElse(folder))
              .distinct()
              .toList();
      assertThat(bundled).containsExactlyInAnyOrderElementsOf(listed);
    }
  }
}
