package dev.argwise.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Catalog;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.text.Source;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LibrariesTest {
  private static final String WIPES = "wipe() { rm \"$1\"; }\n";

  private final Map<String, String> disk = new HashMap<>();
  private final Libraries libraries = new Libraries(new Catalog());
  private final Linter linter = new Linter(libraries, this::read);

  @Test
  void fileIsAnalysedOnceForAllTheScriptsAndThreadsThatSourceIt() {
    disk.put("lib.sh", WIPES);

    List<Integer> counts =
        IntStream.range(0, 40)
            .parallel()
            .mapToObj(i -> findings(linter, i % 2 == 0 ? "wipe \"$1\"" : "wipe ./a"))
            .toList();

    assertThat(counts).isEqualTo(IntStream.range(0, 40).mapToObj(i -> 1 - i % 2).toList());
    assertThat(libraries.analyses()).isEqualTo(1);
  }

  @Test
  void fileIsAnalysedAgainOncePerChangeAlsoByAnotherLinter() {
    disk.put("lib.sh", WIPES);
    assertThat(findings(linter.reading(this::read), "wipe \"$1\"")).isEqualTo(1);
    assertThat(findings(linter.reading(this::read), "wipe \"$2\"")).isEqualTo(1);
    assertThat(libraries.analyses()).isEqualTo(1);

    disk.put("lib.sh", "wipe() { rm -- \"$1\"; }\n");
    assertThat(findings(linter.reading(this::read), "wipe \"$1\"")).isZero();
    assertThat(findings(linter.reading(this::read), "wipe \"$2\"")).isZero();
    assertThat(libraries.analyses()).isEqualTo(2);
  }

  @Test
  void changeReachesTheFilesThatSourceTheChangedOne() {
    disk.put("lib.sh", ". ./inner.sh\nclean() { wipe \"$1\"; }\n");
    disk.put("inner.sh", "wipe() { :; }\n");
    assertThat(findings(linter, "clean \"$1\"")).isZero();

    disk.put("inner.sh", WIPES);
    assertThat(findings(linter, "clean \"$1\"")).isEqualTo(1);
  }

  private Optional<Source> read(Path file) {
    return Optional.ofNullable(disk.get(file.getFileName().toString()))
        .map(text -> new Source(file.toString(), Optional.of(file), text, false));
  }

  private static int findings(Linter linter, String command) {
    Path file = Path.of("/project/main.sh");
    Source source =
        new Source("main.sh", Optional.of(file), ". ./lib.sh\n" + command + "\n", false);
    return ((Outcome.Checked) linter.lint(source, Settings.defaults())).findings().size();
  }
}
