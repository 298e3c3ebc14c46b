package dev.argwise.workspace;

import dev.argwise.catalog.Platform;
import dev.argwise.host.HostKind;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.text.Spelling;
import dev.argwise.workspace.SettingsFile.PathOverride;
import dev.argwise.workspace.TomlDocument.Value;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Reads an argwise.toml, and refuses all that it does not know. */
final class SettingsReader {
  private static final int MAX_BYTES = 64 << 10;
  private static final List<String> LAYER_KEYS =
      List.of("targets", "strict", "allowed-shebangs", "traditional", "skip-kinds", "rules");
  private static final List<String> FILE_KEYS = List.of("exclude", "baseline", "overrides");

  private final Path folder;
  private final TomlDocument document;

  private SettingsReader(Path file, String text) {
    this.folder = Objects.requireNonNull(file.getParent());
    this.document = new TomlDocument(file, text);
  }

  static SettingsFile read(Path file) throws InvalidSettings {
    try {
      return new SettingsReader(file, Encoding.readText(file, MAX_BYTES)).file();
    } catch (IOException failure) {
      throw new InvalidSettings(file, 0, FileNames.reason(failure));
    }
  }

  private SettingsFile file() throws InvalidSettings {
    List<Value> entries = table(document.root());
    SettingsLayer base = layer(entries, FILE_KEYS);
    List<PathOverride> overrides = new ArrayList<>();
    PathPatterns exclude = new PathPatterns(folder, List.of());
    Optional<Path> baseline = Optional.empty();
    for (Value entry : entries) {
      switch (entry.key()) {
        case "exclude" -> exclude = patterns(entry);
        case "baseline" -> baseline = Optional.of(path(entry));
        case "overrides" -> overrides = overrides(entry);
        default -> {}
      }
    }
    return new SettingsFile(base, overrides, exclude, baseline);
  }

  private List<PathOverride> overrides(Value array) throws InvalidSettings {
    if (array.items().isEmpty()) {
      throw document.error(array, "write [[overrides]], with two pairs of brackets");
    }
    List<PathOverride> overrides = new ArrayList<>();
    for (Value item : array.items().get()) {
      List<Value> entries = table(item);
      SettingsLayer layer = layer(entries, List.of("paths"));
      PathPatterns paths = null;
      for (Value entry : entries) {
        paths = entry.key().equals("paths") ? patterns(entry) : paths;
      }
      if (paths == null) {
        throw document.error(item, "an override needs paths, such as paths = [\"scripts/\"]");
      }
      overrides.add(new PathOverride(paths, layer));
    }
    return overrides;
  }

  private SettingsLayer layer(List<Value> entries, List<String> otherKeys) throws InvalidSettings {
    Optional<Set<Platform>> targets = Optional.empty();
    Optional<Boolean> strict = Optional.empty();
    Optional<Set<String>> shebangs = Optional.empty();
    Optional<Set<String>> traditional = Optional.empty();
    Map<RuleId, Optional<Severity>> levels = Map.of();
    Optional<Set<HostKind>> skipped = Optional.empty();
    for (Value entry : entries) {
      switch (entry.key()) {
        case "targets" -> targets = Optional.of(targets(entry));
        case "strict" -> strict = Optional.of(bool(entry));
        case "allowed-shebangs" -> shebangs = Optional.of(shebangs(entry));
        case "traditional" -> traditional = Optional.of(traditional(entry));
        case "skip-kinds" -> skipped = Optional.of(kinds(entry));
        case "rules" -> levels = levels(entry);
        default -> {
          if (!otherKeys.contains(entry.key())) {
            List<String> valid = new ArrayList<>(LAYER_KEYS);
            valid.addAll(otherKeys);
            throw unknown(entry, "setting", valid);
          }
        }
      }
    }
    return new SettingsLayer(
        targets, strict, shebangs, traditional, levels, Optional.empty(), skipped);
  }

  private InvalidSettings unknown(Value entry, String kind, List<String> valid) {
    String key = entry.key();
    if (LAYER_KEYS.contains(key) || FILE_KEYS.contains(key)) {
      return document.error(entry, key + " belongs above the first [table] header");
    } else if (Vocabulary.rules().contains(key)) {
      return document.error(entry, key + " is a rule; its level belongs in a rules table");
    }
    return document.error(entry, Spelling.unknown(kind, key, valid));
  }

  private Set<Platform> targets(Value array) throws InvalidSettings {
    Set<Platform> targets = EnumSet.noneOf(Platform.class);
    for (Value item : array(array, "gnu")) {
      String name = string(item, "gnu");
      try {
        targets.add(Vocabulary.target(name));
      } catch (InvalidSettings unknown) {
        throw document.error(item, unknown.problem());
      }
    }
    if (targets.isEmpty()) {
      throw document.error(array, "targets needs at least one of " + Vocabulary.targets());
    }
    return targets;
  }

  private Set<HostKind> kinds(Value array) throws InvalidSettings {
    Set<HostKind> kinds = EnumSet.noneOf(HostKind.class);
    for (Value item : array(array, "makefile")) {
      String name = string(item, "makefile");
      try {
        kinds.addAll(Vocabulary.kinds(List.of(name)));
      } catch (InvalidSettings unknown) {
        throw document.error(item, unknown.problem());
      }
    }
    return kinds;
  }

  private Set<String> shebangs(Value array) throws InvalidSettings {
    List<String> paths = new ArrayList<>();
    for (String path : strings(array, "/bin/sh")) {
      paths.add(path.startsWith("#!") ? path.substring(2).strip() : path);
    }
    return Set.copyOf(paths);
  }

  private Set<String> traditional(Value value) throws InvalidSettings {
    return Set.copyOf(
        value.items().isPresent()
            ? strings(value, "sort")
            : Vocabulary.split(string(value, "sort,tail")));
  }

  private Map<RuleId, Optional<Severity>> levels(Value table) throws InvalidSettings {
    Map<RuleId, Optional<Severity>> levels = new EnumMap<>(RuleId.class);
    for (Value entry : table(table)) {
      Optional<RuleId> rule = RuleId.byId(entry.key());
      if (rule.isEmpty()) {
        throw unknown(entry, "rule", Vocabulary.rules());
      }
      String level = string(entry, "off");
      try {
        levels.put(rule.get(), Vocabulary.level(level));
      } catch (InvalidSettings unknown) {
        throw document.error(entry, unknown.problem());
      }
    }
    return levels;
  }

  private PathPatterns patterns(Value array) throws InvalidSettings {
    return PathPatterns.given(folder, strings(array, "vendor/"));
  }

  private Path path(Value value) throws InvalidSettings {
    try {
      return folder.resolve(FileNames.path(string(value, "argwise-baseline.json"))).normalize();
    } catch (InvalidPathException invalid) {
      throw document.error(value, value.key() + " is not a pathname: " + invalid.getReason());
    }
  }

  private List<Value> table(Value value) throws InvalidSettings {
    Optional<List<Value>> entries = value.entries();
    if (entries.isEmpty()) {
      throw document.error(value, value.key() + " must be a table");
    }
    return entries.get();
  }

  private List<Value> array(Value value, String example) throws InvalidSettings {
    Optional<List<Value>> items = value.items();
    if (items.isEmpty()) {
      throw document.error(value, value.key() + " must be an array, such as [\"" + example + "\"]");
    }
    return items.get();
  }

  private List<String> strings(Value value, String example) throws InvalidSettings {
    List<String> strings = new ArrayList<>();
    for (Value item : array(value, example)) {
      strings.add(string(item, example));
    }
    return strings;
  }

  private String string(Value value, String example) throws InvalidSettings {
    if (value.string().isPresent()) {
      return value.string().get();
    }
    throw document.error(value, value.key() + " needs a string here, such as \"" + example + "\"");
  }

  private boolean bool(Value value) throws InvalidSettings {
    if (value.bool().isPresent()) {
      return value.bool().get();
    }
    throw document.error(value, value.key() + " must be true or false, without quotes");
  }
}
