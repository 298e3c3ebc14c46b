package dev.argwise.invocation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.syntax.Items;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CommandLineTest {
  private final CommandReader reader = new CommandReader(new Catalog());

  @Test
  void platformsDisagreeAboutAnOptionAfterAnOperand() {
    assertThat(on(Platform.GNU, "sort in -o out"))
        .isEqualTo("OPERAND:FILE OPTION OPTION_ARGUMENT:CREATED");
    assertThat(on(Platform.POSIX, "sort in -o out"))
        .isEqualTo("OPERAND:FILE OPERAND:FILE OPERAND:FILE");
  }

  @Test
  void optionsSelectTheSynopsis() {
    assertThat(on(Platform.GNU, "grep a b")).isEqualTo("OPERAND:PATTERN OPERAND:FILE");
    assertThat(on(Platform.GNU, "grep --regex=a b")).isEqualTo("OPTION OPERAND:FILE");
    assertThat(on(Platform.GNU, "cp a b c")).isEqualTo("OPERAND:FILE OPERAND:FILE OPERAND:CREATED");
  }

  @Test
  void lettersOfABundleTakeTheFollowingWordsInOrder() {
    assertThat(on(Platform.GNU, "tar cbf 20 a.tar src"))
        .isEqualTo("OPTION OPTION_ARGUMENT OPTION_ARGUMENT:FILE OPERAND:FILE");
  }

  @Test
  void authorsPlatformIsInferredFromTheWords() {
    assertThat(line("date -v-1d").intended(Set.of(Platform.GNU)).orElseThrow().platform())
        .isEqualTo(Platform.MACOS);
    assertThat(line("stat -f %z a").intended(Set.of(Platform.GNU)).orElseThrow().platform())
        .isEqualTo(Platform.MACOS);
    assertThat(line("stat -f a").intended(Set.of(Platform.GNU)).orElseThrow().platform())
        .isEqualTo(Platform.GNU);
  }

  @Test
  void wrappersGiveTheCommandsThatTheyRun() {
    assertThat(commands("env -i A=1 rm -f a")).containsExactly("rm -f a");
    assertThat(commands("find . -exec echo + {} + -o -ok rm {} ; -print"))
        .containsExactly("echo + {}", "rm {}");
  }

  private List<String> commands(String command) {
    return line(command).readOn(Platform.GNU, false).orElseThrow().commands().stream()
        .map(words -> words.stream().map(Argument::text).collect(Collectors.joining(" ")))
        .toList();
  }

  private String on(Platform platform, String command) {
    return line(command).readOn(platform, false).orElseThrow().tokens().stream()
        .map(token -> token.kind() + (token.role() == Role.OTHER ? "" : ":" + token.role()))
        .collect(Collectors.joining(" "));
  }

  private CommandLine line(String command) {
    return reader
        .lookUp(
            Items.copyOf(Arrays.stream(command.split(" ", -1)).map(Argument::of).toList()),
            Optional.empty(),
            false)
        .orElseThrow();
  }
}
