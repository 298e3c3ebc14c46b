package dev.argwise.flow.command;

import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.flow.fallback.Enclosure;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Operation;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Stored;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Items;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A command where the walk found it, with the state that it runs in. A wrapper such as sudo, or a
 * utility with subcommands, has more sites {@link #nested} in it. As a cell it is what it prints.
 */
public final class Site extends Cell {
  /** The platform whose reading is tried first, before it is known which ones get here. */
  public static final Set<Platform> FIRST_GUESS = Set.of(Platform.GNU);

  private static final int MOST_WRAPPERS = 12;

  /**
   * Where a simple command stands.
   *
   * @param forwarder the command of a function that hands on the words of this call of it, if any
   */
  public record Position(
      FileContext file,
      Command.Simple command,
      Embedding embedding,
      @Nullable Enclosure enclosure,
      State state,
      @Nullable Site forwarder) {}

  /** Who looks the name up. */
  public enum LookUp {
    /** The shell, which has found one of the script's functions. */
    FUNCTION,
    /** The shell, which finds builtins and programs. */
    SHELL,
    /** Another program, which finds only programs. */
    PROGRAM
  }

  public final Position position;
  public final Items<Argument> words;
  public final LookUp lookUp;
  public final @Nullable Site wrapper;
  private final int wrappers;

  /** What holds besides the state: that it is a probe, or the systems on which it has its name. */
  private Reach given = Reach.EVERYWHERE;

  private boolean literal;
  private boolean plain;
  private boolean probe;
  private boolean hidesErrors;
  private boolean certain = true;
  private boolean forwarded;
  private boolean read;
  private @Nullable CommandLine line;
  private @Nullable Invocation reading;
  private @Nullable List<Site> nested;

  public Site(Position position, List<Argument> words, LookUp lookUp, @Nullable Site wrapper) {

    this.position = position;
    this.words = Items.copyOf(words);
    if (this.words.size() != 2 || !this.words.get(0).is("echo")) {
      markAsComputed();
    }
    this.lookUp = lookUp;
    this.wrapper = wrapper;
    this.literal = position.forwarder == null && (wrapper == null || wrapper.literal);
    this.wrappers = wrapper == null ? 0 : wrapper.wrappers + 1;
    if (wrapper != null) {
      given = wrapper.given;
      probe = wrapper.probe;
      hidesErrors = wrapper.hidesErrors;
      certain = wrapper.certain;
    }
  }

  /** The same command, with the words that its first one stands for where a reach holds. */
  Site spelled(List<Argument> others, Reach where, boolean surely) {
    Site site = new Site(position, others, lookUp, wrapper);
    site.given = given.and(where);
    site.probe = probe;
    site.hidesErrors = hidesErrors;
    site.literal = false;
    site.certain = certain && surely;
    return site;
  }

  public Source source() {
    return position.file.source();
  }

  public Reach given() {
    return given;
  }

  /** Notes that the command tries a utility, whose name is empty if a variable holds it. */
  public void markAsProbe(String utility) {
    probe = true;
    given = given.and(Reach.probing(utility));
  }

  /** Notes that it is a builtin which names no file and runs nothing. */
  public void markAsPlain() {
    plain = true;
  }

  public boolean isPlain() {
    return plain || lookUp == LookUp.FUNCTION;
  }

  /** Whether some word after the name may start with a hyphen or a plus sign, and so be misread. */
  public boolean hasDoubtfulWord() {
    boolean expansions = lookUp != LookUp.FUNCTION;
    boolean isTest = plain && (words.get(0).is("[") || words.get(0).is("test"));
    for (int i = 1; i < words.size() && !forwarded && !isTest; i++) {
      Argument word = words.get(i);
      if (word.text().isEmpty()
          ? expansions || !word.quoted()
          : "-+*?[{".indexOf(word.text().charAt(0)) >= 0) {
        return true;
      } else if (plain && words.get(0).is("echo")) {
        break;
      }
    }
    return false;
  }

  public void markAsHidingErrors() {
    hidesErrors = true;
  }

  public boolean hidesErrors() {
    return hidesErrors;
  }

  public boolean isProbe() {
    return probe;
  }

  /** Notes that the function which it calls hands its words to a command with a site of its own. */
  public void markAsForwarded() {
    forwarded = true;
  }

  /** Whether every run gives the words to this utility, and to nothing else. */
  public boolean isCertain() {
    return certain && position.forwarder == null;
  }

  /** Whether the command and its wrappers are named where it stands. */
  public boolean isLiteral() {
    return literal;
  }

  public Cell cellOf(Argument word) {
    return Words.cellOf(word, position.file, position.state);
  }

  /** The catalogued utility with its words. */
  public synchronized @Nullable CommandLine line() {
    if (!read && lookUp != LookUp.FUNCTION) {
      State state = position.state;
      boolean fed =
          state.scope().unit.isFunction()
              || state.input() != null
              || state.scope() != state.scope().unit;
      Optional<Dialect> shell =
          lookUp == LookUp.SHELL ? Optional.of(position.embedding.dialect()) : Optional.empty();
      line = position.file.reader().lookUp(words, shell, fed).orElse(null);
    }
    read = true;
    return line;
  }

  /** What the author meant, as far as the words show it without their values. */
  public @Nullable Invocation reading() {
    Invocation known = reading;
    if (known == null) {
      CommandLine found = line();
      known = found == null ? null : found.intended(FIRST_GUESS).orElse(null);
      reading = known;
    }
    return known;
  }

  /** The subcommand, or the commands that a wrapper runs. */
  public List<Site> nested() {
    List<Site> known = nested;
    if (known == null) {
      CommandLine own = line();
      boolean has = own != null && (own.utility().runs() || own.utility().subcommands());
      Invocation meant = has && wrappers < MOST_WRAPPERS ? reading() : null;
      known = own == null || meant == null ? Items.none() : Items.copyOf(nest(own, meant));
      nested = known;
    }
    return known;
  }

  private List<Site> nest(CommandLine own, Invocation meant) {
    List<Site> sites = new ArrayList<>(1);
    Optional<CommandLine> subcommand = position.file.reader().subcommand(own, meant);
    if (subcommand.isPresent()) {
      Site site = new Site(position, words, lookUp, this);
      site.line = subcommand.get();
      site.read = true;
      sites.add(site);
    }
    String name = own.utility().name();
    boolean inShell = name.equals("command") || name.equals("builtin") || name.equals("time");
    for (List<Argument> command : meant.commands()) {
      List<Argument> all = name.equals("xargs") ? withInput(command, meant) : command;
      sites.add(new Site(position, all, inShell ? lookUp : LookUp.PROGRAM, this));
    }
    return sites;
  }

  /** The words of the command that xargs runs, with its input at their end or for a placeholder. */
  private List<Argument> withInput(List<Argument> command, Invocation xargs) {
    Cell input =
        xargs.has("-a")
            ? ScratchFiles.content(xargs.name().word(), position.file)
            : position.state.get(Variables.INPUT);
    Cell item =
        new Stored(
            input.apply(Operation.Kind.LINE), "the input of xargs", source(), xargs.name(), null);
    String placeholder = xargs.argumentOf("-I").orElse(xargs.argumentOf("-J").orElse(""));
    if (placeholder.isEmpty() && xargs.has("-i")) {
      placeholder = xargs.argumentOf("-i").orElse("{}");
    }
    List<Argument> all = new ArrayList<>(command);
    if (placeholder.isEmpty()) {
      all.add(Argument.appendedAt(command.get(command.size() - 1).end()).replacedBy(item));
    }
    for (int i = 1; i < all.size() && !placeholder.isEmpty(); i++) {
      if (all.get(i).text().startsWith(placeholder)) {
        all.set(i, all.get(i).replacedBy(item));
      }
    }
    return all;
  }

  /** A text that the script may have given a variable of the command's environment. */
  public Optional<String> environment(String name, Solver solver) {
    Invocation outer = wrapper == null ? null : wrapper.reading();
    for (Token token : outer == null ? List.<Token>of() : outer.tokens()) {
      if (token.role() == Role.ASSIGNMENT && token.argument().text().startsWith(name + "=")) {
        return Optional.of(token.argument().text().substring(name.length() + 1));
      }
    }
    if (wrapper != null) {
      return wrapper.environment(name, solver);
    }
    if (position.state.scope().mentions(name)) {
      for (Text text : solver.of(position.state.get(name)).texts()) {
        if (!text.pieces().isEmpty() && text.isKnown()) {
          return Optional.of(text.spelling());
        }
      }
    }
    return Optional.empty();
  }

  @Override
  protected Value evaluate(Solver solver) {
    return Output.of(this, solver).probing(given);
  }
}
