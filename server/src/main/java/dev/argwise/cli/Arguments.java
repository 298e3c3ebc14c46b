package dev.argwise.cli;

import dev.argwise.text.Spelling;
import dev.argwise.workspace.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A subcommand's arguments, read by its {@link Usage}. Bytes that are not UTF-8 are kept as {@code
 * workspace.Utf8} keeps them.
 */
final class Arguments {
  static final Flag HELP = Flag.of("--help", "Print this help").or("-h");

  /** The flags of Ruff and ShellCheck, each with the one that does its job here. */
  private static final Map<String, String> OTHER_TOOLS =
      Map.ofEntries(
          Map.entry("--output-format", "--format"),
          Map.entry("--output-file", "--output"),
          Map.entry("-o", "--output"),
          Map.entry("--severity", "--level"),
          Map.entry("-S", "--level"),
          Map.entry("-s", "--shell"),
          Map.entry("-e", "--ignore"),
          Map.entry("--disable", "--ignore"),
          Map.entry("--include", "--select"),
          Map.entry("-i", "--select"),
          Map.entry("--extend-exclude", "--exclude"),
          Map.entry("--rcfile", "--config"));

  private final List<Flag> flags;
  private final Map<String, List<String>> values = new HashMap<>();
  private final List<String> operands = new ArrayList<>();

  Arguments(Usage usage, List<String> words) throws UsageError {
    flags = new ArrayList<>(usage.flags());
    flags.add(HELP);
    boolean options = true;
    for (Iterator<String> rest = words.iterator(); rest.hasNext() && !has(HELP); ) {
      String word = rest.next();
      if (!options || word.equals("-") || !word.startsWith("-")) {
        if (usage.operands().isEmpty()) {
          throw new UsageError("unexpected operand '" + word + "'");
        }
        operands.add(word);
        options &= !usage.optionsFirst();
      } else if (word.equals("--")) {
        options = false;
      } else if (word.startsWith("--")) {
        readLong(word, rest);
      } else {
        readLetters(word, rest);
      }
    }
  }

  List<String> operands() {
    return operands;
  }

  boolean has(Flag flag) {
    return values.containsKey(flag.name());
  }

  /** The argument of its last use. */
  Optional<String> value(Flag flag) {
    List<String> all = values(flag);
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
  }

  /** The arguments of all its uses; of a list, the items. */
  List<String> values(Flag flag) {
    List<String> all = values.getOrDefault(flag.name(), List.of());
    return flag.list() ? Vocabulary.split(String.join(",", all)) : all;
  }

  /** Refuses two flags that contradict each other. */
  void refuseTogether(Flag one, Flag other) throws UsageError {
    if (has(one) && has(other)) {
      throw new UsageError(one.name() + " cannot be used with " + other.name());
    }
  }

  private void readLong(String word, Iterator<String> rest) throws UsageError {
    int equals = word.indexOf('=');
    Flag flag = find(equals < 0 ? word : word.substring(0, equals), word);
    if (equals < 0) {
      add(flag, flag.takesValue() ? next(flag, rest) : "");
    } else if (flag.takesValue()) {
      add(flag, word.substring(equals + 1));
    } else {
      throw new UsageError(flag.name() + " takes no argument");
    }
  }

  private void readLetters(String word, Iterator<String> rest) throws UsageError {
    for (int i = 1; i < word.length(); i++) {
      Flag flag = find("-" + word.charAt(i), word);
      if (flag.takesValue()) {
        add(flag, i + 1 < word.length() ? word.substring(i + 1) : next(flag, rest));
        return;
      }
      add(flag, "");
    }
  }

  /** A flag that follows is taken for a forgotten argument, not for the argument. */
  private String next(Flag flag, Iterator<String> rest) throws UsageError {
    String value = rest.hasNext() ? rest.next() : null;
    if (value == null || (value.startsWith("--") && names().contains(value))) {
      String choices = flag.choices().isEmpty() ? flag.value() : String.join(", ", flag.choices());
      throw new UsageError(flag.name() + " needs an argument: " + choices);
    }
    return value;
  }

  private void add(Flag flag, String value) throws UsageError {
    if (!flag.list() && !flag.choices().isEmpty() && !flag.choices().contains(value)) {
      String kind = flag.value().toLowerCase(Locale.ROOT);
      throw new UsageError(flag.name() + ": " + Spelling.unknown(kind, value, flag.choices()));
    }
    List<String> all = values.getOrDefault(flag.name(), new ArrayList<>());
    all.add(value);
    values.put(flag.name(), all);
  }

  private Flag find(String name, String word) throws UsageError {
    for (Flag flag : flags) {
      if (flag.names().contains(name)) {
        return flag;
      }
    }
    String typed = name.startsWith("--") ? name : word;
    List<String> candidates = names();
    candidates.removeIf(candidate -> !candidate.startsWith("--"));
    // -Swarning is ShellCheck's -S with its argument, and -strict lacks a hyphen.
    String habit =
        candidates.contains("-" + word) ? "-" + word : OTHER_TOOLS.getOrDefault(name, "");
    Optional<String> nearest =
        candidates.contains(habit)
            ? Optional.of(habit)
            : typed.length() > 2 ? Spelling.nearest(typed, candidates) : Optional.empty();
    boolean likeFile = !word.contains("=") && (word.contains(".") || word.contains("/"));
    throw new UsageError(
        "unknown option '"
            + typed
            + (nearest.isPresent() && !likeFile
                ? "'; did you mean '" + nearest.get() + "'?"
                : likeFile ? "'; an operand that starts with - goes after --" : "'"));
  }

  private List<String> names() {
    List<String> names = new ArrayList<>();
    for (Flag flag : flags) {
      names.addAll(flag.names());
    }
    return names;
  }
}
