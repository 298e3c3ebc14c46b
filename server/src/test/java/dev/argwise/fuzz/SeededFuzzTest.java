package dev.argwise.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.lint.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs the targets of bench/fuzz on inputs that are the same in every run. */
class SeededFuzzTest {
  private static final Pattern ESCAPE = Pattern.compile("\\\\x(..)");
  private static final int MUTANT_LENGTH = 400;

  @Test
  void theParserSurvivesMutatedScripts() throws IOException {
    checkAll(mutants(1, 10_000), ParserTarget::check);
  }

  @Test
  void theAnalysisSurvivesMutatedScripts() throws IOException {
    checkAll(mutants(2, 3_000), AnalysisTarget::check);
  }

  @Test
  void theSmallLanguagesSurviveMutatedPrograms() throws IOException {
    Random random = new Random(4);
    List<String> programs = new ArrayList<>();
    List<String> seeds = Files.readAllLines(Path.of("test-fixtures/catalog/one-liners.txt"));
    String signs = "\\/[](){}^$*+?|,;:!\"#~=%&-.\n\0\1 019sxyab";
    while (programs.size() < 30_000) {
      StringBuilder text =
          new StringBuilder(seeds.get(random.nextInt(seeds.size())).replaceAll("^[^']*'|'$", ""));
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(3),
            String.valueOf(signs.charAt(random.nextInt(signs.length()))));
      }
      programs.add(
          text.substring(
              0, random.nextBoolean() ? text.length() : random.nextInt(text.length() + 1)));
    }
    for (String opening : List.of("(", "\\(", "{", "[", "a[", "!", "-")) {
      programs.add(opening.repeat(100_000));
    }
    checkAll(programs, ProgramTarget::check);
  }

  @Test
  void everyKindOfHostSurvivesMutatedFiles() throws IOException {
    List<String> files =
        Cases.withRepositories().stream()
            .flatMap(each -> each.files().stream())
            .filter(file -> !file.path().endsWith(".sh"))
            .map(Cases.Marked::text)
            .toList();
    checkAll(mutants(files, 5, 1_000), HostTarget::check);
  }

  @Test
  void fixesKeepMutatedScriptsSoundAndSettle() throws IOException {
    checkAll(mutants(3, 1_000), FixerTarget::check);
  }

  @Test
  void everyPrefixOfAScriptIsLintedAndFixedAsItIsTyped() throws IOException {
    String script = Files.readString(Path.of("test-fixtures/fuzz/typed.txt"));
    List<String> prefixes = new ArrayList<>();
    for (int length = 0; length <= script.length(); length++) {
      prefixes.add(script.substring(0, length));
    }
    checkAll(prefixes, SeededFuzzTest::checkEveryTarget);
  }

  @Test
  void whatFuzzingOnceFoundStaysFixed() throws IOException {
    try (Stream<String> lines = Files.lines(Path.of("test-fixtures/fuzz/found.dict"))) {
      // Padding leads through every dialect and setting.
      List<String> inputs = new ArrayList<>();
      for (String input : entries(lines)) {
        for (int padding = 0; padding < 12; padding++) {
          inputs.add(" ".repeat(padding) + input);
        }
      }
      checkAll(inputs, SeededFuzzTest::checkEveryTarget);
    }
  }

  private static void checkEveryTarget(String text) {
    ParserTarget.check(text);
    AnalysisTarget.check(text);
    FixerTarget.check(text);
  }

  private static void checkAll(List<String> inputs, Consumer<String> target) {
    assertThat(inputs).isNotEmpty();
    for (String input : inputs) {
      try {
        target.accept(input);
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("On this input:\n" + input + "\n" + failure, failure);
      }
    }
  }

  static List<String> mutants(long seed, int count) throws IOException {
    return mutants(Seeds.scripts(), seed, count);
  }

  private static List<String> mutants(List<String> scripts, long seed, int count)
      throws IOException {
    List<String> tokens;
    try (Stream<String> lines = Files.lines(Path.of("test-fixtures/fuzz/tokens.dict"))) {
      tokens = entries(lines);
    }
    Random random = new Random(seed);
    List<String> mutants = new ArrayList<>();
    while (mutants.size() < count) {
      String script = scripts.get(random.nextInt(scripts.size()));
      int from = script.lastIndexOf('\n', random.nextInt(script.length()) - MUTANT_LENGTH / 2) + 1;
      StringBuilder text =
          new StringBuilder(
              script.substring(from, Math.min(script.length(), from + MUTANT_LENGTH)));
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        int removed = random.nextBoolean() ? 0 : random.nextInt(6);
        text.replace(at, at + removed, tokens.get(random.nextInt(tokens.size())));
      }
      mutants.add(text.toString());
    }
    return mutants;
  }

  private static List<String> entries(Stream<String> dictionary) {
    return dictionary
        .filter(line -> line.startsWith("\""))
        .map(line -> ESCAPE.matcher(line.substring(1, line.length() - 1)))
        .map(line -> line.replaceAll(escape -> character(escape.group(1))))
        .toList();
  }

  private static String character(String hex) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex, 16)));
  }
}
