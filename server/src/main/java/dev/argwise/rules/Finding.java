package dev.argwise.rules;

import dev.argwise.syntax.LimitExceeded;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.List;

/**
 * Something worth telling a script's author. Messages are plain text, and may quote the script.
 *
 * @param related the places that explain it, such as a value's trail from the use to the origin
 * @param fixes alternatives, the best first
 */
public record Finding(
    RuleId rule,
    Severity severity,
    Span span,
    String message,
    List<Related> related,
    List<Fix> fixes) {
  /** A place in this script, or in one that it sources. */
  public record Related(Source source, Span span, String message) {}

  public Finding(RuleId rule, Severity severity, Span span, String message, List<Fix> fixes) {
    this(rule, severity, span, message, List.of(), fixes);
  }

  /**
   * Keeps the findings of one script within the heap.
   *
   * @throws LimitExceeded if there are too many to add another
   */
  public static void checkCount(int count) {
    if (count >= 150_000) {
      throw new LimitExceeded("the script has more than 150,000 findings");
    }
  }

  public Finding withSeverity(Severity level) {
    return new Finding(rule, level, span, message, related, fixes);
  }

  public Finding withFixes(List<Fix> others) {
    return new Finding(rule, severity, span, message, related, others);
  }
}
