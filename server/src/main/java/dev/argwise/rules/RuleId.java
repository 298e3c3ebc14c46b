package dev.argwise.rules;

import java.util.Locale;
import java.util.Optional;

/** The rules, by the names that users see. */
public enum RuleId {
  DASH_OPERAND,
  UNGUARDED_GLOB,
  UNGUARDED_EXPANSION,
  OPTION_AFTER_OPERAND,
  UNSUPPORTED_DELIMITER,
  AMBIGUOUS_DASH,
  OBSOLESCENT_SYNTAX,
  HARDCODED_SHEBANG,
  BROKEN_SHEBANG,
  NONPORTABLE_FILENAME,
  NONPORTABLE_OPTION,
  SYNTAX_ERROR,
  UNUSED_SUPPRESSION,
  NONPORTABLE_PROGRAM,
  NONPORTABLE_BASH;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public static Optional<RuleId> byId(String id) {
    for (RuleId rule : values()) {
      if (rule.id.equals(id)) {
        return Optional.of(rule);
      }
    }
    return Optional.empty();
  }

  /** Whether what the rule finds depends on the targets. */
  public boolean dependsOnTargets() {
    return switch (this) {
      case OPTION_AFTER_OPERAND,
          UNSUPPORTED_DELIMITER,
          AMBIGUOUS_DASH,
          NONPORTABLE_OPTION,
          NONPORTABLE_PROGRAM,
          NONPORTABLE_BASH ->
          true;
      default -> false;
    };
  }

  public String id() {
    return id;
  }
}
