package dev.argwise.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Programs;
import dev.argwise.lint.Fixer;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Settings;
import dev.argwise.text.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs generated scripts, whose words come through variables, arrays and functions, before and
 * after the safe fixes.
 */
class GeneratedScriptsTest {
  private static final int SCRIPTS = 250;
  private static final String FILES =
      "printf 'b 1\\na 2\\n' >a.txt; printf 'c 3\\n' >b.txt; set -- a.txt b.txt\n";

  /** Each with the options that change what it prints. */
  private static final List<List<String>> UTILITIES =
      List.of(
          List.of("sort", "-r", "-k2", "--reverse"),
          List.of("cat", "-n", "-E"),
          List.of("head", "-1", "-qn1", "--lines=1"),
          List.of("tail", "-1", "+2", "-c3"),
          List.of("wc", "-l", "-c"),
          List.of("grep a", "-c", "-v", "-n"),
          List.of("ls", "-r", "-F"),
          List.of("sed 's/\\s\\+/_/'", "-n", "-E"),
          List.of("cut -c1-2", "--complement"));

  private static final List<String> NAMES =
      List.of("a.txt", "\"$1\"", "\"$2\"", "*.txt", "\"$@\"", "\"${1%.txt}.txt\"");

  /**
   * Ways to hand on a word W: what comes before the command, then what stands in it. N is a new
   * name.
   */
  private static final List<List<String>> CARRIERS =
      List.of(
          List.of("", "W"),
          List.of("", "W"),
          List.of("N=W", "\"$N\""),
          List.of("N=W", "$N"),
          List.of("N=(W)", "\"${N[@]}\""),
          List.of("N=(); N+=(W)", "${N[*]}"),
          List.of("N=(W)", "\"${N[0]}\""),
          List.of("N() { printf '%s\\n' W; }", "$(N)"),
          List.of("for N in W; do :; done", "\"$N\""),
          List.of("read -r N <<<W", "\"$N\""),
          List.of("N=b.txt; if [ -f a.txt ]; then N=W; fi", "\"$N\""),
          List.of("set_N() { N=W; }; N=b.txt; set_N", "\"$N\""),
          List.of("N=", "${N:-W}"),
          List.of("N=W; name_N=N", "\"${!name_N}\""),
          List.of("eval 'N=W'", "\"$N\""));

  /** Ways to run a utility U with words A. */
  private static final List<String> CALLS =
      List.of(
          "U A",
          "U A",
          "run() { U \"$@\"; }; run A",
          "run() { \"$@\"; }; run U A",
          "run() { local first=$1; shift; U \"$first\" \"$@\"; }; run A",
          "words=(A); U \"${words[@]}\"",
          "env U A",
          "out=$(U A) && echo \"$out\"");

  @Test
  void safeFixesChangeNothingInAScriptThatWorks(@TempDir Path folder) {
    Scratch scratch = new Scratch(folder);
    scratch.assumeGnu();
    Fixer fixer = new Fixer(new Linter(new Catalog(), file -> Optional.empty()));
    Random random = new Random(13);
    List<String> scripts = new ArrayList<>();
    while (scripts.size() < 2 * SCRIPTS) {
      String script = script(random);
      String fixed =
          fixer.fix(Source.of("test.bash", script), Settings.defaults(), false).source().text();
      if (!fixed.equals(script)) {
        scripts.addAll(List.of(script, fixed));
      }
    }

    List<String> outputs =
        scratch.outputs(
            List.of(Programs.require("bash").toString()),
            scripts.stream().map(script -> FILES + script + "echo status $?").toList());

    int working = 0;
    for (int i = 0; i < scripts.size(); i += 2) {
      if (outputs.get(i).endsWith("status 0\n")) {
        working++;
        assertThat(outputs.get(i + 1))
            .as("%s became%n%s", scripts.get(i), scripts.get(i + 1))
            .isEqualTo(outputs.get(i));
      }
    }
    assertThat(working).isGreaterThan(SCRIPTS / 2);
  }

  private static String script(Random random) {
    List<String> utility = any(UTILITIES, random);
    StringBuilder before = new StringBuilder();
    List<String> words = new ArrayList<>();
    for (int i = 0, count = 1 + random.nextInt(3); i < count; i++) {
      String word =
          random.nextInt(3) == 0
              ? any(utility.subList(1, utility.size()), random)
              : any(NAMES, random);
      List<String> carrier = any(CARRIERS, random);
      before.append(carrier.get(0).replace("N", "v" + i).replace("W", word)).append('\n');
      words.add(carrier.get(1).replace("N", "v" + i).replace("W", word));
    }
    return before
        + any(CALLS, random).replace("A", String.join(" ", words)).replace("U", utility.get(0))
        + "\n";
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
