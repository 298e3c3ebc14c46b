package dev.argwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.workspace.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only Linux lets a test make all of these names. */
@EnabledOnOs(OS.LINUX)
class CheckNamesTest {
  @TempDir Path folder;

  @Test
  void reportsEachKindOfNameOnce() throws IOException {
    create(
        "-rf", "README", "readme", "a\nb", "aux/one", "aux/two", "caf\uDCE9", "e\u0301", "\u00E9");
    create("a space is fine", "docs/Readme");
    Files.createSymbolicLink(folder.resolve("draft."), Path.of("nowhere"));
    Run run = Run.in(folder, "check", "--names", "--format=gcc");
    assertThat(messages(run))
        .containsExactly(
            "'-rf' starts with a hyphen, so utilities read it as options",
            "'a\\nb' contains the control character '\\n'",
            "'aux' is reserved by Windows for the device AUX",
            "'caf\\xE9' contains the byte '\\xE9', which is not UTF-8, so macOS refuses it",
            "'draft.' ends with a dot, which Windows drops",
            "'readme' differs from 'README' only in case, which macOS and Windows ignore",
            "'\u00E9' differs from 'e\u0301' only in Unicode normalization, which macOS ignores");
    assertThat(run.status()).isEqualTo(1);
    assertThat(Run.in(folder, "check", "--format=gcc").out()).isEmpty();
  }

  @Test
  void passesOverWhatIsIgnoredOrExcluded() throws IOException {
    create(".git/refs/aux", "build/con", "vendor/nul", "Notes", "notes");
    Files.writeString(folder.resolve(".gitignore"), "build/\nNotes\n");
    Files.writeString(folder.resolve("argwise.toml"), "exclude = [\"vendor\"]\n");
    Run run = Run.in(folder, "check", "--names", "--format=gcc");
    assertThat(run.out() + run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void judgesANamedFileWithItsFoldersAndNeighbours() throws IOException {
    create("con/a.txt", "con/b.txt", "README", "readme", "nul");
    Run run =
        Run.in(folder, "check", "--names", "--format=gcc", "con/a.txt", "con/b.txt", "README");
    assertThat(messages(run))
        .containsExactly(
            "'README' differs from 'readme' only in case, which macOS and Windows ignore",
            "'con' is reserved by Windows for the device CON");
  }

  @Test
  void checksAScriptsTextAsWellAsItsName() throws IOException {
    Files.writeString(folder.resolve("aux.sh"), "rm *\n");
    assertThat(Run.in(folder, "check", "--names", "--format=gcc").out())
        .contains("[unguarded-glob]", "[nonportable-filename]");
    assertThat(Run.in(folder, "check", "--names", "--ignore=nonportable-filename").out())
        .doesNotContain("nonportable-filename");
  }

  @Test
  void fixingLeavesSuchFilesAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("aux.txt"), "data");
    assertThat(Run.in(folder, "check", "--names", "--unsafe-fixes").status()).isEqualTo(1);
    assertThat(file).hasContent("data");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "gcc", "sarif", "github", "gitlab", "checkstyle"})
  void everyFormatShowsNamesAsText(String format) throws IOException {
    create("a\u001B[2Jb\uDCE9", "aux/file");
    Run run = Run.in(folder, "check", "--names", "--format", format);
    assertThat(run.out()).contains("nonportable-filename", "device AUX").doesNotContain("\u001B");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aBaselineHidesOnlyTheNamesThatItRecords() throws IOException {
    create("aux/file", "caf\uDCE9");
    Run.in(folder, "check", "--names", "--write-baseline", "baseline.json");
    create("aux/con");
    Run run = Run.in(folder, "check", "--names", "--format=gcc", "--baseline", "baseline.json");
    assertThat(messages(run)).containsExactly("'con' is reserved by Windows for the device CON");
  }

  private void create(String... names) throws IOException {
    for (String name : names) {
      Path file = folder.resolve(FileNames.path(name));
      Files.createDirectories(file.getParent());
      Files.createFile(file);
    }
  }

  private static List<String> messages(Run run) {
    return run.out()
        .lines()
        .map(line -> line.replaceAll(".*:1:1: warning: The name | \\[nonportable-filename]$", ""))
        .toList();
  }
}
