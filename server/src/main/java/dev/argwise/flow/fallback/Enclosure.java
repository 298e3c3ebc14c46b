package dev.argwise.flow.fallback;

import dev.argwise.syntax.Command;
import dev.argwise.text.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A sequence, chain, {@code if} or {@code case} around a command.
 *
 * @param index which of its commands or branches holds the command
 * @param captured whether its output is the value of a command substitution
 */
public record Enclosure(Command construct, int index, boolean captured, @Nullable Enclosure outer) {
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

  /** The patterns or the condition that lead to an offset in this construct, if any do. */
  public Optional<Span> guardOf(int offset) {
    if (construct instanceof Command.Case choice && index < choice.arms().size()) {
      Command.Arm arm = choice.arms().get(index);
      return Optional.of(new Span(arm.start(), Math.max(arm.start(), arm.body().start())));
    } else if (construct instanceof Command.If choice && index < choice.branches().size()) {
      Span condition = choice.branches().get(index).condition().span();
      return condition.touches(offset) ? Optional.empty() : Optional.of(condition);
    }
    return construct instanceof Command.AndOr chain
            && index > 0
            && chain.connectors().get(index - 1) == Command.Connector.AND
        ? Optional.of(chain.commands().get(index - 1).span())
        : Optional.empty();
  }
}
