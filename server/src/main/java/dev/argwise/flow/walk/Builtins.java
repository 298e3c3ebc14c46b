package dev.argwise.flow.walk;

import dev.argwise.catalog.CommandName;
import dev.argwise.flow.command.Site;
import dev.argwise.flow.fallback.Commands;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Entrance;
import dev.argwise.flow.graph.Operation;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Folder;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Trail;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Declarations;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.WordPart;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the builtins do to variables and to the flow of control. */
final class Builtins {
  private static final Cell OPTARG =
      Cell.constant(
          Value.from(
              FirstCharacter.OUTSIDE,
              Trail.from(Origin.Kind.OPTION_VALUE, "an option-argument (OPTARG)")));

  private Builtins() {}

  /** The states after the command, or null if it is none of the builtins that matter here. */
  static @Nullable Branches run(Walk walk, Site site) {
    Items<Argument> words = site.words;
    String name = words.get(0).text();
    switch (name) {
      case "[", "test" -> {
        walk.unit.asks = true;
        return walk.conditions.test(words, words.size() - (name.equals("[") ? 1 : 0));
      }
      case "echo" -> {
        walk.print(site);
        return Branches.succeeded(walk.state);
      }
      case "printf" -> {
        Invocation reading =
            words.size() > 2 && words.get(1).text().startsWith("-v") ? site.reading() : null;
        if (reading != null && reading.argumentOf("-v").isPresent()) {
          walk.expansions.store(
              reading.argumentOf("-v").get(), site, site.position.command(), null);
        } else {
          walk.print(site);
        }
        return Branches.succeeded(walk.state);
      }
      case "expr" -> {
        walk.print(site);
        return walk.inquiries.expr(words);
      }
      case ":", "true" -> {
        return Branches.succeeded(walk.state);
      }
      case "false" -> {
        return Branches.succeeded(walk.state).negated();
      }
      case ".", "source" -> {
        return source(walk, site);
      }
      case "return", "exit" -> {
        return exit(walk, status(walk, words), name.equals("exit"));
      }
      case "local", "export", "readonly", "declare", "typeset" -> {
        boolean asks =
            declare(walk, site, site.wrapper == null && site.position.forwarder() == null);
        return asks ? Branches.both(walk.state) : Branches.succeeded(walk.state);
      }
      case "break", "continue" -> {
        int levels = words.size() == 1 ? 1 : Math.max(1, Parameters.number(words.get(1).text()));
        if (walk.jumps.jump(walk.state, levels, name.equals("break"))) {
          walk.leave(false);
          walk.state = walk.state.dead();
        }
      }
      case "shift" -> {
        int count =
            words.size() == 1
                ? 1
                : words.get(1).literal() ? Parameters.number(words.get(1).text()) : -1;
        walk.state = Arguments.shift(walk.state, count);
      }
      case "cd", "pushd", "popd" -> changeDirectory(walk, site);
      case "set" -> set(walk, site);
      case "unset" -> unset(walk, words);
      case "read", "mapfile", "readarray" -> read(walk, site.reading());
      case "getopts" -> {
        walk.state = walk.state.with("OPTARG", OPTARG);
        if (words.size() > 2) {
          walk.expansions.store(words.get(2).text(), Cell.WORD, site.position.command(), null);
        }
      }
      case "alias" -> {
        for (Argument definition : words.subList(1, words.size())) {
          alias(walk, definition.text());
        }
      }
      case "trap" -> {
        if (assignsOption(words)) {
          walk.program.noteUnread(site, null);
        }
        return null;
      }
      case "eval" -> {
        if (mayDefine(walk, words) || assignsOption(words)) {
          walk.program.noteUnread(site, null);
        }
        forget(walk, words);
        return null;
      }
      default -> {
        return null;
      }
    }
    return Branches.both(walk.state);
  }

  /** The status that exit or return leaves with. */
  private static Branches status(Walk walk, List<Argument> words) {
    if (words.size() == 1 || "?".equals(Expansions.copiedVariable(words.get(1).word()))) {
      return walk.last.in(walk.state);
    } else if (!words.get(1).literal()) {
      return Branches.both(walk.state);
    }
    Branches success = Branches.succeeded(walk.state);
    return words.get(1).is("0") ? success : success.negated();
  }

  /** Ends the function, or the subshell, or else the script. */
  static Branches exit(Walk walk, Branches status, boolean exits) {
    if (!exits || walk.inSubshell) {
      walk.jumps.returns(status);
    }
    walk.leave(exits);
    return Branches.both(walk.state.dead());
  }

  private static Branches source(Walk walk, Site site) {
    Program sourced = walk.program.sourced.get(site.position.command());
    if (site.words.size() > 1 && !walk.file.clues().isSettingsFile(site.words.get(1).text())) {
      walk.program.noteUnread(site, sourced);
    }
    if (sourced == null) {
      return Branches.both(walk.state);
    }
    Items<Argument> words = site.words;
    Entrance entrance =
        words.size() > 2 && !words.get(1).is("--")
            ? new Arguments(walk, words.subList(2, words.size()), "the sourced file", null)
            : new Entrance(walk.state);
    return Summary.call(walk, site, sourced.main, entrance, false);
  }

  private static void changeDirectory(Walk walk, Site site) {
    Argument last = site.words.get(site.words.size() - 1);
    Cell folder =
        site.words.size() == 1 || last.text().startsWith("-")
            ? Cell.constant(
                site.words.size() == 1 && last.is("cd")
                    ? Value.WORD.in(Folder.GIVEN)
                    : Value.UNKNOWN)
            : site.cellOf(last);
    walk.state =
        walk.state.with(
            Variables.DIRECTORY,
            folder.apply(Operation.Kind.ENTERED, walk.state.get(Variables.DIRECTORY)));
  }

  private static void set(Walk walk, Site site) {
    walk.program.exitsOnError |= sets(site.words, 'e', "errexit").orElse(false);
    Optional<Boolean> nounset = sets(site.words, 'u', "nounset");
    if (nounset.isPresent()) {
      walk.program.noteNounset(site, nounset.get());
    }
    Optional<Boolean> noglob = sets(site.words, 'f', "noglob");
    if (noglob.isPresent()) {
      walk.state = walk.state.with(Variables.NOGLOB, noglob.get() ? Cell.WORD : Cell.EMPTY);
    }
    Invocation reading = site.reading();
    List<Argument> operands = reading == null ? List.of() : reading.operandWords();
    if (!operands.isEmpty()
        || (reading != null && reading.first(Token.Kind.DELIMITER) < reading.tokens().size())) {
      int first = !operands.isEmpty() && operands.get(0).is("-") ? 1 : 0;
      walk.state =
          new Arguments(walk, operands.subList(first, operands.size()), "", null).setIn(walk.state);
    }
  }

  /** Whether a set command turns a shell option on or off, if it does either. */
  private static Optional<Boolean> sets(List<Argument> words, char letter, String name) {
    Optional<Boolean> result = Optional.empty();
    for (int i = 1; i < words.size(); i++) {
      String text = words.get(i).text();
      if (text.equals("--") || !(text.startsWith("-") || text.startsWith("+"))) {
        break;
      }
      boolean named = text.endsWith("o") && i + 1 < words.size() && words.get(++i).is(name);
      result = named || text.indexOf(letter) > 0 ? Optional.of(text.startsWith("-")) : result;
    }
    return result;
  }

  /**
   * Declares variables, and returns whether there are options, with which it may be a question.
   *
   * @param fresh whether the words have yet to be expanded; after a wrapper they have been
   */
  private static boolean declare(Walk walk, Site site, boolean fresh) {
    Items<Argument> words = site.words;
    boolean exports = words.get(0).is("export");
    String flags = "";
    for (int i = 1; i < words.size(); i++) {
      Argument argument = words.get(i);
      Assignment assignment = Declarations.assignment(argument.word()).orElse(null);
      String name = argument.text().substring(0, Declarations.nameLength(argument.text()));
      flags =
          argument.text().startsWith("-") && flags.length() < 20 ? flags + argument.text() : flags;
      boolean known = assignment != null && (fresh || (argument.literal() && !argument.indirect()));
      boolean refers = flags.indexOf('n') >= 0 && !exports;
      if (known) {
        walk.expansions.assign(Objects.requireNonNull(assignment));
      }
      if (name.isEmpty() || flags.contains("f") || flags.contains("F") || flags.contains("p")) {
        continue;
      }
      boolean local =
          walk.unit.function && !exports && !words.get(0).is("readonly") && !flags.contains("g");
      if (local) {
        walk.unit.locals.add(name);
      }
      if (flags.indexOf('i') >= 0) {
        walk.state = walk.state.with(name, Cell.WORD);
      } else if (refers && assignment != null && argument.literal()) {
        walk.expansions.refer(name, assignment.value().prefix());
      } else if (refers || (known ? isQuotedList(assignment, flags) : !argument.is(name))) {
        if (refers) {
          walk.program.noteUnread(site, null);
        }
        Cell value = Cell.constant(walk.file.unknown("an indirect assignment", argument));
        walk.expansions.store(name, value, argument, null);
      } else if (!known && (local || flags.indexOf('a') >= 0 || flags.indexOf('A') >= 0)) {
        walk.state = walk.state.with(name, Cell.EMPTY);
      }
    }
    return !flags.isEmpty();
  }

  /** As in declare -a name='(a b)', where bash reads the text once more. */
  private static boolean isQuotedList(@Nullable Assignment assignment, String flags) {
    return assignment != null
        && (flags.indexOf('a') >= 0 || flags.indexOf('A') >= 0)
        && assignment.value().prefix().startsWith("(");
  }

  private static void unset(Walk walk, List<Argument> words) {
    for (int i = 1; i < words.size() && !words.get(i).is("-f"); i++) {
      String name = words.get(i).text();
      if (words.get(i).literal()
          && !name.isEmpty()
          && Declarations.nameLength(name) == name.length()) {
        walk.state = walk.state.with(name, Cell.EMPTY);
      }
    }
  }

  private static void read(Walk walk, @Nullable Invocation reading) {
    if (reading == null) {
      return;
    }
    String descriptor = reading.has("-u") ? reading.argumentOf("-u").orElse("") : "0";
    Cell input = walk.state.get(Redirections.input(descriptor.isEmpty() ? "?" : descriptor));
    Cell line =
        reading.has("-d")
            ? input.apply(Operation.Kind.ANY_FIELD).apply(Operation.Kind.SINGLE)
            : input.apply(Operation.Kind.LINE);
    boolean oneLine = reading.name().is("read");
    if (oneLine && (reading.has("-p") || walk.loopConditions == 0)) {
      line = line.apply(Operation.Kind.AS_ANSWER);
    }
    List<Argument> names = reading.operandWords();
    Optional<String> array = reading.argumentOf("-a");
    // Only a whole line keeps its text.
    Cell field = names.size() == 1 && oneLine ? line : line.apply(Operation.Kind.BLURRED);
    if (array.isPresent() || names.isEmpty()) {
      walk.expansions.store(
          array.orElse(oneLine ? "REPLY" : "MAPFILE"), field, reading.name(), null);
    }
    for (int i = 0; i < names.size(); i++) {
      Cell value = i == 0 ? field : line.apply(Operation.Kind.TAIL);
      walk.expansions.store(names.get(i).text(), value, names.get(i), null);
    }
  }

  private static void alias(Walk walk, String definition) {
    int equals = definition.indexOf('=');
    String name = definition.substring(0, Math.max(equals, 0));
    walk.program.noteAlias(name);
    CommandName program =
        walk.file.reader().catalog().describe(Commands.baseName(definition.substring(equals + 1)));
    if (!program.text().equals(name) && program.plain().equals(name)) {
      walk.program.throughout = walk.program.throughout.and(Reach.probing(name));
    }
  }

  /** Code that is built at run time cannot be read, but it often shows which variable it sets. */
  private static void forget(Walk walk, List<Argument> words) {
    String code = words.size() == 1 ? "" : words.get(1).text();
    int length = Declarations.nameLength(code);
    boolean readable = true;
    for (Argument word : words) {
      readable &= word.literal();
    }
    if (!readable && length > 0 && code.startsWith("=", length)) {
      Cell value = Cell.constant(walk.file.unknown("eval", words.get(1)));
      walk.expansions.store(code.substring(0, length), value, words.get(1), null);
    }
  }

  /**
   * Whether the code of an eval may define a function, as all but an assignment or a named command
   * may.
   */
  private static boolean mayDefine(Walk walk, List<Argument> words) {
    String code =
        walk.file
            .source()
            .text()
            .substring(
                words.get(0).end(),
                Math.max(words.get(0).end(), words.get(words.size() - 1).end()));
    boolean unspelled =
        words.size() > 1
            && words.get(1).startsWithExpansion()
            && (code.indexOf('=') < 0 || code.indexOf("$(") >= 0 || code.indexOf('`') >= 0);
    return unspelled
        || code.replace(" ", "").contains("()")
        || code.contains("function ")
        || code.contains("alias ");
  }

  /** Whether code that runs out of the walk's sight gives some variable a leading hyphen. */
  private static boolean assignsOption(List<Argument> words) {
    for (Argument word : words) {
      for (WordPart outer : word.word().parts()) {
        for (WordPart part :
            outer instanceof WordPart.DoubleQuoted quoted ? quoted.parts() : List.of(outer)) {
          if (part instanceof WordPart.Literal literal && literal.text().contains("=-")) {
            return true;
          }
        }
      }
      if (word.text().contains("=-")) {
        return true;
      }
    }
    return false;
  }
}
