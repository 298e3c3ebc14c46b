package dev.argwise.lint;

import dev.argwise.catalog.Platform;
import dev.argwise.host.HostKind;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.RuleSettings;
import dev.argwise.rules.Severity;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that decides the findings for a text.
 *
 * @param enabled the rules to report
 * @param levels severities that replace a rule's own
 * @param namesTargets whether the user chose the targets, so that they are not inferred
 * @param skippedKinds the kinds of file whose shell code is not read
 */
public record Settings(
    RuleSettings rules,
    Set<RuleId> enabled,
    Map<RuleId, Severity> levels,
    boolean namesTargets,
    Set<HostKind> skippedKinds,
    Request request) {
  /**
   * What a run or an editor says about one file, which no settings file can.
   *
   * @param shell the one to assume, whatever the #! line says
   * @param kind what the file is if its name does not say
   * @param named whether the user picked this very file, so that it counts as the project's own
   * @param least the least level that is fixed
   */
  public record Request(
      Optional<String> shell, Optional<HostKind> kind, boolean named, Severity least) {
    public static final Request NONE =
        new Request(Optional.empty(), Optional.empty(), false, Severity.INFO);
  }

  /** With targets that count as named unless they are the default ones. */
  public Settings(RuleSettings rules, Set<RuleId> enabled, Map<RuleId, Severity> levels) {
    this(
        rules,
        enabled,
        levels,
        !rules.targets().equals(Platform.defaults()),
        Set.of(),
        Request.NONE);
  }

  public static Settings defaults() {
    return new Settings(RuleSettings.defaults(), EnumSet.allOf(RuleId.class), Map.of());
  }

  public Settings on(Request other) {
    return new Settings(rules, enabled, levels, namesTargets, skippedKinds, other);
  }

  public Severity least() {
    return request.least;
  }

  /** Whether the findings of a rule keep their level whatever the evidence. */
  boolean lowersNothing(RuleId rule) {
    return rules.strict() || levels.containsKey(rule);
  }
}
