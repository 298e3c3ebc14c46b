package dev.argwise.rules.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Programs;
import dev.argwise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenamingTest {
  private static final List<String> NAMES =
      List.of("my notes", "a:b", "what?", "con.txt", "draft.", "x y z.log", "a&b", "n (1)");
  private static final List<String> READERS =
      List.of(
          "cat %s",
          "cat <%s",
          "[ -f %s ] && echo found",
          "[[ -s %s ]] && echo filled",
          "show %s",
          "for each in %s; do cat \"$each\"; done",
          "v=%s; cat \"$v\"",
          "cp %s copy; cat copy",
          "dd if=%s 2>/dev/null");

  @TempDir Path folder;

  @Test
  void aRenamedScriptStillFindsItsFiles() throws Exception {
    String bash = Programs.require("bash").toString();
    Random random = new Random(5);
    for (int round = 0; round < 32; round++) {
      String script = script(NAMES.get(round % NAMES.size()), random);
      Path before = write("before" + round, script);
      Path after = write("after" + round, script);
      Run fix =
          Run.in(
              after.getParent(),
              "check",
              "--select=nonportable-filename",
              "--unsafe-fixes",
              "--fail-on=info",
              "a.sh");
      String both = script + Files.readString(after);
      assertThat(fix.status()).as(both).isZero();
      assertThat(output(bash, after)).as(both).startsWith("data").isEqualTo(output(bash, before));
      assertThat(after.getParent().toFile().list()).as(both).allMatch(n -> n.matches("[\\w.]*\\w"));
    }
  }

  private static String script(String name, Random random) {
    int cut = 1 + random.nextInt(name.length() - 1);
    String head = name.substring(0, cut);
    String tail = name.substring(cut);
    List<String> spellings =
        List.of(
            "'" + name + "'",
            "\"./" + name + "\"",
            "$'" + name + "'",
            name.replaceAll("[^\\w.]", "\\\\$0"),
            "\"$whole\"",
            "\"${head}" + tail + "\"",
            "'" + head + "'\"$tail\"");
    StringBuilder script = new StringBuilder("#!/usr/bin/env bash\nshow() { cat \"$1\"; }\n");
    script.append("whole='%s' head='%s' tail='%s'\n".formatted(name, head, tail));
    script.append("echo data >").append(pick(spellings, random)).append('\n');
    script.append("cat ").append(pick(spellings, random)).append('\n');
    for (int i = 0; i < 4; i++) {
      script.append(pick(READERS, random).replace("%s", pick(spellings, random))).append('\n');
    }
    return script.toString();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Path write(String directory, String script) throws IOException {
    return Files.writeString(
        Files.createDirectory(folder.resolve(directory)).resolve("a.sh"), script);
  }

  private static String output(String bash, Path script) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(bash, "a.sh").redirectErrorStream(true);
    Process process = builder.directory(script.getParent().toFile()).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
