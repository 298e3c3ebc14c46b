package dev.argwise.workspace;

import dev.argwise.catalog.Platform;
import dev.argwise.host.HostKind;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.text.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The names that flags, settings files and editor settings use for targets, rules and levels. */
public final class Vocabulary {
  private Vocabulary() {}

  public static List<String> targets() {
    return ids(Platform.values());
  }

  public static List<String> rules() {
    return ids(RuleId.values());
  }

  public static List<String> severities() {
    return ids(Severity.values());
  }

  public static Platform target(String name) throws InvalidSettings {
    if (name.equalsIgnoreCase("linux")) {
      throw new InvalidSettings(
          "unknown target '" + name + "'; did you mean 'gnu', or 'busybox' for Alpine?");
    }
    return Platform.valueOf(constant("target", name, targets()));
  }

  /** At least one target. */
  public static Set<Platform> targets(List<String> names) throws InvalidSettings {
    if (names.isEmpty()) {
      throw new InvalidSettings("name at least one target: " + String.join(", ", targets()));
    }
    Set<Platform> targets = EnumSet.noneOf(Platform.class);
    for (String name : names) {
      targets.add(target(name));
    }
    return targets;
  }

  public static RuleId rule(String name) throws InvalidSettings {
    return RuleId.valueOf(constant("rule", name, rules()));
  }

  public static Set<RuleId> rules(List<String> names) throws InvalidSettings {
    Set<RuleId> rules = EnumSet.noneOf(RuleId.class);
    for (String name : names) {
      rules.add(rule(name));
    }
    return rules;
  }

  public static List<String> kinds() {
    return ids(HostKind.values());
  }

  public static Set<HostKind> kinds(List<String> names) throws InvalidSettings {
    Set<HostKind> kinds = EnumSet.noneOf(HostKind.class);
    for (String name : names) {
      kinds.add(HostKind.valueOf(constant("kind of file", name, kinds())));
    }
    return kinds;
  }

  /** A rule's level; nothing for {@code off}. */
  public static Optional<Severity> level(String name) throws InvalidSettings {
    List<String> levels = severities();
    levels.add(0, "off");
    String constant = constant("level", name, levels);
    return name.equals("off") ? Optional.empty() : Optional.of(Severity.valueOf(constant));
  }

  /** The items of a comma-separated list, trimmed, without the empty ones. */
  public static List<String> split(String list) {
    List<String> items = new ArrayList<>();
    for (String item : list.split(",", -1)) {
      if (!item.isBlank()) {
        items.add(item.strip());
      }
    }
    return items;
  }

  /** The names of an enum's constants as users write them. */
  public static List<String> ids(Enum<?>[] constants) {
    List<String> ids = new ArrayList<>();
    for (Enum<?> constant : constants) {
      ids.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return ids;
  }

  private static String constant(String kind, String name, List<String> valid)
      throws InvalidSettings {
    if (!valid.contains(name)) {
      throw new InvalidSettings(Spelling.unknown(kind, name, valid));
    }
    return name.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
