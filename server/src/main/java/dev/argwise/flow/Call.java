package dev.argwise.flow;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.catalog.Systems;
import dev.argwise.catalog.Utility;
import dev.argwise.flow.command.Contents;
import dev.argwise.flow.command.Fields;
import dev.argwise.flow.command.Site;
import dev.argwise.flow.command.Words;
import dev.argwise.flow.fallback.Commands;
import dev.argwise.flow.fallback.Enclosure;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Scope;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Folder;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Trail;
import dev.argwise.flow.value.Value;
import dev.argwise.flow.walk.Unit;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run of a command, with all that a rule may ask about it. A simple command gives several when
 * it has a wrapper (sudo, then rm), a subcommand (git, then git clone), literal code (sh -c, then
 * the commands in its string), or a name that comes from a variable. A call of a function that
 * hands "$@" to a command also gives that command, with the words of the call.
 */
public final class Call {
  private static final int MOST_SPELLINGS = 16;
  private static final int MOST_FEEDERS = 8;
  private static final int MOST_CALLERS = 4;

  /**
   * The command with the texts of its variables in their places.
   *
   * @param platforms those to judge it against
   */
  public record Spelled(CommandLine line, Set<Platform> platforms) {}

  final Site site;
  private final Facts facts;
  private boolean settled;
  private @Nullable CommandLine line;
  private @Nullable Invocation invocation;
  private @Nullable Reach reach;
  private @Nullable Boolean posixlyCorrect;

  Call(Facts facts, Site site) {
    this.facts = facts;
    this.site = site;
  }

  /** The file that the command stands in. */
  public Source source() {
    return site.source();
  }

  /** The simple command that has the words, with its wrappers and redirections. */
  public Command.Simple command() {
    return site.position.command();
  }

  /** The shell that reads the command: the script's, or the one that is given it as a string. */
  public Dialect dialect() {
    return site.position.embedding().dialect();
  }

  /** The word that names what is run. */
  public Argument name() {
    CommandLine written = site.wrapper == null ? null : site.line();
    return written == null ? site.words.get(0) : written.name();
  }

  /** All its words, the name first, without regard to what they hold. */
  public Items<Argument> words() {
    return site.words;
  }

  /** The words after the name. Under xargs the last one is {@link Argument#appended()}. */
  public List<Argument> arguments() {
    Optional<CommandLine> known = line();
    return known.isPresent() ? known.get().arguments() : site.words.subList(1, site.words.size());
  }

  /** The catalog's entry; nothing for a function or any other command. */
  public Optional<Utility> utility() {
    CommandLine written = site.line();
    return written == null ? Optional.empty() : Optional.of(written.utility());
  }

  /** The {@link Systems} that get to it. */
  public int systems() {
    return reach().systems();
  }

  /** Whether it is a function, or a builtin that names no file and runs nothing. */
  public boolean isPlain() {
    return site.isPlain();
  }

  /** The words of the one command whose output it reads; none if it reads anything else. */
  public List<Argument> feeder() {
    return site.position.state().input() instanceof Site before ? before.words : List.of();
  }

  /** Its words, and those of the first few commands that its input has passed through. */
  public List<List<Argument>> pipelineSoFar() {
    List<List<Argument>> commands = new ArrayList<>(List.of(words()));
    Cell input = site.position.state().input();
    while (commands.size() < MOST_FEEDERS && input instanceof Site before) {
      commands.add(before.words);
      input = before.position.state().input();
    }
    return commands;
  }

  /**
   * The texts that say when it runs, the nearest first: the tests and patterns around it, its
   * function's name with (), and the same for the call of that function if there is just one.
   */
  public List<String> guards() {
    List<String> texts = new ArrayList<>();
    Site place = site;
    for (int depth = 0; place != null && depth < MOST_CALLERS; depth++) {
      for (Enclosure at = place.position.enclosure(); at != null; at = at.outer()) {
        texts.add(at.guardOf(place.position.command().start(), place.source()));
      }
      Optional<Unit> function = facts.program.functionOf(place.position.state());
      texts.add(function.isPresent() ? function.get().name + "()" : "");
      place = function.isPresent() ? function.get().onlyCaller() : null;
    }
    return texts;
  }

  /** Whether a pipe, a file or a command substitution gets its output. */
  public boolean isCaptured() {
    Enclosure enclosure = site.position.enclosure();
    String after =
        source()
            .text()
            .substring(command().end(), Math.min(source().text().length(), command().end() + 4))
            .stripLeading();
    boolean captured =
        (enclosure != null && enclosure.captured())
            || after.startsWith(")")
            || after.startsWith("`")
            || (after.startsWith("|") && !after.startsWith("||"));
    for (Redirect redirect : command().redirects()) {
      captured |=
          redirect.operator().startsWith(">")
              && !redirect.operator().endsWith("&")
              && !redirect.target().prefix().startsWith("/dev/");
    }
    return captured;
  }

  /** Whether it calls a function of the script. */
  public boolean isFunction() {
    return site.lookUp == Site.LookUp.FUNCTION;
  }

  /** Whether the shell runs a builtin in place of the utility, on some platform. */
  public boolean isBuiltin() {
    CommandLine written = site.line();
    return written != null
        && written.shell().isPresent()
        && !written.utility().builtins().isEmpty()
        && !facts.program.presets.withoutShell();
  }

  /** The catalogued utility with its words. */
  public Optional<CommandLine> line() {
    settle();
    return Optional.ofNullable(line);
  }

  /**
   * The command as its author meant it, if the utility is catalogued: options are options wherever
   * they stand, and a name that starts with a hyphen is an operand.
   */
  public Optional<Invocation> invocation() {
    settle();
    return Optional.ofNullable(invocation);
  }

  /** What a platform really makes of the words, token for token with {@link #invocation()}. */
  public Optional<Invocation> readingOn(Platform platform) {
    settle();
    return line == null ? Optional.empty() : line.readOn(platform, posixlyCorrect());
  }

  /** What an argument, or any field that it is split into, can start with, and its origin. */
  public FirstCharacter first(Argument argument) {
    if (argument.literal()) {
      return FirstCharacter.of(argument.text());
    }
    // Where the first operand ends the options, the later arguments cannot be taken for any.
    boolean onlyFirst =
        Words.isAllArguments(argument.word())
            && !argument.indirect()
            && invocation != null
            && invocation.grammar().order() == Grammar.Order.ENDS;
    return (onlyFirst
            ? facts.solver.of(site.position.state().get(Variables.argument(1)))
            : value(argument))
        .first();
  }

  /** Whether an expansion gives exactly one name that is never empty, as a quoted match does. */
  public boolean isOneName(Argument argument) {
    return globMatchesDash(argument)
        || (argument.quoted()
            && !Words.isList(argument.word())
            && comesFrom(argument, Origin.Kind.GLOB));
  }

  private boolean comesFrom(Argument argument, Origin.Kind kind) {
    Optional<Trail> trail = first(argument).trail();
    return trail.isPresent() && trail.get().origin().kind() == kind;
  }

  /** The folder that the script is in when it runs the command. */
  public Folder workingFolder() {
    return facts.solver.of(site.position.state().get(Variables.DIRECTORY)).folder();
  }

  /** Whether the argument is a glob that can match a name that starts with a hyphen. */
  public boolean globMatchesDash(Argument argument) {
    String text = argument.text();
    boolean wild =
        text.isEmpty()
            ? !argument.appended()
                && argument.word().parts().get(0) instanceof WordPart.ExtendedGlob
            : "*?[{".indexOf(text.charAt(0)) >= 0;
    return wild
        && !argument.quoted()
        && Patterns.wildcardMatchesDash(Patterns.of(argument.word(), false))
        && Words.globs(site.position.state(), facts.solver);
  }

  /**
   * Whether a word that is taken for an operand might hold options after all: an unquoted expansion
   * of unknown value, in a variable whose name says nothing.
   */
  public boolean isDoubtful(Argument argument) {
    Word word = argument.word();
    return argument.startsWithExpansion()
        && word.solePart().isPresent()
        && (word.isSplit() || Words.isList(word))
        && first(argument)
            .has(FirstCharacter.UNKNOWN | FirstCharacter.OUTSIDE | FirstCharacter.EMPTY)
        && !Contents.isNamedAsOperand(argument)
        && !comesFrom(argument, Origin.Kind.SCRIPT_PATH);
  }

  public boolean posixlyCorrect() {
    if (posixlyCorrect == null) {
      posixlyCorrect = environment("POSIXLY_CORRECT").isPresent();
    }
    return posixlyCorrect;
  }

  /** A text that the script may have given a variable of the command's environment. */
  public Optional<String> environment(String variable) {
    return site.environment(variable, facts.solver);
  }

  /** The platforms to judge the command against: those that reach it, or the one that it names. */
  public Set<Platform> platforms(Set<Platform> targets) {
    return platforms(targets, Systems.ALL);
  }

  /** The same for a value that only some {@link Systems} give the command. */
  public Set<Platform> platforms(Set<Platform> targets, int systems) {
    int own = ownSystems();
    return own == Systems.ALL || own == Systems.OTHER
        ? Systems.toJudge(reach().systems() & systems, targets)
        : Systems.toJudge(own, targets);
  }

  /** Whether no test of the system stands before the command, and none of whether it is there. */
  public boolean runsOnAnySystem() {
    int usual = Systems.GNU | Systems.MACOS | Systems.UNNAMED;
    Reach found = Scope.reach(site.position.state(), facts.solver).and(site.given());
    return (found.systems() & usual) == usual
        && !found.lookedUp().contains(name().text())
        && ownSystems() == Systems.ALL;
  }

  /** Whether it stands in a branch of an if or a case, or after the first command of a chain. */
  public boolean isConditional() {
    for (Enclosure at = site.position.enclosure(); at != null; at = at.outer()) {
      if (!(at.construct() instanceof Command.Sequence
          || (at.construct() instanceof Command.AndOr && at.index() == 0))) {
        return true;
      }
    }
    return false;
  }

  /** The if whose condition it is part of. */
  public Optional<Span> conditionOf() {
    for (Enclosure at = site.position.enclosure(); at != null; at = at.outer()) {
      if (at.construct() instanceof Command.If choice
          && at.index() < choice.branches().size()
          && choice.branches().get(at.index()).condition().span().touches(command().start())) {
        return Optional.of(choice.span());
      }
    }
    return Optional.empty();
  }

  /** Whether it stands in a short function that nothing in its file calls or names. */
  public boolean isInIdleFunction() {
    Optional<Unit> function = facts.program.functionOf(site.position.state());
    return function.isPresent() && function.get().isIdle() && isNamedOnce(function.get().name);
  }

  /** Comments do not count, and neither do longer names that start with this one. */
  private boolean isNamedOnce(String name) {
    String text = source().text();
    int count = 0;
    for (int at = text.indexOf(name); at >= 0 && count < 2; at = text.indexOf(name, at + 1)) {
      int line = source().lines().lineStart(source().lines().line(at));
      boolean longer = text.startsWith("_", at + name.length());
      count += longer || text.startsWith("#", line) ? 0 : 1;
    }
    return count < 2;
  }

  public boolean isInFunction() {
    return site.position.state().scope().unit.isFunction();
  }

  /** Whether an if or a case holds it. */
  public boolean isInBranch() {
    Enclosure enclosure = site.position.enclosure();
    return enclosure != null && enclosure.fork() != null;
  }

  /** The texts that an argument may expand to; see {@link Facts#texts}. */
  public List<Text> texts(Argument argument) {
    return facts.texts(argument);
  }

  public Catalog catalog() {
    return facts.catalog();
  }

  /** Whether it runs with the utilities of some other system, as under chroot. */
  public boolean runsElsewhere() {
    return ownSystems() == Systems.OTHER;
  }

  /** The systems whose utilities the nearest wrapper that has any of its own gives the command. */
  private int ownSystems() {
    for (Site outer = outer(site); outer != null; outer = outer(outer)) {
      CommandLine wrapper = outer.line();
      if (wrapper != null && wrapper.utility().runsOn().isPresent()) {
        return wrapper.utility().runsOn().getAsInt();
      }
    }
    return Systems.ALL;
  }

  private static @Nullable Site outer(Site site) {
    return site.wrapper != null ? site.wrapper : site.position.embedding().host().orElse(null);
  }

  /** Whether the command is a feature probe, depends on one, or is one side of a fallback. */
  public boolean copes() {
    return dependsOnProbe(reach()) || site.isProbe() || hasFallback(site);
  }

  /** Whether its error messages are thrown away, or go into a pipe. */
  public boolean hidesErrors() {
    return site.hidesErrors();
  }

  /** Whether it is run in silence, as by a script that can do without it. */
  public boolean expectsFailure() {
    return hidesErrors()
        && (isCaptured()
            || command().redirects().size() > 1
            || source().text().startsWith(" || true", command().end()));
  }

  private boolean hasFallback(Site inner) {
    Site around = inner.position.embedding().host().orElse(inner.position.forwarder());
    return facts.hasFallback(inner) || (around != null && hasFallback(around));
  }

  private boolean dependsOnProbe(Reach probes) {
    // Any word may name the utility that was tried, as in xargs sed; but a trial of xargs says
    // nothing of sed.
    for (Argument word : probes.probed().isEmpty() ? List.<Argument>of() : site.words) {
      // A probe of a command in a variable has no name, and speaks for any such command.
      String name = Commands.baseName(word.text());
      if (probes.probed().contains(name)
          ? !name.isEmpty()
          : word.indirect() && probes.probed().contains("")) {
        return true;
      }
    }
    return false;
  }

  /** Whether the script has asked, as with {@code command -v}, for a utility or a stand-in. */
  public boolean lookedUp(String utility) {
    return reach()
        .lookedUp()
        .contains(site.position.file().reader().catalog().describe(utility).family());
  }

  /** The first few commands in the other branches of the if or case around this one. */
  public List<Command.Simple> alternatives() {
    Enclosure enclosure = site.position.enclosure();
    return enclosure == null ? List.of() : enclosure.alternativesTo(name().start());
  }

  /**
   * The command as each system gets it, with the options and values that its variables are known to
   * hold; none if it has no such variable. A spelling that depends on a probe is left out.
   */
  public List<Spelled> spellings(Set<Platform> targets) {
    settle();
    if (line == null || invocation == null) {
      return List.of();
    }
    List<Spelled> all = new ArrayList<>(0);
    for (Fields.Variant variant : Fields.variants(site, invocation, facts.solver, MOST_SPELLINGS)) {
      if (!dependsOnProbe(variant.reach())) {
        all.add(
            new Spelled(
                line.withArguments(variant.words()),
                platforms(targets, variant.reach().systems())));
      }
    }
    return all;
  }

  /**
   * Whether edits to the command would mean what they say. Within a string that is read as code, a
   * quote of the same kind would not; nor would an edit of a word that stands for others.
   */
  public boolean permits(List<Edit> edits) {
    for (int i = 0; i < edits.size(); i++) {
      if (!leavesAlone(edits.get(i).span())) {
        return false;
      }
    }
    return site.position.embedding().permits(edits);
  }

  /** Whether some of the command's words may change places, which keeps their quoting. */
  public boolean permitsMoving(Edit move) {
    return site.position.embedding().editable() && leavesAlone(move.span());
  }

  private boolean leavesAlone(Span span) {
    for (Site at = site; at != null && !at.isLiteral(); at = at.wrapper) {
      for (Argument word : at.words) {
        if (word.indirect() && span.start() <= word.end() && word.start() <= span.end()) {
          return false;
        }
      }
    }
    return span.start() <= span.end();
  }

  /**
   * Whether the words are sure to go to this utility, and to nothing else that a fix would upset.
   */
  public boolean isCertain() {
    return site.isCertain();
  }

  /** Whether an alias, or a function that the analysis could not see, may get the words instead. */
  public boolean mayBeHidden() {
    Site named = site;
    while (named.wrapper != null && named.wrapper.words.size() == named.words.size()) {
      named = named.wrapper;
    }
    return named.wrapper == null
        && named.position.embedding().seesFunctions()
        && named.words.get(0).text().indexOf('/') < 0
        && facts.program.mayHide(named);
  }

  /** Whether another command runs it, or a shell that is given it as a string. */
  public boolean isNested() {
    return outer(site) != null;
  }

  /** The commands whose words hold this one's, the nearest first. */
  public List<CommandLine> wrappers() {
    List<CommandLine> lines = new ArrayList<>(0);
    for (Site at = site.wrapper; at != null; at = at.wrapper) {
      lines.add(Objects.requireNonNull(at.line()));
    }
    return lines;
  }

  /** Whether the utility is named by a variable, or gets the words through a function. */
  public boolean isIndirect() {
    return !site.isLiteral();
  }

  /** The commands of the functions through which the utility gets these words. */
  public List<Command.Simple> forwarders() {
    List<Command.Simple> commands = new ArrayList<>(0);
    for (Site at = site.position.forwarder(); at != null; at = at.position.forwarder()) {
      commands.add(at.position.command());
    }
    return commands;
  }

  /**
   * Whether a range is this call's to report; the words of a function are judged in the function.
   */
  public boolean owns(Span span) {
    return site.position.forwarder() == null || span.start() > command().words().get(0).start();
  }

  /**
   * Answers all that a rule asks of a command in a sourced file, after which threads may share it.
   */
  void finish() {
    settle();
    reach();
    posixlyCorrect();
  }

  private Value value(Argument argument) {
    return facts.solver.of(site.cellOf(argument));
  }

  private Reach reach() {
    if (reach == null) {
      Reach found =
          Scope.reach(site.position.state(), facts.solver)
              .and(site.given())
              .and(facts.program.throughout());
      for (Word word : command().words()) {
        String path = word.prefix();
        if (site.position.file().clues().isLinuxFile(path)
            && (found.systems() & Systems.LINUX) != 0) {
          found = found.on(found.systems() & (Systems.LINUX | Systems.UNNAMED));
        }
      }
      reach = found;
    }
    return reach;
  }

  /** Reads the words again with their values, if those or the platform change anything. */
  @SuppressWarnings("ReferenceEquality") // An unchanged command is the same object.
  private void settle() {
    if (settled) {
      return;
    }
    settled = true;
    CommandLine written = site.line();
    Invocation guess = site.reading();
    if (written == null || guess == null) {
      return;
    }
    line = written;
    invocation = guess;
    Grammar.Style style = guess.grammar().style();
    if (style == Grammar.Style.PLAIN || style == Grammar.Style.ECHO) {
      return;
    }
    Set<Platform> likely =
        guess.dependsOnPlatform() ? platforms(Site.FIRST_GUESS) : Site.FIRST_GUESS;
    // A test that only narrows the targets, as of $host_os, may still rule GNU out.
    likely = likely.isEmpty() ? platforms(Set.of(Platform.MACOS)) : likely;
    CommandLine known = withContents(written, guess, null);
    if (known != written || !(likely.isEmpty() || likely.contains(Platform.GNU))) {
      Invocation again = known.intended(likely).orElse(guess);
      // Once the first word of tar is known to hold options, later words may be options too.
      line = withContents(known, again, guess);
      invocation = line == known ? again : line.intended(likely).orElse(again);
    }
  }

  /**
   * The command with what its exposed expansions hold; the same object if all are operands.
   *
   * @param earlier a reading whose exposed words have been looked at
   */
  private CommandLine withContents(
      CommandLine command, Invocation reading, @Nullable Invocation earlier) {
    List<Argument> words = null;
    for (int i = 0; i < reading.tokens().size(); i++) {
      Token token = reading.tokens().get(i);
      if (token.exposed()
          && token.argument().startsWithExpansion()
          && token.role() != Role.COMMAND
          && (earlier == null || !earlier.tokens().get(i).exposed())) {
        Argument.Holds holds = Contents.of(token, value(token.argument()), command, reading);
        if (holds != Argument.Holds.OPERAND) {
          words = words == null ? new ArrayList<>(command.arguments()) : words;
          words.set(i, token.argument().holding(holds));
        }
      }
    }
    return words == null ? command : command.withArguments(words);
  }
}
