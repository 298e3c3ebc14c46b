package dev.argwise.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The utilities that argwise knows. Each is read when first asked for; threads may share it. */
public final class Catalog {

  private static final int LONGEST_NAME = 32;
  private static final int MOST_UNKNOWN = 4096;

  private final Map<String, Utility> known = new ConcurrentHashMap<>();
  private final Set<String> unknown = ConcurrentHashMap.newKeySet();

  private final Map<String, CommandName> names = new ConcurrentHashMap<>();
  private final SystemClues clues = new SystemClues(table("systems"));
  private final Habits habits = new Habits(table("habits"));

  private volatile @Nullable Places places;
  private volatile @Nullable ProgramFacts programs;

  public SystemClues clues() {
    return clues;
  }

  public ProgramFacts programs() {
    ProgramFacts known = programs;
    if (known == null) {
      known = new ProgramFacts(table("programs"));
      programs = known;
    }
    return known;
  }

  /** Read when first asked for, since a clean script needs none of it. */
  public Places places() {
    Places known = places;
    if (known == null) {
      known = new Places(table("places"));
      places = known;
    }
    return known;
  }

  /** What is known of a command's name, which may be any text but has no directory part. */
  public CommandName describe(String name) {
    CommandName described = names.get(name);
    if (described == null) {
      String bounded = name.length() > Wildcards.LONGEST_NAME ? "" : name;
      described = habits.describe(bounded, find(bounded), clues);
      if (names.size() >= MOST_UNKNOWN) {
        names.clear();
      }
      names.put(bounded, described);
    }
    return described;
  }

  /** The entry for a command name, which may be any text but has no directory part. */
  public Optional<Utility> find(String name) {
    return switch (name) {
      case "." -> entry(name, "_dot");
      case "[" -> entry(name, "_bracket");
      default -> isPlain(name) ? entry(name, name) : Optional.empty();
    };
  }

  /** The entry for a subcommand, whose name is then "git clone", for example. */
  public Optional<Utility> subcommand(Utility parent, String name) {
    if (!parent.subcommands() || !isPlain(name)) {
      return Optional.empty();
    }
    String fullName = parent.name() + " " + name;
    return entry(fullName, fullName.replace(' ', '/'));
  }

  private Optional<Utility> entry(String name, String file) {
    Utility cached = known.get(file);
    if (cached != null || unknown.contains(file)) {
      return Optional.ofNullable(cached);
    }
    Optional<String> text = read(file);
    if (text.isEmpty()) {
      // A server sees every half-typed word as a command name.
      if (unknown.size() >= MOST_UNKNOWN) {
        unknown.clear();
      }
      unknown.add(file);
      return Optional.empty();
    }
    Utility loaded = EntryReader.read(name, file, text.get());
    Utility earlier = known.putIfAbsent(file, loaded);
    return Optional.of(earlier != null ? earlier : loaded);
  }

  /**
   * Whether the name is fit for a resource path. Capitals would match on some file systems only.
   */
  private static boolean isPlain(String name) {
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      return false;
    }
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean alphanumeric = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
      if (!alphanumeric && (i == 0 || (c != '-' && c != '+'))) {
        return false;
      }
    }
    return true;
  }

  private static List<Line> table(String file) {
    return Line.split(file, DataFiles.read(file).orElseThrow());
  }

  /** The text of a utility's file, named without its extension. */
  static Optional<String> read(String file) {
    return DataFiles.read("utilities/" + file);
  }
}
