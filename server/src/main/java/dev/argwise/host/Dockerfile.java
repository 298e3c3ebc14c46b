package dev.argwise.host;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Places;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Wildcards;
import dev.argwise.syntax.Declarations;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The RUN, CMD and ENTRYPOINT instructions of a Dockerfile, each on the system of its stage. */
public final class Dockerfile implements Host {
  private static final Quoting LINE = new Quoting.Escaping("", "");

  /** A stage of the build, as far as it has been read. */
  public static final class Stage {
    private RunsOn runsOn;
    private Optional<Dialect> shell = Optional.of(Dialect.SH);
    private final Map<String, String> values = new HashMap<>();
    private final List<String> copied = new ArrayList<>();
    private final StringBuilder started = new StringBuilder();

    private Stage(RunsOn runsOn) {
      this.runsOn = runsOn;
    }

    public RunsOn runsOn() {
      return runsOn;
    }

    /** The pathnames and globs that it copies from the project. */
    public List<String> copied() {
      return copied;
    }

    /** The text of its ENTRYPOINT, CMD and HEALTHCHECK. */
    public String started() {
      return started.toString();
    }
  }

  private final List<Stage> stages = new ArrayList<>();
  private final Map<String, Stage> named = new HashMap<>();
  private final Map<String, String> arguments = new HashMap<>();
  private final List<Piece> pieces = new ArrayList<>();

  private boolean mayBeWindows;

  Dockerfile() {}

  /** The stages of a file, in order; none if it does not parse. */
  public static List<Stage> stagesOf(Source file, Catalog catalog) {
    Dockerfile reader = new Dockerfile();
    reader.pieces(file, catalog);
    return reader.stages;
  }

  @Override
  public List<Piece> pieces(Source file, Catalog catalog) {
    // Where the image says nothing, a drive letter or the file's name may show that cmd runs the
    // lines.
    mayBeWindows =
        file.name().toLowerCase(Locale.ROOT).endsWith("windows") || file.text().contains("C:\\");
    for (Instruction instruction : Instruction.all(file.text(), LINE)) {
      if (instruction.keyword().equals("FROM")) {
        from(instruction.words(), catalog.places());
      } else if (!stages.isEmpty()) {
        apply(instruction, stages.get(stages.size() - 1), catalog.places());
      } else if (instruction.keyword().equals("ARG")) {
        define(instruction.words(), arguments);
      }
    }
    return pieces;
  }

  private void from(List<String> words, Places places) {
    String image = words.isEmpty() ? "" : expanded(words.get(0));
    Stage base = named.get(image.toLowerCase(Locale.ROOT));
    Stage stage = new Stage(base == null ? places.ofImage(image) : base.runsOn);
    if (base != null) {
      stage.shell = base.shell;
      stage.copied.addAll(base.copied.subList(0, Math.min(base.copied.size(), Parser.MAX_NESTING)));
    } else if (stage.runsOn.targets().isEmpty() || (stage.runsOn.anyOne() && mayBeWindows)) {
      stage.shell = Optional.empty();
    }
    stages.add(stage);
    named.put(words.isEmpty() ? "" : words.get(words.size() - 1).toLowerCase(Locale.ROOT), stage);
  }

  private String expanded(String image) {
    String text = image;
    for (int at = text.indexOf('$'), turns = 0;
        at >= 0 && turns++ < 8;
        at = text.indexOf('$', at)) {
      boolean braces = text.startsWith("{", at + 1);
      String rest = text.substring(at + (braces ? 2 : 1));
      String name = rest.substring(0, Declarations.nameLength(rest));
      int end = braces ? rest.indexOf('}') + 1 : name.length();
      String fallback =
          rest.startsWith(":-", name.length()) && end > 0
              ? rest.substring(name.length() + 2, end - 1)
              : null;
      String value = arguments.getOrDefault(name, fallback);
      if (value == null || value.length() > Wildcards.LONGEST_NAME) {
        return text;
      }
      text = text.substring(0, at) + value + rest.substring(end);
    }
    return text;
  }

  private void apply(Instruction instruction, Stage stage, Places places) {
    List<String> words = instruction.words();
    switch (instruction.keyword()) {
      case "ARG", "ENV" -> define(words, stage.values);
      case "SHELL" -> stage.shell = Host.dialectOf(String.join(" ", words));
      case "COPY", "ADD" -> {
        if (!instruction.flags().contains("--from") && words.size() > 1) {
          stage.copied.addAll(words.subList(0, words.size() - 1));
        }
      }
      case "RUN" -> run(instruction, stage, places);
      case "CMD", "ENTRYPOINT", "HEALTHCHECK" -> {
        stage.started.append(String.join(" ", words)).append(' ');
        run(instruction, stage, places);
      }
      default -> {}
    }
  }

  private static void define(List<String> words, Map<String, String> values) {
    for (String word : words) {
      int equals = word.indexOf('=');
      String value = word.substring(equals + 1);
      boolean plain = equals > 0 && !value.isEmpty() && value.indexOf('\\') < 0;
      if (plain && values.size() < Parser.MAX_NESTING) {
        values.put(word.substring(0, equals), value);
      } else {
        values.remove(equals < 0 ? word : word.substring(0, equals));
      }
    }
  }

  private void run(Instruction instruction, Stage stage, Places places) {
    MappedText code = instruction.code();
    Set<String> installed = places.installedBy(code.text());
    if (stage.runsOn.anyOne() && !installed.isEmpty()) {
      // The package manager shows what the name of the image does not.
      String manager =
          code.text().contains("apk ") ? "apk" : code.text().contains("apt") ? "apt" : "dnf";
      stage.runsOn =
          places
              .of(Places.Sign.PROGRAM, manager)
              .orElseThrow()
              .because("the stage installs packages with " + manager);
    }
    stage.runsOn = stage.runsOn.installing(installed);
    Optional<Shebang> shebang =
        code.text().startsWith("#!") ? Shebang.of(code.text()) : Optional.empty();
    Optional<Dialect> shell = shebang.isPresent() ? shebang.get().dialect() : stage.shell;
    if (shell.isPresent() && !instruction.isExecForm()) {
      Draft draft = new Draft(code);
      for (Map.Entry<String, String> value : stage.values.entrySet()) {
        if (value.getValue().indexOf('$') < 0) {
          draft.values.put(value.getKey(), value.getValue());
        }
      }
      pieces.add(draft.finish(shell.get(), Optional.of(stage.runsOn), instruction.start()));
    }
  }
}
