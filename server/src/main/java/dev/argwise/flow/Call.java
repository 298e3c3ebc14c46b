package dev.argwise.flow;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.flow.reach.Reach;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Dialect;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run of a command. A simple command gives several when it has a wrapper (sudo, then rm), a
 * subcommand (git, then git clone) or literal code (sh -c, then the commands in its string).
 */
public final class Call {
  /** The platform whose reading is tried first while the script is walked. */
  static final Set<Platform> FIRST_GUESS = Set.of(Platform.GNU);

  private final Analysis analysis;
  private final Source source;
  private final Embedding embedding;
  private final Switches switches;
  private final Command.Simple command;
  private final List<Argument> words;
  private final @Nullable Call wrapper;
  private @Nullable CommandLine line;
  private @Nullable Invocation invocation;

  Call(
      Walk walk,
      Command.Simple command,
      List<Argument> words,
      @Nullable Call wrapper,
      @Nullable CommandLine line,
      @Nullable Invocation invocation) {
    this.analysis = walk.analysis;
    this.source = walk.unit.source;
    this.embedding = walk.embedding;
    this.switches = Switches.of(walk);
    this.command = command;
    this.words = words;
    this.wrapper = wrapper;
    this.line = line;
    this.invocation = invocation;
  }

  /** The file that the command stands in. */
  public Source source() {
    return source;
  }

  /** The simple command that has the words, with its wrappers and redirections. */
  public Command.Simple command() {
    return command;
  }

  /** The word that names what is run. */
  public Argument name() {
    return line == null ? words.get(0) : line.name();
  }

  /** The words after the name. Under xargs the last one is {@link Argument#appended()}. */
  public List<Argument> arguments() {
    return line == null ? words.subList(1, words.size()) : line.arguments();
  }

  /** Whether there are any words after the name, other than the expression of a test. */
  public boolean hasArguments() {
    return words.size() > 1 && !words.get(0).is("[");
  }

  /** The catalogued utility with its words; nothing for a function or any other command. */
  public Optional<CommandLine> line() {
    return Optional.ofNullable(line);
  }

  /**
   * The command as its author meant it, if the utility is catalogued: options are options wherever
   * they stand, and a name that starts with a hyphen is an operand.
   */
  public Optional<Invocation> invocation() {
    return Optional.ofNullable(invocation);
  }

  /** What a platform really makes of the words, token for token with {@link #invocation()}. */
  public Optional<Invocation> readingOn(Platform platform) {
    return line == null ? Optional.empty() : line.readOn(platform, posixlyCorrect());
  }

  public Reach reach() {
    return analysis.reaches.of(embedding.host().orElse(command));
  }

  /** The platforms to judge the command against: those that reach it, or the one that it names. */
  public Set<Platform> platforms(Set<Platform> targets) {
    return wrapper != null && wrapper.name().text().endsWith("busybox")
        ? Set.of(Platform.BUSYBOX)
        : reach().platforms(targets);
  }

  /** The shell that reads the command: the script's, or the one that is given it as a string. */
  public Dialect dialect() {
    return embedding.dialect();
  }

  /**
   * Whether edits to the command would mean what they say. Within a string that is read as code, a
   * quote of the same kind would not; a rule drops such a fix.
   */
  public boolean permits(List<Edit> edits) {
    return embedding.permits(edits);
  }

  /** Whether the command's words may change places, which keeps whatever quoting they have. */
  public boolean permitsMoving() {
    return embedding.editable();
  }

  /** The wrapper that runs this command, such as sudo or busybox. */
  public Optional<Call> wrapper() {
    return Optional.ofNullable(wrapper);
  }

  /** Whether an expansion gives exactly one name that is never empty, as a quoted match does. */
  public boolean isOneName(Argument argument) {
    Optional<Trail> trail = start(argument).trail();
    return globMatchesDash(argument)
        || (argument.quoted()
            && !Expansions.isList(argument.word())
            && trail.isPresent()
            && trail.get().origin().subject().equals(Text.Known.GLOB));
  }

  /** What an argument, or any field that it is split into, can start with. */
  public Start start(Argument argument) {
    Cell cell = argument.literal() ? null : analysis.cells.get(argument.word());
    return cell == null ? Value.literal(argument.text()).lead() : Solver.solve(cell).lead();
  }

  /** Whether the argument is a glob that can match a name that starts with a hyphen. */
  public boolean globMatchesDash(Argument argument) {
    boolean plainStart =
        !argument.text().isEmpty() && "*?[{".indexOf(argument.text().charAt(0)) < 0;
    return !plainStart
        && !argument.quoted()
        && Patterns.wildcardMatchesDash(Patterns.of(argument.word(), false))
        && switches.globs();
  }

  /**
   * Whether a word that is taken for an operand might hold options after all: an unquoted expansion
   * of unknown value, in a variable whose name says nothing.
   */
  public boolean isDoubtful(Argument argument) {
    boolean alone = argument.word().solePart().isPresent();
    return argument.startsWithExpansion()
        && alone
        && (Expansions.isSplit(argument.word()) || Expansions.isList(argument.word()))
        && start(argument).has(Start.UNKNOWN | Start.OUTSIDE | Start.EMPTY)
        && !Contents.isNamedAsOperand(argument);
  }

  public boolean posixlyCorrect() {
    return switches.value("POSIXLY_CORRECT").isPresent();
  }

  /** The list of utilities whose old forms the script has asked for, as it would on FreeBSD. */
  public Optional<String> traditional() {
    return switches.value("_COMPAT_FreeBSD_4");
  }

  /**
   * Reads the words again once values can be asked for, if that or the platform changes anything.
   */
  void settle() {
    CommandLine first = line;
    Invocation guess = invocation;
    if (first == null || guess == null || guess.grammar().style() == Grammar.Style.PLAIN) {
      return;
    }
    List<Argument> settled = null;
    for (int i = 0;
        i < guess.tokens().size() && guess.grammar().style() != Grammar.Style.ECHO;
        i++) {
      Token token = guess.tokens().get(i);
      Cell cell =
          token.exposed() && token.argument().startsWithExpansion() && token.role() != Role.COMMAND
              ? analysis.cells.get(token.argument().word())
              : null;
      Argument.Holds holds =
          cell == null ? Argument.Holds.OPERAND : Contents.of(token.argument(), cell, first, guess);
      if (holds != Argument.Holds.OPERAND) {
        settled = settled == null ? new ArrayList<>(first.arguments()) : settled;
        settled.set(i, token.argument().holding(holds));
      }
    }
    Set<Platform> likely = guess.dependsOnPlatform() ? platforms(FIRST_GUESS) : FIRST_GUESS;
    if (settled != null || !(likely.isEmpty() || likely.contains(Platform.GNU))) {
      line = settled == null ? first : first.withArguments(settled);
      invocation = line.intended(likely).orElse(guess);
    }
  }
}
