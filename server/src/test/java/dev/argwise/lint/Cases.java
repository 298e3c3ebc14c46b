package dev.argwise.lint;

import dev.argwise.catalog.Platform;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.RuleSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the case files that test-fixtures/README.md describes. */
public final class Cases {
  public static final Path FOLDER = Path.of("test-fixtures/cases");
  private static final Pattern MARK = Pattern.compile("\\s+#: (\\S+)$");

  private Cases() {}

  /** A file, the marks of its lines by number, and what fixing must make of it. */
  public record Marked(
      String path, String text, Map<Integer, List<String>> marks, Optional<String> fixed) {}

  /** One script, or the files of a small repository. */
  public record Case(String name, List<String> flags, List<Marked> files) {
    public String script() {
      return files.get(0).text();
    }

    public Settings settings() {
      Set<Platform> targets =
          value("--target")
              .map(
                  ids ->
                      Arrays.stream(ids.split(",", -1))
                          .map(id -> Platform.byId(id).orElseThrow())
                          .collect(Collectors.toSet()))
              .orElse(Platform.defaults());
      Optional<Set<String>> traditional =
          value("--traditional")
              .map(names -> names.isEmpty() ? Set.of() : Set.of(names.split(",", -1)));
      Set<RuleId> enabled =
          value("--select")
              .map(
                  ids ->
                      Arrays.stream(ids.split(",", -1))
                          .map(id -> RuleId.byId(id).orElseThrow())
                          .collect(Collectors.toSet()))
              .orElse(EnumSet.allOf(RuleId.class));
      value("--ignore").ifPresent(id -> enabled.remove(RuleId.byId(id).orElseThrow()));
      return new Settings(
          new RuleSettings(targets, flags.contains("--strict"), Set.of(), traditional),
          enabled,
          Map.of());
    }

    private Optional<String> value(String flag) {
      if (flags.contains(flag + "=")) {
        return Optional.of("");
      }
      return flags.contains(flag)
          ? Optional.of(flags.get(flags.indexOf(flag) + 1))
          : Optional.empty();
    }
  }

  /** The cases that are one script. */
  public static List<Case> all() throws IOException {
    return withRepositories().stream()
        .filter(each -> each.files().get(0).path().equals("case.sh"))
        .toList();
  }

  public static List<Case> withRepositories() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        String[] blocks = Files.readString(file).split("(?m)^== ", -1);
        for (String block : Arrays.asList(blocks).subList(1, blocks.length)) {
          cases.add(parse(file.getFileName().toString().replace(".txt", ""), block));
        }
      }
    }
    return cases;
  }

  private static Case parse(String file, String block) {
    String[] titleAndBody = block.split("\n", 2);
    String[] nameAndFlags = titleAndBody[0].split(" \\| ", 2);
    List<Marked> files = new ArrayList<>();
    if (titleAndBody[1].startsWith("--- ")) {
      String[] parts = titleAndBody[1].split("(?m)^--- ", -1);
      for (String part : Arrays.asList(parts).subList(1, parts.length)) {
        String[] pathAndText = part.split("\n", 2);
        files.add(marked(pathAndText[0], pathAndText[1], false));
      }
    } else {
      files.add(marked("case.sh", titleAndBody[1], true));
    }
    return new Case(
        file + "/" + nameAndFlags[0],
        nameAndFlags.length == 1 ? List.of() : List.of(nameAndFlags[1].split(" ", -1)),
        files);
  }

  private static Marked marked(String path, String body, boolean addsShebang) {
    String[] beforeAndAfter = body.split("\n=>\n", 2);
    Map<Integer, List<String>> marks = new TreeMap<>();
    StringBuilder text = new StringBuilder();
    List<String> lines = whole(beforeAndAfter[0], addsShebang).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      if (mark.find()) {
        marks.put(i + 1, List.of(mark.group(1).split(",", -1)));
      }
      text.append(mark.replaceAll("")).append('\n');
    }
    return new Marked(
        path,
        text.toString(),
        marks,
        Optional.of(beforeAndAfter)
            .filter(parts -> parts.length == 2)
            .map(parts -> whole(parts[1], addsShebang)));
  }

  private static String whole(String text, boolean addsShebang) {
    String script = text.replaceAll("^\n+|\n+$", "") + "\n";
    return script.startsWith("#") || !addsShebang ? script : "#!/usr/bin/env sh\n" + script;
  }
}
