package dev.argwise.rules.portability;

import dev.argwise.catalog.Platform;
import dev.argwise.catalog.portability.Quirk;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** One cause of a command's going wrong, with what each platform makes of it. */
final class Difference {
  /** The end of a phrase that needs no other advice. */
  static final String STRAY_EQUALS = " as part of the number; leave the = out";

  private final TreeMap<Integer, Spot> spots = new TreeMap<>();
  private final Map<Platform, String> phrases = new EnumMap<>(Platform.class);
  private Optional<Quirk> quirk = Optional.empty();

  /** Notes what a platform does at a spot, in words that complete "macOS sed ...". */
  void add(Spot spot, Platform platform, String phrase) {
    spots.putIfAbsent(spot.index(), spot);
    phrases.putIfAbsent(platform, phrase);
  }

  void explainBy(Quirk cause) {
    quirk = quirk.isPresent() ? quirk : Optional.of(cause);
  }

  Spot spot() {
    return spots.firstEntry().getValue();
  }

  /** Each place where the option is given, in order. */
  List<Spot> spots() {
    return new ArrayList<>(spots.values());
  }

  Set<Platform> platforms() {
    return phrases.keySet();
  }

  /** The quirk that found it; nothing if the option lists did. */
  Optional<Quirk> quirk() {
    return quirk;
  }

  /** Such as "macOS grep has no option -P" or "grep on macOS and BusyBox has no option -P". */
  String describe(String utility) {
    Map<String, List<Platform>> byPhrase = new LinkedHashMap<>();
    for (Map.Entry<Platform, String> entry : phrases.entrySet()) {
      byPhrase.putIfAbsent(entry.getValue(), new ArrayList<>());
      byPhrase.getOrDefault(entry.getValue(), new ArrayList<>()).add(entry.getKey());
    }
    List<String> clauses = new ArrayList<>();
    for (Map.Entry<String, List<Platform>> entry : byPhrase.entrySet()) {
      List<Platform> platforms = entry.getValue();
      String subject =
          platforms.size() == 1
              ? Platform.titles(platforms) + " " + utility
              : utility + " on " + Platform.titles(platforms);
      clauses.add(subject + " " + entry.getKey());
    }
    return String.join(", and ", clauses);
  }
}
