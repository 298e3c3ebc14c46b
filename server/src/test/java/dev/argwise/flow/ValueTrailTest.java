package dev.argwise.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Catalog;
import dev.argwise.flow.source.SourcedFiles;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.text.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValueTrailTest {
  private final Map<String, String> disk = new HashMap<>();
  private final List<String> reads = new ArrayList<>();

  @Test
  void trailLeadsFromTheUseToTheOrigin() {
    Finding finding =
        only("wipe() {\n  rm \"$1\"\n}\nfor f in *; do\n  copy=$f.bak\n  wipe \"$copy\"\ndone\n");
    assertThat(finding.message())
        .isEqualTo("\"$1\" comes from the glob and can start with -, which rm reads as an option");
    assertThat(finding.related())
        .extracting(Finding.Related::message)
        .containsExactly(
            "$1 of wipe comes from copy on line 6",
            "copy comes from f on line 5",
            "f comes from the glob on line 4");
  }

  @Test
  void messageNamesWhatAnInjectedOptionCanDo() {
    assertThat(only("tar -cf a.tar \"$1\"").message()).contains("run a command");
    assertThat(only("sort \"$1\"").message()).contains("write to any file");
  }

  @Test
  void valuesComeOutOfFilesSourcedInEachUsualWay() {
    disk.put("/project/bin/lib.sh", "target=$1\n");
    for (String line :
        List.of(
            ". ./lib.sh",
            ". bin/lib.sh",
            "source /project/bin/lib.sh",
            ". \"$(dirname \"$0\")/lib.sh\"",
            ". \"${0%/*}/../bin/lib.sh\"",
            "here=$(cd -- \"$(dirname -- \"${BASH_SOURCE[0]}\")\" >/dev/null && pwd -P)\n"
                + ". \"$here/lib.sh\"",
            "self=$(readlink -f \"$0\"); dir=${LIB:-$(dirname \"$self\")}; . \"$dir\"/lib.sh")) {
      Finding finding = only(line + "\nrm \"$target\"\n");
      assertThat(finding.related().get(0).source().name())
          .as(line)
          .isEqualTo("/project/bin/lib.sh");
    }
  }

  @Test
  void sourcedFunctionIsReportedWhereTheScriptHandsItTheValue() {
    disk.put("/project/bin/lib.sh", "wipe() {\n  rm -rf \"$1\"\n}\n");
    String script = ". ./lib.sh\nwipe ./build\nwipe \"$2\"\n";
    Finding finding = only(script);
    assertThat(finding.span().start()).isEqualTo(script.indexOf("\"$2\""));
    assertThat(finding.related().get(0).message()).isEqualTo("rm gets \"$1\" on line 2");
    assertThat(finding.fixes()).isEmpty();
  }

  @Test
  void sourcedFunctionGuardsAndHidesUtilities() {
    disk.put(
        "/project/bin/lib.sh", "check() { case $1 in -*) exit 2;; esac; }\ninstall() { :; }\n");
    assertThat(lint(". ./lib.sh\ncheck \"$1\"\nrm \"$1\"\ninstall \"$2\" -y\n")).isEmpty();
  }

  @Test
  void filesThatSourceEachOtherAreReadOnce() {
    disk.put("/project/bin/a.sh", ". ./b.sh\n. ./main.sh\n");
    disk.put("/project/bin/b.sh", ". ./a.sh\nf=$1\n");
    assertThat(lint(". ./a.sh\n. ./b.sh\n. ./a.sh\nrm \"$f\"\n")).hasSize(1);
    assertThat(reads).containsExactly("/project/bin/a.sh", "/project/bin/b.sh");
  }

  @Test
  void installedFilesAreNotRead() {
    disk.put("/etc/default/app", "f=$1\n");
    assertThat(lint(". /etc/default/app\nrm \"$f\"\n")).isEmpty();
    assertThat(reads).isEmpty();
  }

  @Test
  void valueSurvivesLongChainsOfAssignmentsBranchesAndCalls() {
    int length = 5000;
    Finding assigned = only("v0=$1\n" + lines(length, "v%2$d=$v%1$d") + "rm \"$v5000\"");
    assertThat(assigned.related()).hasSizeLessThan(10);
    assertThat(assigned.related().get(assigned.related().size() - 1).message())
        .isEqualTo("v0 comes from the script's arguments on line 1");
    only("v=$1\n" + lines(length, "if x%d; then v=./%d; fi") + "rm \"$v\"");
    only(lines(length, "f%d() { f%d \"$1\"; }") + "f5000() { rm \"$1\"; }\nf0 \"$1\"");
    only(lines(length, "f%d() { f%d \"$1\"; }") + "f5000() { echo \"$1\"; }\nrm \"$(f0 \"$1\")\"");
    only(lines(60, "f%1$d() { f%2$d \"$1\"; f%2$d \"$1\"; }") + "f60() { rm \"$1\"; }\nf0 \"$1\"");
  }

  private static String lines(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i, i + 1) + "\n")
        .collect(Collectors.joining());
  }

  private Finding only(String script) {
    List<Finding> findings = lint(script);
    assertThat(findings)
        .extracting(Finding::rule)
        .as(script.substring(0, Math.min(80, script.length())))
        .containsExactly(RuleId.UNGUARDED_EXPANSION);
    return findings.get(0);
  }

  private List<Finding> lint(String script) {
    SourcedFiles files =
        path ->
            Optional.ofNullable(disk.get(path.toString()))
                .map(
                    text -> {
                      reads.add(path.toString());
                      return new Source(path.toString(), Optional.of(path), text, false);
                    });
    Source source =
        new Source("main.sh", Optional.of(Path.of("/project/bin/main.sh")), script, false);
    return ((Outcome.Checked) new Linter(new Catalog(), files).lint(source, Settings.defaults()))
        .findings();
  }
}
