package dev.argwise.workspace;

import dev.argwise.catalog.Platform;
import dev.argwise.host.HostKind;
import dev.argwise.lint.Settings;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.RuleSettings;
import dev.argwise.rules.Severity;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The settings that one place gives: a settings file, one of its overrides, the flags or the
 * editor. What it leaves out comes from the layer below.
 *
 * @param traditional an empty set means all utilities
 * @param levels for each rule that is named its severity, or nothing to turn it off
 * @param select the only rules to report, even if a layer below turned them off
 */
public record SettingsLayer(
    Optional<Set<Platform>> targets,
    Optional<Boolean> strict,
    Optional<Set<String>> allowedShebangs,
    Optional<Set<String>> traditional,
    Map<RuleId, Optional<Severity>> levels,
    Optional<Set<RuleId>> select,
    Optional<Set<HostKind>> skippedKinds) {
  /** The layer that changes nothing. */
  public static SettingsLayer empty() {
    return new SettingsLayer(
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Map.of(),
        Optional.empty(),
        Optional.empty());
  }

  public Settings over(Settings below) {
    Set<RuleId> enabled = EnumSet.noneOf(RuleId.class);
    enabled.addAll(select.orElse(below.enabled()));
    Map<RuleId, Severity> severities = new EnumMap<>(RuleId.class);
    severities.putAll(below.levels());
    for (Map.Entry<RuleId, Optional<Severity>> level : levels.entrySet()) {
      if (level.getValue().isPresent()) {
        enabled.add(level.getKey());
        severities.put(level.getKey(), level.getValue().get());
      } else {
        enabled.remove(level.getKey());
      }
    }
    RuleSettings rules = below.rules();
    return new Settings(
        new RuleSettings(
            targets.orElse(rules.targets()),
            strict.orElse(rules.strict()),
            allowedShebangs.orElse(rules.allowedShebangs()),
            traditional.isPresent() ? traditional : rules.traditional()),
        enabled,
        severities,
        targets.isPresent() || below.namesTargets(),
        skippedKinds.orElse(below.skippedKinds()),
        below.request());
  }
}
