package dev.argwise.catalog;

import dev.argwise.program.Construct;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which platforms misread each construct of each utility's own language, from programs.txt. */
public final class ProgramFacts {
  /**
   * What goes wrong with a construct.
   *
   * @param variants the programs of a GNU system that misread it, where others do not
   * @param phrase completes "macOS sed ...", with % for the construct as it is written
   * @param same whether the portable form that the parser gives was run and does the same
   */
  public record Fact(
      Set<Platform> platforms, Set<String> variants, String phrase, String advice, boolean same) {}

  private static final List<String> VARIANTS = List.of("mawk", "old-mawk", "gawk", "dash", "bash");

  private final Map<String, Fact> facts = new HashMap<>();

  ProgramFacts(List<Line> lines) {
    List<String> languages = List.of();
    for (Line line : lines) {
      if (line.key().equals(Line.SECTION)) {
        languages = line.values();
        continue;
      }
      Fact fact = fact(line);
      for (String language : languages) {
        facts.put(language + " " + line.constant(line.key(), Construct.values()).name(), fact);
      }
    }
  }

  /** Reads {@code construct platforms : phrase : advice}, where the advice may be {@code same}. */
  private static Fact fact(Line line) {
    List<String> values = line.values();
    int first = values.indexOf(":");
    int second = values.lastIndexOf(":");
    if (first < 1 || second == first) {
      throw line.error(
          "a construct takes platforms, a phrase and advice, with colons between them");
    }
    Set<Platform> platforms = new HashSet<>();
    Set<String> variants = new HashSet<>();
    for (String word : values.subList(0, first)) {
      if (VARIANTS.contains(word)) {
        variants.add(word);
      } else {
        platforms.add(line.constant(word, Platform.values()));
      }
    }
    boolean same = values.get(second + 1).equals("same");
    return new Fact(
        platforms,
        variants,
        String.join(" ", values.subList(first + 1, second)),
        String.join(" ", values.subList(second + (same ? 2 : 1), values.size())),
        same);
  }

  /** Nothing if every platform reads the construct alike in this language. */
  public Optional<Fact> of(String language, Construct construct) {
    return Optional.ofNullable(facts.get(language + " " + construct.name()));
  }
}
