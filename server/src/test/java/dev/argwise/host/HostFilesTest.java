package dev.argwise.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.argwise.Tree;
import dev.argwise.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class HostFilesTest {
  private static final String WORKFLOW = ".github/workflows/ci.yml";
  private static final String JOB =
      "on: push\njobs:\n  build:\n    runs-on: macos-latest\n    steps:\n";

  @TempDir Path root;

  /** Each has the word -rf after an operand, once. */
  static Stream<Arguments> files() {
    return Stream.of(
        Arguments.of(WORKFLOW, JOB + "      - run: rm build -rf # why\n"),
        Arguments.of(WORKFLOW, JOB + "      - run: 'rm ''a.b'' -rf'\n"),
        Arguments.of(WORKFLOW, JOB + "      - run: \"echo \\\"\\u00e9\\\"\\nrm build -rf\"\n"),
        Arguments.of(
            WORKFLOW,
            JOB + "      - run: |\n          echo ${{ github.sha }}\n\n          rm build -rf\n"),
        Arguments.of(
            WORKFLOW, JOB + "      - run: >-\n          echo one &&\n          rm build -rf\n"),
        Arguments.of(WORKFLOW, JOB + "      - run: echo one &&\n          rm build -rf\n"),
        Arguments.of(
            WORKFLOW,
            (JOB + "      - run: |\n          echo one\n          rm build -rf\n")
                .replace("\n", "\r\n")),
        Arguments.of(WORKFLOW, JOB + "      - { name: 😀, run: rm build -rf }\n"),
        Arguments.of(
            ".gitlab-ci.yml",
            "job:\n  image: debian:12\n  script:\n    - echo one\n    - rm build -rf\n"),
        Arguments.of(
            "package.json", "{\"scripts\": {\"a\": \"echo \\\"\\u00e9\\\" && rm build -rf\"}}\n"),
        Arguments.of("Makefile", "OUT = build\nclean:\n\t@echo $$PWD; \\\n\t  rm build -rf\n"),
        Arguments.of("Dockerfile", "FROM debian:12\nRUN echo one \\\n  # why\n  && rm build -rf\n"),
        Arguments.of(
            "a.bats", "@test \"a # b\" {\n  # nothing\n}\n@test 'c' {\n  run rm build -rf\n}\n"),
        Arguments.of(
            "a.sh.j2", "#!/usr/bin/env sh\n{% if x %}\necho {{ y }}; rm build -rf\n{% endif %}\n"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void aFindingIsAtItsWordAndTheFixChangesNothingElse(String name, String text) throws IOException {
    Tree tree = new Tree(root);
    tree.write(name, text);
    String before = text.substring(0, text.indexOf("-rf"));
    String line = before.substring(before.lastIndexOf('\n') + 1);

    assertThat(Run.check(root, "--format=gcc").out().lines())
        .singleElement()
        .asString()
        .startsWith(
            name
                + ":"
                + before.lines().count()
                + ":"
                + (line.codePointCount(0, line.length()) + 1)
                + ": ");
    Run.check(root, "--fix");

    String fixed = tree.read(name);
    assertThat(fixed).isEqualTo(moved(text));
    if (name.endsWith(".yml")) {
      assertThat(yaml(fixed)).isEqualTo(moved(yaml(text)));
    } else if (name.endsWith(".json")) {
      assertThat(JsonParser.parseString(fixed).toString())
          .isEqualTo(moved(JsonParser.parseString(text).toString()));
    }
  }

  @Test
  void makeRunsTheSameCommandsApartFromTheFixes() throws Exception {
    Tree tree = new Tree(root);
    tree.write(
        "Makefile",
        """
        OUT = build
        FILES := $(shell ls . -a)
        define wipe
        rm -f $(1)
        endef
        all: one two
        one:
        \t@$(RM) $(OUT)/x; rm build -r
        \t-for f in *.o; do \\
        \t  rm "$$f"; \\
        \tdone
        two: ; mkdir --parents build
        \ttouch $(OUT)/$@ && $(call wipe,x) && echo $(words $(FILES))
        """);
    String before = tree.run("make", "-n");

    Run.check(root, "--fix");

    assertThat(tree.run("make", "-n"))
        .isEqualTo(
            before
                .replace("build -r", "-r build")
                .replace("rm \"$f\"", "rm -- \"$f\"")
                .replace("--parents", "-p"));
  }

  @Test
  void aFileThatDoesNotParseIsPassedOver() throws IOException {
    Tree tree = new Tree(root);
    tree.write(WORKFLOW, JOB + "      - run: rm build -rf\n  : [\n");
    tree.write("package.json", "{\"scripts\": {\"a\": \"rm build -rf\"");

    Run run = Run.check(root, "--format=gcc");

    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void aliasesThatMultiplyEndInAMessageOrNothing() throws IOException {
    StringBuilder text = new StringBuilder(".l0: &l0 [rm build -rf]\n");
    for (int i = 1; i < 30; i++) {
      text.append(".l%d: &l%d [*l%d, *l%d, *l%d]\n".formatted(i, i, i - 1, i - 1, i - 1));
    }
    new Tree(root)
        .write(".gitlab-ci.yml", text + "job:\n  script: *l29\nloop: &loop\n  script: [*loop]\n");
    new Tree(root).write("package.json", "{\"scripts\": " + "[".repeat(100_000));

    Run run = Run.check(root, "--format=gcc");

    assertThat(run.out().lines().count()).isLessThan(2);
    assertThat(run.err()).doesNotContain("Exception", "Error", "\tat ");
  }

  @Test
  void aSettingTurnsAKindOffAndABaselineHoldsForAnother() throws IOException {
    Tree tree = new Tree(root);
    tree.write("Makefile", "clean:\n\trm build -rf\n");
    tree.write("package.json", "{\"scripts\": {\"a\": \"rm build -rf\"}}");
    tree.write("argwise.toml", "skip-kinds = [\"makefile\"]\n");

    assertThat(Run.check(root, "--format=gcc").out())
        .startsWith("package.json:")
        .doesNotContain("Makefile");
    Run.check(root, "--write-baseline", "baseline.json");
    assertThat(Run.check(root, "--format=gcc", "--baseline", "baseline.json").out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {".env", ".cshrc", "zshrc", "compose.yml", "tsconfig.json"})
  void aNamedFileThatIsNotShellIsSkippedWithAMessage(String name) throws IOException {
    new Tree(root).write(name, "rm build -rf (\n");

    Run run = Run.check(root, "--format=gcc", name);

    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(name, "skipped");
    assertThat(run.status()).isZero();
  }

  private static String moved(String text) {
    return text.replaceFirst("rm (build|'+a.b'+) -rf", "rm -rf $1");
  }

  private static String yaml(String text) {
    return String.valueOf(new Load(LoadSettings.builder().build()).loadFromString(text));
  }
}
