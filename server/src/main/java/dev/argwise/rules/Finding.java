package dev.argwise.rules;

import dev.argwise.rules.safety.Fix;
import dev.argwise.syntax.LimitExceeded;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.List;

/**
 * Something worth telling a script's author. Messages are plain text, and may quote the script.
 *
 * @param related the places that explain it, such as a value's trail from the use to the origin
 * @param fixes alternatives, the best first
 * @param grounds what decides whether its level is lowered
 */
public record Finding(
    RuleId rule,
    Severity severity,
    Span span,
    String message,
    List<Related> related,
    List<Fix> fixes,
    Grounds grounds) {
  /**
   * A place in this script, or in one that it sources.
   *
   * @param citesLine whether the message goes on with the number of the place's line
   */
  public record Related(Source source, Span span, String text, boolean citesLine) {
    public Related(Source source, Span span, String text) {
      this(source, span, text, false);
    }

    public String message() {
      return citesLine ? text + " on line " + (source.lines().line(span.start()) + 1) : text;
    }
  }

  public Finding(
      RuleId rule,
      Severity severity,
      Span span,
      String message,
      List<Related> related,
      List<Fix> fixes) {
    this(rule, severity, span, message, related, fixes, Grounds.NONE);
  }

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
    return new Finding(rule, level, span, message, related, fixes, grounds);
  }

  public Finding withFixes(List<Fix> others) {
    return new Finding(rule, severity, span, message, related, others, grounds);
  }

  public Finding on(Grounds others) {
    return new Finding(rule, severity, span, message, related, fixes, others);
  }

  /** The same, with a remark in parentheses after its message. */
  public Finding remarking(String remark) {
    return new Finding(
        rule, severity, span, message + " (" + remark + ")", related, fixes, grounds);
  }
}
