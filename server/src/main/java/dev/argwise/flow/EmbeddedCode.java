package dev.argwise.flow;

import dev.argwise.catalog.Role;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Shebang;
import dev.argwise.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the literal shell code that sh -c, eval and trap are given. */
final class EmbeddedCode {
  private EmbeddedCode() {}

  /** The state after the command, or null if it has no code that can be read. */
  static @Nullable Branches run(Walk walk, Command.Simple command, Invocation reading) {
    List<Word> code = new ArrayList<>(0);
    List<Argument> passed = new ArrayList<>(0);
    for (Token token : reading.tokens()) {
      if (token.role() == Role.CODE) {
        code.add(token.argument().word());
      } else if (token.role() == Role.PASSED && !code.isEmpty()) {
        passed.add(token.argument());
      }
    }
    if (code.isEmpty()
        || code.get(code.size() - 1).parts().isEmpty()
        || walk.embedding.depth() == Embedding.DEEPEST) {
      return null;
    }
    String name = reading.utility().name();
    Optional<Dialect> shell =
        name.equals("eval") || name.equals("trap")
            ? Optional.empty()
            : Optional.of(dialectOf(reading.name()));
    Embedding outer = walk.embedding;
    Embedding inner = outer.within(command, code, shell, walk.unit.source);
    Script script = Parser.parseEmbedded(code, inner.dialect()).orElse(null);
    if (script == null) {
      return null;
    }
    if (name.equals("trap")) {
      walk.trap(script.body(), inner);
      return Branches.both(walk.state);
    }
    Branches after;
    if (shell.isEmpty()) {
      walk.embedding = inner;
      after = walk.run(script.body(), walk.state);
    } else {
      State start = new Arguments(walk, withoutName(passed), name + " -c").setIn(walk.state);
      walk.embedding = inner;
      walk.print(walk.outputOf(script.body(), start));
      after = Branches.both(walk.state);
    }
    walk.embedding = outer;
    return after;
  }

  /** The first word after the code becomes $0. */
  private static List<Argument> withoutName(List<Argument> passed) {
    return passed.isEmpty() || passed.get(0).appended() ? passed : passed.subList(1, passed.size());
  }

  private static Dialect dialectOf(Argument name) {
    Optional<Shebang> line = Shebang.of("#!" + name.text());
    return line.isPresent() ? line.get().dialect().orElse(Dialect.SH) : Dialect.SH;
  }
}
