package dev.argwise.flow.walk;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Role;
import dev.argwise.flow.command.Embedding;
import dev.argwise.flow.command.Site;
import dev.argwise.flow.graph.State;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Shebang;
import dev.argwise.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the literal shell code that sh -c, eval and trap are given, also behind wrappers. */
final class EmbeddedCode {
  private EmbeddedCode() {}

  /** The states after the command, or null if it has no code that can be read. */
  static @Nullable Branches run(Walk walk, Site site) {
    CommandLine line = site.line();
    Invocation reading = line != null && line.utility().runs() ? site.reading() : null;
    if (reading == null) {
      return null;
    }
    Branches after = own(walk, site, reading);
    for (Site inner : after == null ? site.nested() : List.<Site>of()) {
      boolean capturing = walk.capturing;
      walk.capturing &= reading.grammar().style() != Grammar.Style.FIND;
      after = run(walk, inner);
      walk.capturing = capturing;
    }
    return reading.grammar().style() == Grammar.Style.FIND ? null : after;
  }

  private static @Nullable Branches own(Walk walk, Site site, Invocation reading) {
    List<Word> code = new ArrayList<>(0);
    List<Argument> passed = new ArrayList<>(0);
    for (Token token : reading.tokens()) {
      if (token.role() == Role.CODE
          && (token.argument().indirect() || !token.argument().literal())) {
        return null;
      } else if (token.role() == Role.CODE) {
        code.add(token.argument().word());
      } else if (token.role() == Role.PASSED && !code.isEmpty()) {
        passed.add(token.argument());
      }
    }
    if (code.isEmpty() || walk.embedding.depth() == Embedding.DEEPEST) {
      return null;
    }
    String name = reading.utility().name();
    Optional<Dialect> shell =
        name.equals("eval") || name.equals("trap")
            ? Optional.empty()
            : Optional.of(dialectOf(reading.name()));
    Embedding outer = walk.embedding;
    Embedding inner = outer.within(site, code, shell);
    Script script = Parser.parseEmbedded(code, inner.dialect()).orElse(null);
    if (script == null) {
      return null;
    } else if (name.equals("trap")) {
      walk.trap(script.body(), inner);
      return Branches.both(walk.state);
    }
    Branches after;
    if (shell.isEmpty()) {
      walk.embedding = inner;
      after = walk.run(script.body(), walk.state);
    } else {
      State start = new Arguments(walk, withoutName(passed), name + " -c", null).setIn(walk.state);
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
