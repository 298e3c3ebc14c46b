package dev.argwise.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Catalog;
import dev.argwise.rules.Finding;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** What holds of the fixes for any script, on commands that have several faults at once. */
class FixPropertiesTest {
  private static final Linter LINTER = new Linter(new Catalog(), file -> Optional.empty());
  private static final Fixer FIXER = new Fixer(LINTER);

  @Property(seed = "1", tries = 400)
  void aFixedScriptParses(@ForAll("scripts") String script, @ForAll boolean unsafe) {
    assertThat(lint(script).facts().script().problems()).isEmpty();
    // One fix at a time as well, since the fixer leaves out those that damage a script.
    for (Fix fix : fixes(script)) {
      String fixed = Edit.apply(script, fix.edits());
      assertThat(lint(fixed).facts().script().problems()).as(fixed).isEmpty();
    }
    assertThat(lint(fix(script, unsafe)).facts().script().problems()).isEmpty();
  }

  @Property(seed = "2", tries = 400)
  @StatisticsReport(onFailureOnly = true)
  void fixingTwiceChangesNothingMore(@ForAll("scripts") String script, @ForAll boolean unsafe) {
    String once = fix(script, unsafe);
    Statistics.collect(!once.equals(script));
    Statistics.coverage(changed -> changed.check(true).percentage(share -> share > 50));

    assertThat(fix(once, unsafe)).isEqualTo(once);
  }

  @Property(seed = "3", tries = 300)
  void overlappingFixesComposeWhicheverComesFirst(@ForAll("scripts") String script) {
    for (Fix first : fixes(script)) {
      if (first.safe()) {
        String fixed = fix(Edit.apply(script, first.edits()), false);

        assertThat(fixes(fixed)).as(fixed).noneMatch(Fix::safe);
        assertThat(operands(fixed)).as(fixed).isEqualTo(operands(script));
      }
    }
  }

  @Property(seed = "4", tries = 300)
  void theEditsOfAllRoundsGiveTheFixedText(
      @ForAll("scripts") String script, @ForAll boolean unsafe) {
    Fixer.Result result = FIXER.fix(Source.of("test.sh", script), Settings.defaults(), unsafe);

    assertThat(Edit.apply(script, result.edits())).isEqualTo(result.source().text());
  }

  @Property(seed = "5", tries = 200)
  void independentCommandsAreFixedIndependently(
      @ForAll("scripts") String one, @ForAll("scripts") String other) {
    assertThat(fix(one + other, false)).isEqualTo(fix(one, false) + fix(other, false));
  }

  @Provide
  Arbitrary<String> scripts() {
    Arbitrary<String> names =
        Arbitraries.of(
            "rm",
            "cat",
            "ls -l",
            "cp",
            "sort",
            "grep -q pat",
            "chmod 600",
            "head -5",
            "tail",
            "mkdir --parents",
            "tar -cf out.tar",
            "sed -n p",
            "git add",
            "find",
            "realpath",
            "wc");
    Arbitrary<String> words =
        Arbitraries.of(
            "a.txt",
            "dir/b.txt",
            "\"$1\"",
            "\"$2\".txt",
            "*.txt",
            "./*.txt",
            "-_old.txt",
            "'-x y.txt'",
            "+2.txt",
            "-v",
            "-r",
            "-o out",
            "--",
            "-",
            "2>/dev/null",
            "\\\n",
            "\"$(basename \"$1\" -s)\"",
            "$(cat c.txt -n)");
    Arbitrary<String> contexts =
        Arbitraries.of(
            "%",
            "% # note",
            "sudo -u app %",
            "env A=1 nice %",
            "x=$(%)",
            "if %; then :; fi",
            "% | cat",
            "true && % &",
            "case $x in a) % ;; esac",
            "cat <<END\n$(%)\nEND",
            "% <<END\ntext\nEND",
            "find . -exec % \\;");
    Arbitrary<String> lines =
        Combinators.combine(names, words.list().ofMinSize(1).ofMaxSize(4), contexts)
            .as(
                (name, arguments, context) ->
                    context.replace("%", name + " " + String.join(" ", arguments) + " ") + "\n");
    return lines.list().ofMinSize(1).ofMaxSize(3).map(list -> String.join("", list));
  }

  /** The names in a script, in order. No safe fix may lose, repeat or reorder them. */
  private static List<String> operands(String script) {
    return Arrays.stream(script.replace("./", "").split("[\\s()]+"))
        .filter(word -> word.contains(".txt") && !word.equals("c.txt"))
        .toList();
  }

  private static List<Fix> fixes(String script) {
    return lint(script).findings().stream().map(Finding::fixes).flatMap(List::stream).toList();
  }

  private static Outcome.Checked lint(String script) {
    return (Outcome.Checked) LINTER.lint(Source.of("test.sh", script), Settings.defaults());
  }

  private static String fix(String script, boolean unsafe) {
    return FIXER.fix(Source.of("test.sh", script), Settings.defaults(), unsafe).source().text();
  }
}
