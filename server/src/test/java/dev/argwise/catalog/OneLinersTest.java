package dev.argwise.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Programs;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.RuleSettings;
import dev.argwise.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds programs.txt against the implementations that can run here. */
class OneLinersTest {
  private static final String INPUT = "printf 'ab  cd 12\\na+b (x) aab\\n' | ";
  private final Linter linter = new Linter(new Catalog(), file -> Optional.empty());

  /** The awk of macOS and FreeBSD is the one that Debian calls original-awk. */
  @ParameterizedTest
  @CsvSource({"busybox, BUSYBOX, ''", "original-awk, MACOS, ''", "mawk, GNU, mawk"})
  void aCommandIsReportedJustWhereItsOutputDiffers(
      String program, Platform platform, String variant, @TempDir Path folder) throws IOException {
    Scratch scratch = new Scratch(folder);
    scratch.assumeGnu();
    Programs.require("gawk");
    Programs.require(program);
    List<String> commands =
        Files.readAllLines(Path.of("test-fixtures/catalog/one-liners.txt")).stream()
            .filter(line -> line.matches(program.equals("busybox") ? "[a-z].*" : "awk .*"))
            .toList();
    List<String> gnu =
        scratch.outputs(
            List.of("sh"),
            commands.stream()
                .map(command -> INPUT + command.replaceFirst("^awk", "gawk"))
                .toList());
    List<String> other =
        scratch.outputs(
            List.of("sh"),
            commands.stream()
                .map(
                    command ->
                        INPUT
                            + (program.equals("busybox")
                                ? "busybox " + command
                                : command.replaceFirst("^awk", program)))
                .toList());

    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < commands.size(); i++) {
      // Debian builds BusyBox without the powers that Alpine has.
      if (!other.get(i).contains("not compiled in")
          && isReported(commands.get(i), platform, variant) == gnu.get(i).equals(other.get(i))) {
        wrong.add(commands.get(i) + " gives " + other.get(i) + " and GNU " + gnu.get(i));
      }
    }
    assertThat(commands).hasSizeGreaterThan(10);
    assertThat(wrong).isEmpty();
  }

  @Test
  void bsdtarHasTheLongOptionsThatAreListedForFreeBsd(@TempDir Path folder) {
    Programs.require("bsdtar");
    Grammar tar = new Catalog().find("tar").orElseThrow().programs().get(Platform.FREEBSD);
    Probes probes =
        new Probes(command -> Versions.mayLack("freebsd", "tar", command.split(" ", -1)[1]));
    for (String option : tar.options().keySet()) {
      if (option.startsWith("--")) {
        probes.add(
            "bsdtar " + option + " 1 --version",
            "it exists",
            output -> !output.contains("Option " + option + " is not supported"));
      }
    }
    for (String option :
        List.of("--transform", "--sort", "--wildcards", "--delete", "--remove-files")) {
      probes.add(
          "bsdtar " + option + " 1 --version",
          "it is there just if listed",
          output -> output.contains("is not supported") != tar.options().containsKey(option));
    }
    probes.check(new Scratch(folder), List.of("sh"), 50);
  }

  /** A twin that is guessed puts an option's role on another option. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "wget", "curl", "rsync", "make", "xz", "tar", "grep", "sed", "cp", "sort", "ls", "diff"
      })
  void twinsAreThoseThatTheHelpPairs(String name, @TempDir Path folder) {
    Scratch scratch = new Scratch(folder);
    scratch.assumeGnu();
    Programs.require(name);
    String help =
        scratch
            .outputs(
                List.of("sh"), List.of(name + (name.equals("curl") ? " --help all" : " --help")))
            .get(0);
    Map<String, Option> options =
        new Catalog().find(name).orElseThrow().programs().get(Platform.GNU).options();
    Map<String, String> paired = new TreeMap<>();
    Matcher pair =
        Pattern.compile(
                "(?m)^ *(?:(-\\w)(?: [A-Z]+)?, +(--[-\\w]+)|(--[-\\w]+)(?:=\\w+)?, (-\\w) )")
            .matcher(help);
    while (pair.find()) {
      paired.put(
          pair.group(pair.group(1) == null ? 3 : 2), pair.group(pair.group(1) == null ? 4 : 1));
    }

    assertThat(paired).hasSizeGreaterThan(3);
    paired.forEach(
        (longName, letter) -> {
          Option option = options.get(longName);
          if (option != null && !option.canonical().equals(longName)) {
            assertThat(option.canonical()).as(longName).isEqualTo(letter);
          }
        });
    // wget's help lists every twin, so an option that it gives no letter has none.
    for (Option option : name.equals("wget") ? options.values() : List.<Option>of()) {
      if (help.contains("       " + option.name() + "=")) {
        assertThat(option.canonical()).isEqualTo(option.name());
      }
    }
  }

  private boolean isReported(String command, Platform platform, String variant) {
    Settings settings =
        new Settings(
            RuleSettings.defaults().withTargets(EnumSet.of(Platform.GNU, platform)),
            EnumSet.of(RuleId.NONPORTABLE_PROGRAM),
            Map.of());
    return ((Outcome.Checked) linter.lint(Source.of("a.sh", command), settings))
        .findings().stream()
            .anyMatch(
                finding ->
                    variant.isEmpty()
                        ? finding.grounds().platforms().contains(platform)
                        : finding.grounds().variants().contains(variant));
  }
}
