package dev.argwise.flow.walk;

import dev.argwise.catalog.Clue;
import dev.argwise.catalog.CommandName;
import dev.argwise.catalog.Habit;
import dev.argwise.catalog.Systems;
import dev.argwise.catalog.Wildcards;
import dev.argwise.flow.command.Site;
import dev.argwise.flow.command.Words;
import dev.argwise.flow.fallback.Commands;
import dev.argwise.flow.fallback.Probes;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Route;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Declarations;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Runs a simple command: a function, a builtin, or a utility and whatever that runs in turn. */
final class SimpleCommands {
  private static final int MOST_FORWARDS = 3;

  /** The commands that the walk follows, but that name a file or differ by platform. */
  private static final Set<String> NOT_PLAIN = Set.of(".", "source", "cd", "pushd", "expr");

  private final Walk walk;

  /** Whether the pipeline suggests that the next command is a trial of some feature. */
  boolean trial;

  private int forwards;

  /**
   * Whether the words of echo are being expanded, so that no test sees what their commands print.
   */
  private boolean announcing;

  SimpleCommands(Walk walk) {
    this.walk = walk;
  }

  /**
   * @param tested whether anything tells its success from its failure
   */
  Branches run(Command.Simple command, boolean tested) {
    boolean isTrial = trial;
    trial = false;
    Items<Argument> words = expand(command.words());
    Redirections.Streams streams =
        command.redirects().isEmpty() ? null : walk.redirections.open(command.redirects());
    State before = walk.state;
    Items<Assignment> assignments = command.assignments();
    walk.expansions.substituted = null;
    for (int i = 0; i < assignments.size(); i++) {
      walk.expansions.assign(assignments.get(i));
    }
    walk.unit.commands++;
    Branches after;
    if (words.isEmpty()) {
      walk.program.wordless.add(new Program.Wordless(command, before));
      if (streams != null && streams.redirectsInput() && assignments.isEmpty()) {
        walk.print(walk.state.get(Variables.INPUT));
      }
      Branches substituted = walk.expansions.substituted;
      after = substituted == null ? Branches.succeeded(walk.state) : substituted.in(walk.state);
    } else {
      Site.Position position =
          new Site.Position(walk.file, command, walk.embedding, walk.enclosure, walk.state, null);
      after = invoke(position, words, tested, isTrial);
      for (int i = 0; i < assignments.size(); i++) {
        after = after.with(assignments.get(i).name(), before.get(assignments.get(i).name()));
      }
      if (streams != null && words.size() == 1 && words.get(0).is("exec")) {
        streams.keepInputs();
      }
    }
    return streams == null ? after : walk.redirections.close(streams, after);
  }

  private Items<Argument> expand(Items<Word> written) {
    List<Argument> words = new ArrayList<>(written.size());
    boolean declares = false;
    boolean outer = announcing;
    for (int i = 0; i < written.size(); i++) {
      Word word = written.get(i);
      // The assignments of a declaration are expanded as such.
      words.add(
          declares && !word.isLiteral() && Declarations.isAssignment(word)
              ? Argument.of(word)
              : walk.expansions.argument(word));
      if (i == 0) {
        Argument name = words.get(0);
        declares =
            name.literal() && Declarations.isDeclaration(name.text()) && functions(name).isEmpty();
        announcing = name.is("echo");
      }
    }
    announcing = outer;
    return Items.copyOf(words);
  }

  /** Runs a function's command with the words of a call of it, and returns what that prints. */
  @Nullable Cell forward(Site caller, Site inner, List<Argument> words) {
    if (forwards == MOST_FORWARDS) {
      return null;
    }
    Site.Position position =
        new Site.Position(
            walk.file,
            caller.position.command(),
            walk.embedding,
            walk.enclosure,
            walk.state,
            inner);
    forwards++;
    Walk.Shell shell = walk.enterSubshell(true);
    Cell printed =
        walk.leaveSubshell(shell, invoke(position, Items.copyOf(words), false, false)).output();
    forwards--;
    return printed;
  }

  private List<Unit> functions(Argument name) {
    return name.literal() && walk.embedding.seesFunctions()
        ? walk.program.functions(name.text())
        : Items.none();
  }

  private Branches invoke(
      Site.Position position, Items<Argument> words, boolean tested, boolean isTrial) {
    List<Unit> definitions = functions(words.get(0));
    Site site =
        new Site(
            position,
            words,
            definitions.isEmpty() ? Site.LookUp.SHELL : Site.LookUp.FUNCTION,
            null);
    Cell input = walk.state.input();
    int telling =
        Math.max(
            Words.telling(words),
            input != null ? input.telling() : walk.readsSystem ? Cell.DIRECTLY : 0);
    if (telling > 0
        && name(words).mayPrintItsInput()
        && (telling == Cell.DIRECTLY || words.get(0).is("echo") || words.get(0).is("printf"))) {
      site.tell(telling);
    }
    walk.program.budget.hold(Budget.COMMAND + (position.forwarder() == null ? 0 : words.size()));
    if (!definitions.isEmpty()) {
      walk.program.sites.add(site);
      Branches after = call(site, words.get(0).text(), definitions, tested);
      return words.size() == 2 && words.get(1).literal() && name(words).is(Habit.LOOKS_UP)
          ? walk.inquiries.lookUp(words, after)
          : after;
    }
    Branches builtin = words.get(0).literal() ? Builtins.run(walk, site) : null;
    if (builtin != null && !NOT_PLAIN.contains(words.get(0).text())) {
      site.markAsPlain();
    }
    walk.program.sites.add(site);
    return builtin != null ? builtin : utility(site, tested, isTrial);
  }

  /** The utility that the words name, behind a plain sudo, command or env. */
  private CommandName name(Items<Argument> words) {
    Argument name = words.get(0);
    if (words.size() > 1 && (name.is("sudo") || name.is("command") || name.is("env"))) {
      Argument next = words.get(1);
      name = next.literal() && !next.text().startsWith("-") ? next : name;
    }
    return walk.file
        .reader()
        .catalog()
        .describe(name.literal() ? Commands.baseName(name.text()) : "");
  }

  private Branches utility(Site site, boolean tested, boolean isTrial) {
    Items<Argument> words = site.words;
    Command.Simple command = site.position.command();
    Argument first = words.get(0);
    CommandName name = name(words);
    boolean probe =
        !announcing && Probes.isProbe(command, words, name, walk.redirections.outer, isTrial);
    boolean lookUp = site.position.forwarder() == null && Probes.isLookUp(command, name);
    if (probe) {
      site.markAsProbe(name.plain());
    }
    if (Commands.hidesErrors(command.redirects())
        || Commands.hidesErrors(walk.redirections.outer)) {
      site.markAsHidingErrors();
    }
    Forwarding.note(walk, site);
    if (first.is("command") || first.is("builtin") || first.is("time")) {
      for (Site inner : site.nested()) {
        List<Unit> timed = first.is("time") ? functions(inner.words.get(0)) : List.of();
        Branches after =
            !timed.isEmpty()
                ? call(site, inner.words.get(0).text(), timed, tested)
                : inner.words.get(0).literal() ? Builtins.run(walk, inner) : null;
        if (after != null) {
          return after;
        }
      }
    }
    Branches after = name.utility().isPresent() ? EmbeddedCode.run(walk, site) : null;
    if (after == null) {
      mention(words);
      if (probe || lookUp || name.printsSystem()) {
        site.tell(Cell.DIRECTLY);
      }
      walk.print(site);
      after = first.literal() ? Branches.both(walk.state) : indirect(site);
    }
    if (name.is(Habit.EXITS) || (first.is("exec") && words.size() > 1)) {
      return Builtins.exit(walk, Branches.both(after.either()), true);
    }

    walk.unit.asks |= lookUp || name.is(Habit.ANSWERS);
    if (lookUp) {
      return walk.inquiries.lookUp(words, after);
    } else if (probe) {
      Cell probing = Cell.constant(Value.of(site.given()));
      after = after.passing(probing, probing);
    }
    // That a program runs shows that it is there; that it fails shows nothing.
    Clue clue =
        name.predicate().tellsSystems()
            ? name.predicate()
            : new Clue(name.presence().ifTrue(), Systems.ALL);
    return name.text().endsWith("grep") ? walk.inquiries.grep(site, after) : after.passing(clue);
  }

  /** A function whose name is an argument may be called by whatever gets it. */
  private void mention(Items<Argument> words) {
    for (int i = 1; i < words.size() && !walk.file.functions().isEmpty(); i++) {
      List<Unit> named = functions(words.get(i));
      for (int j = 0; j < named.size(); j++) {
        Unit function = named.get(j);
        if (function.program == walk.program && function != walk.unit) {
          function.scope.mentionIn(walk.state);
          function.mention = walk.state;
        }
      }
    }
  }

  /** A name such as "with_$how" calls the functions that it can spell; $flag is true or false. */
  private Branches indirect(Site site) {
    Argument name = site.words.get(0);

    State before = walk.state;
    String pattern = Patterns.of(name.word(), true).replace(Patterns.OPAQUE, '*');
    boolean spelled = pattern.length() > 2 && pattern.indexOf('/') < 0 && !pattern.startsWith("**");
    if (spelled
        && walk.embedding.seesFunctions()
        && walk.program.budget.afford(walk.file.functions().size())) {
      Set<String> spellable = new TreeSet<>();
      for (String function : walk.file.functions()) {
        if (Wildcards.matches(pattern, function)) {
          spellable.add(function);
        }
      }
      for (String function : spellable) {
        walk.state = before;
        walk.state = walk.tests.matches(name, List.of(function)).yes();
        call(site, function, walk.program.functions(function), false);
      }
    }
    walk.state = before;
    return site.words.size() == 1 ? walk.tests.isTrue(name) : Branches.both(before);
  }

  private Branches call(Site site, String name, List<Unit> definitions, boolean tested) {
    walk.program.budget.hold(Budget.CALL);
    int skipped =
        site.words.get(0).is("time") ? site.words.size() - site.nested().get(0).words.size() : 0;
    List<Argument> words = site.words.subList(skipped + 1, site.words.size());
    State before = walk.state;
    List<Branches> ends = new ArrayList<>(definitions.size());
    for (int i = 0; i < definitions.size(); i++) {
      Unit function = definitions.get(i);
      State definition = function.definition;
      boolean chosen =
          definitions.size() > 1 && definition != null && function.program == walk.program;
      walk.state =
          chosen ? before.passing(new Defined(Objects.requireNonNull(definition).route())) : before;
      ends.add(
          Summary.call(walk, site, function, new Arguments(walk, words, name, function), tested));
    }
    return Branches.anyOf(ends);
  }

  /** The systems on which one of a function's definitions is the one that was made. */
  private static final class Defined extends Cell {
    private final Route route;

    Defined(Route route) {
      tell(DIRECTLY);
      this.route = route;
    }

    @Override
    protected Value evaluate(Solver solver) {
      return Value.of(solver.passing(route));
    }
  }
}
