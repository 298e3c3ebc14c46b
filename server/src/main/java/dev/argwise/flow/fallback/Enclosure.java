package dev.argwise.flow.fallback;

import dev.argwise.syntax.Command;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sequence, chain, {@code if} or {@code case} around a command.
 *
 * @param index which of its commands or branches holds the command
 * @param captured whether its output is the value of a command substitution
 */
public record Enclosure(Command construct, int index, boolean captured, @Nullable Enclosure outer) {
  private static final int LONGEST_GUARD = 200;

  /** The first few commands in the other branches of the innermost if or case around an offset. */
  public List<Command.Simple> alternativesTo(int offset) {
    Command fork = fork();
    return fork == null ? List.of() : Commands.inOtherBranches(fork, offset);
  }

  /** The innermost if or case. */
  public @Nullable Command fork() {
    Enclosure at = this;
    while (at != null
        && !(at.construct instanceof Command.If || at.construct instanceof Command.Case)) {
      at = at.outer;
    }
    return at == null ? null : at.construct;
  }

  /** The patterns or the condition that lead to an offset in this construct, with ! for an else. */
  public String guardOf(int offset, Source source) {
    if (construct instanceof Command.Case choice) {
      Command.Arm arm = choice.arms().get(index);
      return text(new Span(arm.start(), Math.max(arm.start(), arm.body().start())), source);
    } else if (construct instanceof Command.If choice) {
      boolean otherwise = index == choice.branches().size();
      Span span = choice.branches().get(otherwise ? 0 : index).condition().span();
      String condition = span.touches(offset) ? "" : text(span, source);
      return !otherwise ? condition : condition.contains("!") ? "" : "! " + condition;
    }
    return construct instanceof Command.AndOr chain
            && index > 0
            && chain.connectors().get(index - 1) == Command.Connector.AND
        ? text(chain.commands().get(index - 1).span(), source)
        : "";
  }

  private static String text(Span span, Source source) {
    return span.end() - span.start() <= LONGEST_GUARD ? source.text(span) : "";
  }
}
