package dev.argwise.catalog.portability;

import dev.argwise.catalog.Platform;
import dev.argwise.catalog.portability.Quirk.Effect;
import dev.argwise.catalog.portability.Quirk.Remedy;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a portability file, whose format docs/platforms.md describes. */
final class QuirkReader {
  private final String file;
  private final List<Quirk> quirks = new ArrayList<>();
  private int lineNumber;

  private final List<Clause> clauses = new ArrayList<>();
  private Map<Platform, Effect> effects = new EnumMap<>(Platform.class);
  private boolean alike;
  private Optional<String> advice = Optional.empty();
  private Optional<Remedy> remedy = Optional.empty();
  private Optional<String> example = Optional.empty();

  private QuirkReader(String file) {
    this.file = file;
  }

  /**
   * The quirks in a text.
   *
   * @param others the source of the quirks that a "like" line takes over
   */
  static List<Quirk> read(String file, String text, Quirks others) {
    QuirkReader reader = new QuirkReader(file);
    for (String line : text.split("\n", -1)) {
      reader.lineNumber++;
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] parts = line.strip().split(" ", 2);
        reader.line(parts[0], parts.length > 1 ? parts[1] : "", others);
      }
    }
    reader.finish();
    return List.copyOf(reader.quirks);
  }

  private void line(String key, String rest, Quirks others) {
    if (key.equals("when") || key.equals("like")) {
      finish();
    } else if (clauses.isEmpty()) {
      throw error("a quirk starts with when, not " + key);
    }
    switch (key) {
      case "like" -> quirks.addAll(others.named(rest));
      case "when", "and" -> clauses.add(clause(rest.split(" ", -1)));
      case "alike" -> alike = true;
      case "advice" -> advice = Optional.of(rest);
      case "example" -> example = Optional.of(rest);
      case "fix", "safe-fix" -> {
        String[] parts = rest.split(" ", 2);
        Remedy.Change kind = constant(parts[0], Remedy.Change.values());
        remedy =
            Optional.of(new Remedy(kind, parts.length > 1 ? parts[1] : "", !key.equals("fix")));
      }
      default -> effect(constant(key, Effect.Kind.values()), rest);
    }
  }

  private Clause clause(String[] words) {
    boolean negated = words.length > 1 && words[1].equals("is-not");
    List<String> values = new ArrayList<>();
    for (int i = 1; i < words.length; i++) {
      if (i > 1 || !(negated || words[i].equals("is"))) {
        values.add(words[i].equals("''") ? "" : words[i]);
      }
    }
    return new Clause(constant(words[0], Clause.Subject.values()), values, negated);
  }

  private void effect(Effect.Kind kind, String rest) {
    int colon = rest.indexOf(" : ");
    if (colon < 0) {
      throw error("expected platforms, a colon and a phrase");
    }
    for (String id : rest.substring(0, colon).split(" ", -1)) {
      effects.put(constant(id, Platform.values()), new Effect(kind, rest.substring(colon + 3)));
    }
  }

  private void finish() {
    if (!clauses.isEmpty()) {
      quirks.add(new Quirk(List.copyOf(clauses), effects, alike, advice, remedy, example));
    }
    clauses.clear();
    effects = new EnumMap<>(Platform.class);
    alike = false;
    advice = Optional.empty();
    remedy = Optional.empty();
    example = Optional.empty();
  }

  private <E extends Enum<E>> E constant(String word, E[] constants) {
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(word.replace('-', '_'))) {
        return constant;
      }
    }
    throw error("unknown word " + word);
  }

  /** A fault in the data, which is a fault in argwise: the tests load every file. */
  private IllegalStateException error(String problem) {
    return new IllegalStateException(
        "portability file " + file + ".txt:" + lineNumber + ": " + problem);
  }
}
