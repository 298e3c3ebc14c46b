package dev.argwise.flow.fallback;

import dev.argwise.syntax.Command;
import java.util.List;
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
    Enclosure at = this;
    while (at != null
        && !(at.construct instanceof Command.If || at.construct instanceof Command.Case)) {
      at = at.outer;
    }
    return at == null ? List.of() : Commands.inOtherBranches(at.construct, offset);
  }
}
