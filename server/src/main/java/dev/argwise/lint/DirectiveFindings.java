package dev.argwise.lint;

import dev.argwise.catalog.Platform;
import dev.argwise.lint.DirectiveComment.Entry;
import dev.argwise.lint.DirectiveComment.Name;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.RuleSettings;
import dev.argwise.rules.Severity;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import dev.argwise.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The findings of unused-suppression: directives that do nothing. */
final class DirectiveFindings {
  private DirectiveFindings() {}

  static Finding unused(
      RuleId rule, Name name, boolean wholeFile, Edit removal, RuleSettings settings) {
    boolean shebang = rule == RuleId.HARDCODED_SHEBANG || rule == RuleId.BROKEN_SHEBANG;
    String message =
        wholeFile
            ? "this file has no " + rule.id() + " finding to suppress"
            : "there is no "
                + rule.id()
                + " finding here to suppress"
                + (shebang ? "; the #! line takes disable-file" : "");
    Fix fix = new Fix("Remove the suppression", !othersMayNeed(rule, settings), removal);
    return finding(name.span(), message, List.of(fix));
  }

  /** Whether the rule could report more under other settings, such as those of a CI job. */
  private static boolean othersMayNeed(RuleId rule, RuleSettings settings) {
    return switch (rule) {
      case SYNTAX_ERROR, BROKEN_SHEBANG, UNGUARDED_GLOB, UNUSED_SUPPRESSION -> false;
      case DASH_OPERAND, UNGUARDED_EXPANSION -> !settings.strict();
      case OPTION_AFTER_OPERAND, OBSOLESCENT_SYNTAX -> settings.traditional().isPresent();
      case HARDCODED_SHEBANG -> !settings.allowedShebangs().isEmpty();
      case UNSUPPORTED_DELIMITER,
          AMBIGUOUS_DASH,
          NONPORTABLE_FILENAME,
          NONPORTABLE_OPTION,
          NONPORTABLE_PROGRAM,
          NONPORTABLE_BASH ->
          !settings.targets().containsAll(Platform.systems());
    };
  }

  static Finding unknownRule(Name name, Edit removal) {
    List<String> names = new ArrayList<>();
    for (RuleId rule : RuleId.values()) {
      names.add(rule.id());
    }
    return unknown("rule", name, names, List.of(new Fix("Remove the name", false, removal)));
  }

  static Finding unknownTarget(Name name, Edit removal) {
    List<String> names = new ArrayList<>();
    for (Platform platform : Platform.values()) {
      names.add(platform.id());
    }
    return unknown("target", name, names, List.of(new Fix("Remove the name", false, removal)));
  }

  static Finding unknownKey(Name key) {
    return unknown("directive", key, DirectiveComment.KEYS, List.of());
  }

  static Finding withoutValue(Entry entry) {
    String key = entry.key().text();
    String kind = key.equals(DirectiveComment.TARGET) ? "TARGET" : "RULE";
    return finding(
        entry.span(), "this directive names nothing; write " + key + "=" + kind, List.of());
  }

  private static Finding unknown(String kind, Name name, List<String> names, List<Fix> others) {
    List<Fix> fixes = new ArrayList<>(others);
    Optional<String> nearest = Spelling.nearest(name.text(), names);
    if (nearest.isPresent()) {
      fixes.add(
          0, new Fix("Change to " + nearest.get(), false, new Edit(name.span(), nearest.get())));
    }
    return finding(name.span(), Spelling.unknown(kind, name.text(), names), fixes);
  }

  private static Finding finding(Span span, String message, List<Fix> fixes) {
    return new Finding(RuleId.UNUSED_SUPPRESSION, Severity.INFO, span, message, fixes);
  }
}
