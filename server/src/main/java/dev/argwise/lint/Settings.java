package dev.argwise.lint;

import dev.argwise.rules.RuleId;
import dev.argwise.rules.RuleSettings;
import dev.argwise.rules.Severity;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * All that decides the findings for a text.
 *
 * @param enabled the rules to report
 * @param levels severities that replace a rule's own
 */
public record Settings(RuleSettings rules, Set<RuleId> enabled, Map<RuleId, Severity> levels) {
  public static Settings defaults() {
    return new Settings(RuleSettings.defaults(), EnumSet.allOf(RuleId.class), Map.of());
  }
}
