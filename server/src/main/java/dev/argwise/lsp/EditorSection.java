package dev.argwise.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.argwise.catalog.Platform;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.SettingsLayer;
import dev.argwise.workspace.Vocabulary;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the editor's {@code argwise} settings. One that is invalid counts as not set. */
final class EditorSection {
  @FunctionalInterface
  private interface Reader<T> {
    T read(JsonElement value) throws InvalidSettings;
  }

  private final List<String> problems = new ArrayList<>();
  private final List<JsonElement> sections;
  private final boolean enabled;
  private final SettingsLayer layer;

  /**
   * @param sections the first that sets a setting decides it
   */
  EditorSection(List<JsonElement> sections) {
    this.sections = sections;
    enabled = setting("enable", EditorSection::bool).orElse(true);
    layer =
        new SettingsLayer(
            setting("targets", EditorSection::targets).filter(targets -> !targets.isEmpty()),
            setting("strict", EditorSection::bool),
            setting("allowedShebangs", value -> Set.copyOf(strings(value))),
            setting("traditional", value -> Set.copyOf(strings(value))),
            setting("rules", this::levels).orElse(Map.of()),
            Optional.empty(),
            setting("skipKinds", value -> Vocabulary.kinds(strings(value))));
  }

  boolean enabled() {
    return enabled;
  }

  SettingsLayer layer() {
    return layer;
  }

  List<String> problems() {
    return problems;
  }

  private <T> Optional<T> setting(String key, Reader<T> reader) {
    for (JsonElement section : sections) {
      JsonElement value = Json.at(section, key);
      try {
        if (!value.isJsonNull()) {
          return Optional.of(reader.read(value));
        }
      } catch (InvalidSettings invalid) {
        report(key, invalid);
      }
    }
    return Optional.empty();
  }

  private void report(String key, InvalidSettings invalid) {
    problems.add("argwise." + key + ": " + invalid.problem());
  }

  private static boolean bool(JsonElement value) throws InvalidSettings {
    if (value instanceof JsonPrimitive primitive && primitive.isBoolean()) {
      return primitive.getAsBoolean();
    }
    throw new InvalidSettings("expected true or false");
  }

  private static Set<Platform> targets(JsonElement value) throws InvalidSettings {
    List<String> names = strings(value);
    return names.isEmpty() ? Set.of() : Vocabulary.targets(names);
  }

  /** An array, or a comma-separated string. */
  private static List<String> strings(JsonElement value) throws InvalidSettings {
    if (!value.isJsonArray() && !isEmptyTable(value)) {
      return Vocabulary.split(string(value, "an array of strings"));
    }
    List<String> strings = new ArrayList<>();
    for (JsonElement element : Json.elements(value)) {
      strings.add(string(element, "an array of strings"));
    }
    return strings;
  }

  private Map<RuleId, Optional<Severity>> levels(JsonElement value) throws InvalidSettings {
    Map<RuleId, Optional<Severity>> levels = new EnumMap<>(RuleId.class);
    if (isEmptyTable(value)) {
      return levels;
    }
    if (!(value instanceof JsonObject rules)) {
      throw new InvalidSettings("expected an object that maps rules to levels");
    }
    for (Map.Entry<String, JsonElement> rule : rules.entrySet()) {
      try {
        if (!rule.getValue().isJsonNull()) {
          levels.put(
              Vocabulary.rule(rule.getKey()),
              Vocabulary.level(string(rule.getValue(), "off, info, warning or error")));
        }
      } catch (InvalidSettings invalid) {
        report("rules", invalid);
      }
    }
    return levels;
  }

  /** Lua and Lisp have one empty value for arrays and objects. */
  private static boolean isEmptyTable(JsonElement value) {
    return value.isJsonArray() ? value.getAsJsonArray().isEmpty() : value.equals(new JsonObject());
  }

  private static String string(JsonElement value, String expected) throws InvalidSettings {
    return Json.string(value).orElseThrow(() -> new InvalidSettings("expected " + expected));
  }
}
