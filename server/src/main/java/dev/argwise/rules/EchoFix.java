package dev.argwise.rules;

import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.List;

/** The fix that prints with printf what an echo with an option or a backslash is meant to. */
final class EchoFix {
  private EchoFix() {}

  /**
   * It is never safe: the shells print different things today, and any of them may be relied on.
   */
  static List<Fix> of(Call call) {
    List<Argument> words = call.arguments();
    boolean option = words.get(0).literal() && words.get(0).text().startsWith("-");
    String letters = option ? words.get(0).text() : "-e";
    if (words.size() != (option ? 2 : 1)
        || words.get(words.size() - 1).word().isSplit()
        || (option && !call.source().isBlank(call.name().end(), words.get(0).start()))) {
      return List.of();
    }
    String command =
        "printf '%" + (letters.contains("e") ? "b" : "s") + (letters.contains("n") ? "'" : "\\n'");
    return List.of(
        new Fix(
            "Use " + command,
            FixKind.GUESS,
            new Edit(
                new Span(call.name().start(), (option ? words.get(0) : call.name()).end()),
                command)));
  }
}
