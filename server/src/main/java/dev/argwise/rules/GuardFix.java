package dev.argwise.rules;

import dev.argwise.flow.Call;
import dev.argwise.flow.value.Trail;
import dev.argwise.invocation.Argument;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.Optional;

/**
 * The fix that anchors a pathname where it is assigned. It cures every later use at once, and is
 * the only cure where {@code --} does not work and the value may be absolute.
 */
final class GuardFix {
  private GuardFix() {}

  /** Goes back along the trail for as long as each holder's value starts with the one before. */
  static Optional<Fix> of(Call call, Argument word) {
    Source source = call.source();
    Optional<Fix> fix = Optional.empty();
    boolean copies = leadsWithVariable(source.text(), word.start());
    Trail step = call.first(word).trail().orElse(null);
    while (copies
        && step != null
        && step.previous().isPresent()
        && step.place().orElseThrow().source() == source) {
      Span span = step.place().orElseThrow().span();
      String name = step.subject();
      boolean assignment = source.text().startsWith(name + "=", span.start());
      int value = span.start() + (assignment ? name.length() + 1 : 0);
      if (assignment
          && !source.text().startsWith("(", value)
          && endsCommand(source.text(), span.end())) {
        String guard = "; case $" + name + " in -*) " + name + "=./$" + name + " ;; esac";
        fix =
            Optional.of(
                new Fix(
                    "Guard " + name + " where it is assigned",
                    false,
                    Edit.insert(span.end(), guard)));
      }
      copies = leadsWithVariable(source.text(), value);
      step = step.previous().get();
    }
    return fix.isPresent() && call.permits(fix.get().edits()) ? fix : Optional.empty();
  }

  private static boolean leadsWithVariable(String text, int start) {
    int at = start + (text.startsWith("\"", start) ? 1 : 0);
    if (!text.startsWith("${", at)) {
      return text.startsWith("$", at) && !text.startsWith("$(", at);
    }
    at += 2;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
      at++;
    }
    return text.startsWith("}", at) || text.startsWith("%", at) || text.startsWith(":-", at);
  }

  private static boolean endsCommand(String text, int end) {
    int at = end;
    while (text.startsWith(" ", at) || text.startsWith("\t", at)) {
      at++;
    }
    return at == text.length() || ";\r\n#".indexOf(text.charAt(at)) >= 0;
  }
}
