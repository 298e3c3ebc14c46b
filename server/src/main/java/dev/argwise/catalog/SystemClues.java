package dev.argwise.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The names, files and programs by which scripts recognise a system, from systems.txt. */
public final class SystemClues {
  private static final int MOST_REMEMBERED = 32_768;

  private record Entry(Clue clue, List<String> words, WordList list) {}

  private final List<Entry> names = new ArrayList<>();
  private final List<Entry> files = new ArrayList<>();
  private final List<Entry> programs = new ArrayList<>();
  private final Map<String, WordList> lists = new HashMap<>();

  /** Each system's name, alone and after each prefix of a flag. */
  private final Map<String, String> flags = new HashMap<>();

  private final Map<String, Boolean> suggestive = new ConcurrentHashMap<>();

  SystemClues(List<Line> lines) {
    List<String> flagPrefixes = new ArrayList<>(List.of(""));
    for (Line line : lines) {
      switch (line.key()) {
        case "name" -> names.add(entry(line));
        case "flag-prefix" -> flagPrefixes.addAll(line.values());
        case "file" -> files.add(entry(line));
        case "program" -> programs.add(entry(line));
        case "holds-name",
            "may-hold-name",
            "kernel-file",
            "linux-file",
            "system-file",
            "settings-file" ->
            lists.put(line.key(), new WordList(line.values()));
        default -> throw line.error(line.key() + " is not a key that can stand here");
      }
    }
    for (Entry entry : names) {
      for (String word : entry.words) {
        String system = word.replace("$", "");
        for (String prefix : flagPrefixes) {
          flags.put(prefix.concat(system), system);
        }
      }
    }
  }

  /** Reads {@code only macos : words} or {@code every macos : words}. */
  private static Entry entry(Line line) {
    List<String> values = line.values();
    int colon = values.indexOf(":");
    if (colon < 2 || !List.of("only", "every").contains(values.get(0))) {
      throw line.error(line.key() + " takes only or every, systems, a colon and words");
    }
    int systems = 0;
    for (String word : values.subList(1, colon)) {
      systems |= Systems.named(line, word);
    }
    int others = values.get(0).equals("every") ? Systems.ALL & ~systems : Systems.ALL;
    List<String> words = values.subList(colon + 1, values.size());
    return new Entry(new Clue(systems, others), words, new WordList(words));
  }

  /** Whether the output of uname, or OSTYPE, matches a glob. */
  public Clue ofName(String glob) {
    String pattern = Wildcards.simplified(glob);
    String letters = letters(pattern);
    if (letters.isEmpty()) {
      return pattern.isEmpty() ? Clue.NEVER : Clue.ALWAYS;
    }
    Clue named = named(letters, false);
    named = named.tellsSystems() ? named : named(letters, true);
    // "*-x86_64" and "*64*" are about the machine; "ULTRIX*" is some other system.
    return named.tellsSystems() || pattern.startsWith("*")
        ? named
        : new Clue(Systems.OTHER, Systems.ALL);
  }

  /**
   * Like {@link #ofName} for a value that may be no system's name: it narrows, but names nobody.
   */
  public Clue ofLikelyName(String glob) {
    Clue named = named(letters(Wildcards.simplified(glob)), false);
    return named.tellsSystems()
        ? new Clue(named.ifTrue() | Systems.UNNAMED, named.ifFalse())
        : named;
  }

  /** Whether a flag or function from elsewhere, called something like is_darwin, is true. */
  public Clue ofPredicate(String name) {
    String system = flags.get(name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", ""));
    return system == null ? Clue.NONE : ofLikelyName(system);
  }

  /** Whether a file exists, for a pathname that starts with this text. */
  public Clue ofFile(String path) {
    if (!path.startsWith("/")) {
      return Clue.NONE;
    }
    Clue clue = first(files, path);
    return clue.tellsSystems() || !path.contains("bin/")
        ? clue
        : ofProgram(path.substring(path.lastIndexOf('/') + 1));
  }

  /** Whether a program is installed. */
  public Clue ofProgram(String name) {
    return first(programs, name);
  }

  /** Whether the shell or the environment keeps the system's name in a variable. */
  public boolean holdsName(String variable) {
    return has("holds-name", variable);
  }

  /** Whether a variable's name alone says that it tells of the system, in any of these ways. */
  public boolean suggestsSystem(String variable) {
    Boolean known = suggestive.get(variable);
    if (known == null) {
      known = holdsName(variable) || mayHoldName(variable) || ofPredicate(variable).tellsSystems();
      if (suggestive.size() >= MOST_REMEMBERED) {
        suggestive.clear();
      }
      suggestive.put(variable, known);
    }
    return known;
  }

  /** Whether a variable is called something like host_os or UNAME_S. */
  public boolean mayHoldName(String variable) {
    String lower = variable.toLowerCase(Locale.ROOT);
    for (int start = 0, end; start < lower.length(); start = end + 1) {
      end = lower.indexOf('_', start) < 0 ? lower.length() : lower.indexOf('_', start);
      if (has("may-hold-name", lower.substring(start, end))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the kernel names the files here, so that none starts with a hyphen. */
  public boolean isKernelFile(String path) {
    return path.startsWith("/") && has("kernel-file", path);
  }

  /** Whether a command that names a file is meant for Linux alone. */
  public boolean isLinuxFile(String path) {
    return path.startsWith("/") && has("linux-file", path);
  }

  /** Whether a file of the system only sets variables when it is sourced. */
  public boolean isSettingsFile(String path) {
    return has("settings-file", path);
  }

  /** Whether the system writes a file, and not the users of a script. */
  public boolean isSystemFile(String path) {
    return has("system-file", path);
  }

  private boolean has(String key, String text) {
    return Objects.requireNonNull(lists.get(key)).includes(text);
  }

  private static Clue first(List<Entry> entries, String text) {
    for (Entry entry : entries) {
      if (entry.list.includes(text)) {
        return entry.clue;
      }
    }
    return Clue.NONE;
  }

  /**
   * @param cut whether the letters may be only the start of a name, as in "Dar*"
   */
  private Clue named(String letters, boolean cut) {
    for (Entry entry : names) {
      boolean usual = cut && entry.clue.ifFalse() != Systems.ALL;
      if (usual && entry.words.get(0).startsWith(letters)) {
        return entry.clue;
      }
      for (int i = 0; !cut && i < entry.words.size(); i++) {
        if (isNamed(entry.words.get(i), letters)) {
          // The else of "linux-gnu" is written for the systems that are not Linux.
          return entry.clue.ifFalse() == (Systems.ALL & ~Systems.GNU)
              ? new Clue(Systems.GNU, Systems.ALL & ~Systems.LINUX)
              : entry.clue;
        }
      }
    }
    return Clue.NONE;
  }

  /** A name starts a word of the text: syslinux is no system. */
  private static boolean isNamed(String name, String text) {
    if (name.endsWith("$")) {
      return name.length() == text.length() + 1 && name.startsWith(text);
    }
    int at = text.indexOf(name);
    return at == 0 || (at > 0 && !Character.isLetter(text.charAt(at - 1)));
  }

  private static String letters(String pattern) {
    return pattern.replace("*", "").replace("?", "");
  }
}
