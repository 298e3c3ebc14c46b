package dev.argwise.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The forms of a utility's command line that depart from the Utility Syntax Guidelines.
 *
 * @param betweenOperands options that are meant to stand before a later operand (tar -C)
 * @param positional options that affect only the operands after them, so that moving one changes
 *     what it does
 * @param afterOperands options that by tradition come last (sort -o)
 * @param beforeOperands options that are surely meant for the utility, even after the operand that
 *     ends its options
 * @param dashIsFile options whose option-argument - names a file, though many expect a stream
 * @param dashNumber the text that replaces the hyphen of the obsolescent -42, such as "-n "
 * @param successor the command that replaces an obsolescent utility, such as "grep -E"
 * @param plusNumber the text that replaces the sign of the obsolescent +2, such as "-n +"
 */
public record IrregularForms(
    List<String> betweenOperands,
    List<String> positional,
    List<String> afterOperands,
    List<String> beforeOperands,
    List<String> dashIsFile,
    Optional<String> dashNumber,
    Optional<String> successor,
    Optional<String> plusNumber) {
  static IrregularForms of(Map<String, List<String>> lines) {
    return new IrregularForms(
        lines.getOrDefault("between-operands", List.of()),
        lines.getOrDefault("positional", List.of()),
        lines.getOrDefault("after-operands", List.of()),
        lines.getOrDefault("before-operands", List.of()),
        lines.getOrDefault("dash-is-file", List.of()),
        replacement(lines.get("dash-number")),
        replacement(lines.get("successor")),
        replacement(lines.get("plus-number")));
  }

  private static Optional<String> replacement(@Nullable List<String> words) {
    return words == null
        ? Optional.empty()
        : Optional.of(String.join(" ", words) + (words.size() == 1 ? " " : ""));
  }
}
