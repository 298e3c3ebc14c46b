package dev.argwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Tree;
import dev.argwise.cli.Output.Device;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MainTest {
  @TempDir Path root;

  @Test
  void theVersionIsTheBuilds() throws Exception {
    assertThat(Run.in(root, "--version").out()).isEqualTo("argwise " + Main.VERSION + "\n");
    assertThat(Files.readString(Path.of("pom.xml"))).contains("<version>" + Main.VERSION + "<");
  }

  @Test
  void withoutACommandTheHelpIsAnError() {
    Run run = Run.in(root);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).isEqualTo(Run.in(root, "--help").out()).contains("  check ");
  }

  @ParameterizedTest
  @EnumSource
  void helpNamesEveryFlagAndFitsATerminal(Subcommands command) {
    Run run = Run.in(root, command.id(), "--help");

    assertThat(run.status()).isZero();
    assertThat(run.out()).isEqualTo(Run.in(root, "help", command.id()).out());
    assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
    for (Flag flag : command.create().usage().flags()) {
      assertThat(run.out()).contains(flag.names());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          chekc                         | unknown command 'chekc'; did you mean 'check'?
          a.sh                          | did you mean 'argwise check a.sh'?
          check --fxi                   | unknown option '--fxi'; did you mean '--fix'?
          check -strict                 | did you mean '--strict'?
          check -n.sh                   | an operand that starts with - goes after --
          check --fix=yes               | --fix takes no argument
          check --format                | --format needs an argument: text, json
          check --baseline --fix        | --baseline needs an argument
          check --format=jsno           | unknown format 'jsno'; did you mean 'json'?
          check --fail-on warn          | did you mean 'warning'?
          check --target gnu,solaris    | unknown target 'solaris'; expected one of gnu, macos
          check --target=               | name at least one target
          check --ignore dash-operands  | did you mean 'dash-operand'?
          check --select=,              | at least one rule
          check --strict --no-strict    | cannot be used with
          check - a.sh                  | standard input (-) cannot be checked together
          check --stdin-filename a b.sh | is for standard input
          check --config none.toml      | none.toml: No such file or directory
          completion tcsh               | unknown shell 'tcsh'
          """)
  void aBadCommandLineIsExplained(String line, String message) {
    Run run = Run.in(root, line.split(" ", -1));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("argwise: ").contains(message);
  }

  @Test
  void optionsMayFollowOperandsUntilTheDelimiter() throws Exception {
    Flag list = Flag.list("--list", "A,...", List.of(), "");
    Flag letter = Flag.of("-p", "");
    Flag valued = Flag.valued("--out", "FILE", "").or("-o");
    List<Flag> flags = List.of(list, letter, valued);
    List<String> words =
        List.of("a", "--list=x, y", "-", "--list", "z", "-pofile", "--", "-p", "--");

    Arguments permuted = new Arguments(new Usage("X...", "", flags), words);
    Arguments posix = new Arguments(new Usage("X...", "", flags, List.of(), true), words);

    assertThat(permuted.operands()).containsExactly("a", "-", "-p", "--");
    assertThat(permuted.values(list)).containsExactly("x", "y", "z");
    assertThat(permuted.has(letter)).isTrue();
    assertThat(permuted.value(valued)).contains("file");
    assertThat(posix.operands()).isEqualTo(words);
  }

  @Test
  void aClosedPipeIsQuietAndKeepsTheStatus() throws Exception {
    new Tree(root).write("a.sh", "rm *\n".repeat(1000));
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    assertThat(checkWithFailingOutput("Broken pipe", err)).isEqualTo(1);
    assertThat(err.toString(UTF_8)).isEmpty();
  }

  @Test
  void aReportThatCannotBeWrittenIsAnError() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    assertThat(checkWithFailingOutput("No space left on device", err)).isEqualTo(2);
    assertThat(err.toString(UTF_8))
        .endsWith("argwise: cannot write to standard output: No space left on device\n");
  }

  private int checkWithFailingOutput(String reason, OutputStream err) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            throw new IOException(reason);
          }
        };
    Output out = new Output(failing, Device.OTHER);
    return Main.run(
        List.of("check"),
        new Context(
            InputStream.nullInputStream(), out, new Output(err, Device.OTHER), Map.of(), root));
  }
}
