package dev.argwise.flow.walk;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Clue;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.command.Presence;
import dev.argwise.flow.command.Site;
import dev.argwise.flow.command.Words;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.Narrowing;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.SystemMatch;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Word;
import java.util.ArrayList;
import java.util.List;

/** The utilities that scripts use as tests: grep, expr, and those that look a program up. */
final class Inquiries {
  private final Walk walk;

  Inquiries(Walk walk) {
    this.walk = walk;
  }

  /** A command that asks whether the programs that it names are installed. */
  Branches lookUp(List<Argument> command, Branches after) {
    Branches verdict = after;
    boolean first = true;
    for (int i = command.get(0).is("eval") ? 2 : 1; i < command.size(); i++) {
      if (!command.get(i).text().startsWith("-")) {
        verdict = installed(command.get(i), verdict, first && i == command.size() - 1);
        first = false;
      }
    }
    return verdict;
  }

  /**
   * @param alone whether a failure shows that this very program is missing
   */
  Branches installed(Argument program, Branches verdict, boolean alone) {
    Cell name = Words.cellOf(program, walk.file, walk.state);
    Catalog catalog = walk.file.reader().catalog();
    return verdict.passing(
        new Presence(name, true, catalog), alone ? new Presence(name, false, catalog) : Cell.EMPTY);
  }

  /** {@code echo "$x" | grep PATTERN}. */
  Branches pipeline(Command.Pipeline pipeline, Branches verdict) {
    if (pipeline.commands().size() == 2
        && pipeline.commands().get(0) instanceof Command.Simple printer
        && pipeline.commands().get(1) instanceof Command.Simple filter
        && printer.words().size() > 1
        && filter.words().size() > 1
        && filter.words().get(0).prefix().endsWith("grep")) {
      String name = printer.words().get(0).prefix();
      if (name.equals("echo") || name.equals("printf")) {
        return filtered(printer.words().get(printer.words().size() - 1), filter.words(), verdict);
      }
    }
    return verdict;
  }

  /** A grep, which tells of the system by its input or by the file that it reads. */
  Branches grep(Site site, Branches after) {
    List<String> globs = new ArrayList<>();
    boolean inverted = false;
    List<Argument> all = site.words;
    for (int i = all.get(0).text().endsWith("grep") ? 1 : 2; i < all.size(); i++) {
      Argument word = all.get(i);
      if (word.text().startsWith("-") && !all.get(i - 1).is("-e") && !all.get(i - 1).is("--")) {
        inverted |= !word.text().startsWith("--") && word.text().contains("v");
      } else if (globs.isEmpty() || all.get(i - 1).is("-e")) {
        globs.addAll(word.literal() ? SystemMatch.globsOf(word.text()) : Tests.ANYTHING);
      } else {
        return after.passing(new Clue(walk.file.clues().ofFile(word.text()).ifTrue(), Systems.ALL));
      }
    }
    if (walk.state.input() == null && !walk.unit.function) {
      return after;
    }
    Cell input = walk.state.get(Variables.INPUT);
    Branches verdict =
        walk.tests.match(after, input, "", globs.isEmpty() ? Tests.ANYTHING : globs, null);
    verdict = inverted ? verdict.negated() : verdict;
    Command.Simple command = site.position.command();
    for (Redirect redirect : command.redirects()) {
      if (redirect.operator().equals("<<<") && command.words().size() > 1) {
        return filtered(redirect.target(), command.words(), verdict);
      }
    }
    return verdict;
  }

  /** Narrows the one word that a grep is fed. */
  private Branches filtered(Word subject, List<Word> grep, Branches verdict) {
    String anchor = "";
    boolean inverted = false;
    for (Word option : grep.subList(1, grep.size() - 1)) {
      inverted |= option.prefix().startsWith("-") && option.prefix().indexOf('v') > 0;
      anchor = option.prefix().startsWith("-") && option.prefix().indexOf('x') > 0 ? "^" : anchor;
    }
    TestedVariable tested = TestedVariable.of(subject);
    String glob = tested.pattern(Patterns.globOfRegex(anchor + grep.get(grep.size() - 1).prefix()));
    int matched = Patterns.sortsMatched(glob);
    int missed = Patterns.sortsMissed(glob);
    return new Branches(
        walk.tests.narrow(verdict.yes(), tested, inverted ? missed : matched),
        walk.tests.narrow(verdict.no(), tested, inverted ? matched : missed));
  }

  /** {@code expr "$x" : PATTERN}, or arithmetic, which succeeds only on numbers. */
  Branches expr(List<Argument> command) {
    if (command.size() != 4) {
      return Branches.both(walk.state);
    }
    TestedVariable tested = walk.tests.subject(command.get(1));
    String regex = command.get(3).text();
    if (command.get(2).is(":")) {
      return walk.tests.narrowed(
          tested, Patterns.globOfRegex(regex.startsWith("^") ? regex : "^" + regex));
    }
    State state = walk.state;
    return new Branches(
        command.get(2).is("+") ? walk.tests.narrow(state, tested, Narrowing.NUMERIC) : state,
        state);
  }
}
