package dev.argwise.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The scripts in the fixtures, from which fuzzing starts. */
public final class Seeds {
  private Seeds() {}

  /** Writes each script to a file in the given folder. */
  public static void main(String[] args) throws IOException {
    List<String> scripts = scripts();
    for (int i = 0; i < scripts.size(); i++) {
      Files.writeString(Path.of(args[0], "seed-" + i), scripts.get(i));
    }
  }

  static List<String> scripts() throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> cases = Files.list(Path.of("test-fixtures/cases"))) {
      cases.filter(file -> file.toString().endsWith(".txt")).sorted().forEach(files::add);
    }
    files.add(Path.of("test-fixtures/syntax/trees.txt"));
    List<String> scripts = new ArrayList<>();
    for (Path file : files) {
      String text = Files.readString(file).replaceAll(" +#:.*", "");
      scripts.addAll(List.of(text.split("(?m)^(==|=>|---?) .*\n", -1)));
    }
    scripts.removeIf(String::isBlank);
    return scripts;
  }
}
