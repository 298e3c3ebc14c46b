package dev.argwise.catalog;

import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Items;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Reads one data file, in the format of docs/catalog.md. */
final class EntryReader {
  private static final int OLDEST_MACOS = 12;

  private final List<Line> shared = new ArrayList<>();

  // Not EnumMap, which finds its keys by reflection.
  private final Map<Platform, Grammar> programs = new LinkedHashMap<>();
  private final Map<Dialect, Grammar> builtins = new LinkedHashMap<>();
  private final Set<Platform> absent = new LinkedHashSet<>();
  private final Map<String, List<String>> irregularForms = new LinkedHashMap<>();
  private final List<Line> additions = new ArrayList<>(0);
  private final List<Printing> prints = new ArrayList<>();
  private OptionalInt runsOn = OptionalInt.empty();
  private boolean runs;
  private boolean subcommands;
  private boolean keepsNames;
  private Optional<String> hazard = Optional.empty();

  private EntryReader() {}

  /**
   * @throws IllegalStateException with the file, line and cause, if the text is malformed
   */
  static Utility read(String name, String file, String text) {
    List<Line> lines = Line.split(file, text);
    EntryReader reader = new EntryReader();
    if (!lines.isEmpty() && lines.get(0).key().equals("like")) {
      reader.alias(lines);
    } else {
      reader.entry(lines);
    }
    return new Utility(
        name,
        Collections.unmodifiableMap(reader.programs),
        Collections.unmodifiableMap(reader.builtins),
        Collections.unmodifiableSet(reader.absent),
        reader.subcommands,
        reader.keepsNames,
        reader.hazard,
        IrregularForms.of(reader.irregularForms),
        Items.copyOf(reader.prints),
        reader.runsOn,
        reader.runs);
  }

  private void entry(List<Line> lines) {
    int start = sectionEnd(lines, 0);
    for (Line line : lines.subList(0, start)) {
      if (!describeUtility(line)) {
        shared.add(line);
      }
    }
    while (start < lines.size()) {
      int end = sectionEnd(lines, start + 1);
      section(lines.get(start), lines.subList(start + 1, end));
      start = end;
    }
    for (int release = OLDEST_MACOS;
        (absent.contains(Platform.MACOS) || !additions.isEmpty())
            && Platform.byId("macos-" + release).isPresent();
        release++) {
      olderMacos(Platform.byId("macos-" + release).orElseThrow(), release);
    }
  }

  /** Takes away from macOS what came later: the options of a since line, or else the utility. */
  private void olderMacos(Platform platform, int release) {
    Grammar grammar = programs.get(Platform.MACOS);
    for (Line line : additions) {
      List<String> options = line.values().subList(1, line.values().size());
      if (Integer.parseInt(line.values().get(0)) > release && options.isEmpty()) {
        absent.add(platform);
      } else if (Integer.parseInt(line.values().get(0)) > release && grammar != null) {
        grammar = grammar.without(options);
        programs.put(platform, grammar);
      }
    }
    if (absent.contains(Platform.MACOS)) {
      absent.add(platform);
    }
  }

  private static int sectionEnd(List<Line> lines, int from) {
    int end = from;
    while (end < lines.size() && !lines.get(end).key().equals(Line.SECTION)) {
      end++;
    }
    return end;
  }

  /** Takes in a line that is about the utility as a whole, and says whether it was one. */
  private boolean describeUtility(Line line) {
    switch (line.key()) {
      case "subcommands" -> subcommands = line.yesOrNo();
      case "keeps-names" -> keepsNames = line.yesOrNo();
      case "hazard" -> hazard = Optional.of(String.join(" ", line.values()));
      case "between-operands",
          "positional",
          "after-operands",
          "before-operands",
          "successor",
          "dash-is-file",
          "dash-number",
          "plus-number" ->
          irregularForms.put(line.key(), line.values());
      case "since" -> additions.add(line);
      case "prints" -> prints.add(Printing.of(line));
      case "runs-on" -> runsOn = OptionalInt.of(Systems.named(line, line.value()));
      case "absent" -> {
        for (String id : line.values()) {
          absent.add(line.constant(id, Platform.values()));
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void section(Line heading, List<Line> own) {
    if (heading.values().isEmpty()) {
      throw heading.error("a section names platforms or shells");
    }
    Grammar grammar = GrammarReader.read(heading, shared, own);
    runs |= grammar.runsCode();
    for (String id : heading.values()) {
      Optional<Platform> platform = Platform.byId(id);
      if (platform.isPresent() && absent.contains(platform.get())) {
        throw heading.error(id + " has a section but is listed as absent");
      }
      Grammar earlier =
          platform.isPresent()
              ? programs.put(platform.get(), grammar)
              : builtins.put(shell(heading, id), grammar);
      if (earlier != null) {
        throw heading.error(id + " has two sections");
      }
    }
  }

  private static Dialect shell(Line heading, String id) {
    for (Dialect dialect : Dialect.values()) {
      if (dialect.name().equalsIgnoreCase(id)) {
        return dialect;
      }
    }
    throw heading.error(id + " is neither a platform nor a shell");
  }

  private void alias(List<Line> lines) {
    Line like = lines.get(0);
    List<String> values = like.values();
    if (values.isEmpty() || values.size() > 2) {
      throw like.error("like takes a utility, and perhaps a platform");
    }
    Optional<String> original = Catalog.read(values.get(0));
    if (original.isEmpty()) {
      throw like.error("there is no entry for " + values.get(0));
    }
    entry(Line.split(values.get(0), original.get()));
    if (values.size() == 2) {
      everywhere(like, like.constant(values.get(1), Platform.values()));
    }
    for (Line line : lines.subList(1, lines.size())) {
      if (!describeUtility(line)) {
        throw line.error("an alias cannot set " + line.key());
      }
    }
    if (absent.contains(Platform.MACOS)) {
      absent.addAll(
          List.of(Platform.MACOS_12, Platform.MACOS_13, Platform.MACOS_14, Platform.MACOS_15));
    }
    programs.keySet().removeAll(absent);
  }

  /** Makes one platform's program an installed one, as gsed is GNU sed wherever it is found. */
  private void everywhere(Line like, Platform origin) {
    Grammar grammar = programs.get(origin);
    if (grammar == null) {
      throw like.error(like.values().get(0) + " has no section for " + origin.id());
    }
    builtins.clear();
    absent.clear();
    programs.clear();
    for (Platform platform : Platform.systems()) {
      programs.put(platform, grammar);
    }
    programs.remove(Platform.POSIX);
  }
}
