package dev.argwise.catalog.portability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.argwise.Programs;
import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Utility;
import dev.argwise.catalog.Wildcards;
import dev.argwise.catalog.portability.Quirk.Effect;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.RuleSettings;
import dev.argwise.text.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class QuirksTest {
  private static final Path DATA =
      Path.of("server/src/main/resources/dev/argwise/catalog/portability");
  private static final Catalog CATALOG = new Catalog();
  private static final Linter LINTER = new Linter(CATALOG, file -> Optional.empty());

  static List<String> utilities() throws IOException {
    try (Stream<Path> files = Files.list(DATA)) {
      return files.map(file -> file.getFileName().toString().replace(".txt", "")).sorted().toList();
    }
  }

  static List<Arguments> examples() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    for (String name : utilities()) {
      for (Quirk quirk : new Quirks().named(name)) {
        if (quirk.example().orElse("").startsWith(name + " ")) {
          examples.add(Arguments.of(quirk.example().get(), name, quirk));
        }
      }
    }
    return examples;
  }

  @ParameterizedTest
  @MethodSource("utilities")
  void everyQuirkIsAboutCataloguedOptionsAndEveryEffectHasAnExample(String name) {
    Utility utility = CATALOG.find(name).orElseThrow();
    for (Quirk quirk : new Quirks().of(utility)) {
      assertThat(quirk.example().isPresent()).isEqualTo(!quirk.effects().isEmpty());
      Clause first = quirk.clauses().get(0);
      if (first.subject() == Clause.Subject.OPTION) {
        assertThat(first.values())
            .allMatch(
                option ->
                    utility.programs().values().stream()
                        .anyMatch(grammar -> grammar.options().containsKey(option)));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void anExampleIsReportedWithEachPlatformsPhrase(String example, String name, Quirk quirk) {
    for (Map.Entry<Platform, Effect> entry : quirk.effects().entrySet()) {
      Set<Platform> targets = EnumSet.of(entry.getKey());
      if (entry.getValue().kind() == Effect.Kind.DIFFERS) {
        targets.add(Platform.GNU);
      }
      assertThat(messages(example, targets))
          .as("on %s", entry.getKey())
          .anyMatch(message -> message.contains(entry.getValue().phrase()));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void gnuRefusesAnExampleJustWhenTheQuirkSaysSo(
      String example, String name, Quirk quirk, @TempDir Path folder) throws Exception {
    String version = output(Programs.require(name).toString(), "--version");
    assumeTrue(version.contains("GNU") || version.contains("procps"), name + " is not GNU's");
    holdAgainst(Platform.GNU, "", example, quirk, folder);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void busyBoxRefusesAnExampleJustWhenTheQuirkSaysSo(
      String example, String name, Quirk quirk, @TempDir Path folder) throws Exception {
    String busybox = Programs.require("busybox").toString();
    assumeTrue(output(busybox).contains("v1.35."), "the facts are those of BusyBox 1.35");
    if (output(busybox, "--list").lines().anyMatch(name::equals)) {
      holdAgainst(Platform.BUSYBOX, "busybox ", example, quirk, folder);
    }
  }

  /** A refusal must be real, and so must a success where argwise reports nothing. */
  private static void holdAgainst(
      Platform platform, String prefix, String example, Quirk quirk, Path folder) throws Exception {
    Files.writeString(folder.resolve("f"), "a\nb\n");
    Files.createDirectory(folder.resolve("d"));
    String utility = example.substring(0, example.indexOf(' '));
    if (example.contains("packed.gz") || example.contains("<sums.")) {
      String making =
          utility.equals("zcat") ? "gzip <f >packed.gz" : utility + " f >sums." + utility;
      new ProcessBuilder("sh", "-c", making).directory(folder.toFile()).start().waitFor();
    }
    Path log = Files.createTempFile("argwise-quirk", "");
    Process process =
        new ProcessBuilder("sh", "-c", "exec </dev/null; exec " + prefix + example)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    // What goes on running has accepted its arguments.
    int status =
        process.waitFor(example.startsWith("sleep ") ? 1 : 60, TimeUnit.SECONDS)
            ? process.exitValue()
            : 0;
    process.destroyForcibly();
    String output = Files.readString(log, StandardCharsets.ISO_8859_1);
    Files.delete(log);
    Effect effect = quirk.effects().get(platform);
    if (effect != null && effect.kind() == Effect.Kind.REFUSES) {
      assertThat(status).as(output).isNotZero();
    } else if (messages(example, EnumSet.of(platform)).isEmpty()) {
      assertThat(status).as(output).isZero();
    }
  }

  @Test
  void aFaultInTheDataIsNamedWithItsLine() {
    assertThatThrownBy(
            () -> QuirkReader.read("x", "when option -a\nrefuses beos : fails", new Quirks()))
        .hasMessage("portability file x.txt:2: unknown word beos");
  }

  @ParameterizedTest
  @CsvSource({
    "*XXX*[!X], a.XXXX.txt, true",
    "*XXX*[!X], a.XXXX, false",
    "*XXX*[!X], a.XXXX$, false",
    "-*, -$, true",
    "[+-][0-9]*, -12, true",
    "?, $, false"
  })
  void onlyAStarMatchesAnExpansion(String pattern, String text, boolean expected) {
    assertThat(Wildcards.matches(pattern, text.replace('$', Wildcards.UNKNOWN)))
        .isEqualTo(expected);
  }

  private static String output(String... command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    process.getOutputStream().close();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  private static List<String> messages(String command, Set<Platform> targets) {
    Settings settings =
        new Settings(
            RuleSettings.defaults().withTargets(targets),
            EnumSet.of(RuleId.NONPORTABLE_OPTION),
            Map.of());
    Outcome outcome = LINTER.lint(Source.of("a.sh", command), settings);
    return ((Outcome.Checked) outcome).findings().stream().map(Finding::message).toList();
  }
}
