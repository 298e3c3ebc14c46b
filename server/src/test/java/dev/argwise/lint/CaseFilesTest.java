package dev.argwise.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.argwise.Tree;
import dev.argwise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each case is written to a repository of its own, and checked as a user would. */
class CaseFilesTest {
  @TempDir Path folder;

  private record Found(String path, int line, String rule, String level, String message) {
    boolean fits(String mark) {
      if (mark.equals("quiet")) {
        return level.equals("info");
      }
      String[] rulesAndFloor = mark.split("@", 2);
      List<String> alternatives = List.of(rulesAndFloor[0].split("\\|", -1));
      return (alternatives.contains(rule) || alternatives.contains(rule + ":" + level))
          && (rulesAndFloor.length == 1 || rulesAndFloor[1].equals("info") == level.equals("info"));
    }
  }

  @TestFactory
  Stream<DynamicTest> eachCaseGetsItsMarkedFindingsAndFixes() throws IOException {
    return Cases.withRepositories().stream()
        .map(each -> dynamicTest(each.name(), () -> check(each)));
  }

  private void check(Cases.Case each) throws IOException {
    Tree tree = new Tree(Files.createTempDirectory(folder, "case"));
    Files.createDirectory(tree.path(".git"));
    for (Cases.Marked file : each.files()) {
      tree.write(file.path(), file.text());
    }
    List<Found> found = findings(tree, each.flags());
    List<String> differences = new ArrayList<>();
    for (Cases.Marked file : each.files()) {
      file.marks()
          .forEach(
              (line, marks) -> {
                for (String mark : marks) {
                  if (!found.removeIf(
                          one ->
                              one.path().equals(file.path())
                                  && one.line() == line
                                  && one.fits(mark))
                      && !mark.equals("quiet")) {
                    differences.add(file.path() + ":" + line + " lacks " + mark);
                  }
                }
              });
    }
    found.forEach(one -> differences.add("unexpected " + one));
    assertThat(differences).as(each.name()).isEmpty();

    run(tree, each.flags().stream(), "--fix");
    for (Cases.Marked file : each.files()) {
      if (file.fixed().isPresent()) {
        assertThat(tree.read(file.path())).as(each.name()).isEqualTo(file.fixed().get());
      }
    }
  }

  private static List<Found> findings(Tree tree, List<String> flags) {
    Run run =
        run(tree, flags.stream().filter(flag -> !flag.equals("--unsafe-fixes")), "--format=json");
    List<Found> found = new ArrayList<>();
    for (JsonElement element :
        JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray("findings")) {
      JsonObject finding = element.getAsJsonObject();
      found.add(
          new Found(
              Path.of(finding.get("path").getAsString()).normalize().toString(),
              finding.get("line").getAsInt(),
              finding.get("rule").getAsString(),
              finding.get("severity").getAsString(),
              finding.get("message").getAsString()));
    }
    return found;
  }

  private static Run run(Tree tree, Stream<String> flags, String flag) {
    Run run =
        Run.check(tree.root(), Stream.concat(flags, Stream.of(flag, ".")).toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isLessThan(2);
    return run;
  }
}
