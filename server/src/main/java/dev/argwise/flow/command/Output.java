package dev.argwise.flow.command;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Role;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Folder;
import dev.argwise.flow.value.Narrowing;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.SystemMatch;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import java.util.ArrayList;
import java.util.List;

/** What a command prints, by the kind of output that the catalog gives its utility. */
final class Output {
  private static final Value ABSOLUTE = Value.WORD.in(Folder.CONFIGURED);
  private static final Value SLASH = text("/");
  private static final Value BLANK = text(" ");

  private final Site site;
  private final FileContext file;
  private final Invocation reading;
  private final Solver solver;
  private final List<Argument> operands;

  private Output(Site site, Invocation reading, Solver solver) {
    this.site = site;
    this.file = site.position.file();
    this.reading = reading;
    this.solver = solver;
    this.operands = reading.operandWords();
  }

  static Value of(Site site, Solver solver) {
    List<Site> inner = site.words.get(0).literal() ? site.nested() : Indirection.of(site, solver);
    Invocation reading = site.reading();
    boolean ownOutput = reading != null && reading.grammar().style() == Grammar.Style.FIND;
    if (inner.size() == 1 && !ownOutput) {
      return of(inner.get(0), solver);
    }
    return reading == null
        ? site.position.file().unknown("the output of a command", site.words.get(0))
        : new Output(site, reading, solver).value();
  }

  private Value value() {
    return switch (reading.prints()) {
      case NOTHING -> Value.EMPTY;
      case UNKNOWN -> unknown();
      case WORD -> Value.WORD;
      case ABSOLUTE -> ABSOLUTE;
      case SYSTEM -> Value.WORD.marked(Value.NAMES_SYSTEM);
      case OPERANDS -> echoed();
      case FORMATTED -> formatted();
      case WORKING_FOLDER -> Value.WORD.resolvedIn(directory());
      case PROGRAM -> program();
      case TEMPORARY -> Value.WORD.in(Folder.TEMPORARY);
      case TEMPLATE -> undashed(operands.get(0)).blurred(null).rootedIn(Folder.TEMPORARY);
      case RESOLVED -> operands.isEmpty() ? unknown() : of(operands.get(0)).resolvedIn(directory());
      case LAST_COMPONENT -> operands.isEmpty() ? unknown() : of(operands.get(0)).lastComponent();
      case FOLDER -> operands.isEmpty() ? unknown() : of(operands.get(0)).head();
      case NAMES -> names(Value.WORD);
      case LISTING -> listed(false);
      case PATHNAMES -> listed(true);
      case TREE -> tree();
      case MATCHING_FILES -> files().isEmpty() ? names(Value.WORD) : any(files());
      case MATCHING_LINES -> files().isEmpty() ? matching(lines(), Value.EMPTY) : unknown();
      case MATCHING_PARTS -> matching(tellingInput().editedInto(unknown()), Value.EMPTY);
      case MATCH_COUNT -> matching(unknown(), text("0"));
      case DOWNLOAD ->
          file.value(
              FirstCharacter.OUTSIDE,
              Origin.Kind.NETWORK,
              "what " + reading.utility().name() + " fetches",
              reading.name());
      case CONTENT -> content();
      case INPUT -> input().blurred(null);
      case EDITED -> edited();
    };
  }

  private static Value text(String text) {
    return Value.literal(Text.unwritten(text));
  }

  private Value of(Argument word) {
    return solver.of(site.cellOf(word));
  }

  private Value any(List<Argument> words) {
    Value any = Value.NOTHING;
    for (Argument word : words) {
      any = any.or(of(word));
    }
    return any.blurred(null);
  }

  private Value input() {
    return solver.of(site.position.state().get(Variables.INPUT));
  }

  /** The input, where all that matters of it is what it says of the system. */
  private Value tellingInput() {
    Cell input = site.position.state().get(Variables.INPUT);
    return input.telling() == 0 ? Value.WORD : solver.of(input);
  }

  private Value directory() {
    return solver.of(site.position.state().get(Variables.DIRECTORY));
  }

  private Value unknown() {
    return file.unknown("the output of " + reading.utility().name(), reading.name());
  }

  private Value names(Value folder) {
    String description = "the output of " + reading.utility().name();
    return Value.from(
        FirstCharacter.NAME,
        Words.found(
            Origin.Kind.LISTING, description, folder, file.place(reading.name()), directory()));
  }

  /** An operand that the utility prints only if it did not take it for an option. */
  private Value undashed(Argument operand) {
    boolean delimited =
        reading.first(Token.Kind.DELIMITER) < reading.tokens().size()
            && reading.grammar().style() != Grammar.Style.FIND;
    return Narrowing.apply(of(operand), delimited ? Narrowing.ALL : Narrowing.UNDASHED);
  }

  private Value joined(List<Argument> words) {
    Value line = Value.EMPTY;
    Value spelling = Value.EMPTY;
    for (int i = 0; i < words.size(); i++) {
      Value word = of(words.get(i));
      line = line.thenLine(word);
      spelling = i == 0 ? word : spelling.followedBy(BLANK).followedBy(word);
    }
    return line.spelledAs(spelling);
  }

  /** What echo makes of a backslash depends on its options and on the shell. */
  private Value echoed() {
    Value line = joined(operands);
    for (Text text : line.texts()) {
      if (text.spelling().indexOf('\\') >= 0) {
        return line.blurred(null);
      }
    }
    return line;
  }

  private Value formatted() {
    if (operands.isEmpty() || !operands.get(0).literal()) {
      return joined(operands).blurred(null);
    }
    String format = operands.get(0).text();
    int percent = format.indexOf('%');
    if (percent < 0) {
      Value whole = of(operands.get(0));
      String printed = format.replace("\\n", "");
      return format.indexOf('\\') < 0
          ? whole
          : printed.indexOf('\\') < 0 ? whole.spelledAs(text(printed)) : whole.blurred(null);
    }
    boolean copies = format.startsWith("%s", percent) || format.startsWith("%b", percent);
    Value values = copies ? joined(operands.subList(1, operands.size())) : Value.WORD;
    if (percent > 0) {
      return text(format.substring(0, percent)).followedBy(values.head()).blurred(null);
    }
    boolean plain = operands.size() == 2 && (format.length() == 2 || format.equals("%s\\n"));
    return plain ? values : values.blurred(null);
  }

  /** The pathname of a program where it is installed, and nothing elsewhere. */
  private Value program() {
    Value starts = reading.utility().name().equals("command") ? Value.WORD.or(ABSOLUTE) : ABSOLUTE;
    if (operands.size() != 1) {
      return starts;
    }
    Value name = of(operands.get(0));
    Reach found = Presence.where(name, true, file.reader().catalog());
    Reach missing = Presence.where(name, false, file.reader().catalog());
    Value path = name.first().relative() ? text("/usr/bin/").followedBy(name) : Value.WORD;
    return starts.spelledAs(path.under(found).or(Value.EMPTY.under(missing))).probing(found);
  }

  /** The entries of a folder; but a glob's matches come out as they went in. */
  private Value listed(boolean asGiven) {
    Value lines = Value.NOTHING;
    for (Argument operand : operands) {
      if (asGiven || Words.isList(operand.word())) {
        lines = lines.or(of(operand));
      } else {
        lines =
            lines.or(file.clues().isKernelFile(operand.text()) ? Value.WORD : names(of(operand)));
      }
    }
    return operands.isEmpty() ? names(Value.WORD) : lines.blurred(null);
  }

  private Value tree() {
    Value roots = operands.isEmpty() ? Value.WORD : Value.NOTHING;
    for (Argument operand : operands) {
      roots = roots.or(undashed(operand));
    }
    boolean anyName =
        Patterns.wildcardMatchesDash(reading.argumentOf("-name").orElse("*"))
            && (operands.isEmpty() || !file.clues().isKernelFile(operands.get(0).text()));
    return roots
        .blurred(null)
        .followedBy(SLASH.followedBy(anyName ? names(roots) : Value.WORD))
        .blurred(null);
  }

  private String pattern() {
    return reading.argumentOf("-e").orElse(operands.isEmpty() ? "" : operands.get(0).text());
  }

  private Value lines() {
    for (Argument operand : operands) {
      if (Words.isAllArguments(operand.word())) {
        return unknown();
      }
    }
    String glob = Patterns.globOfRegex(pattern());
    int sorts = reading.has("-v") ? Patterns.sortsMissed(glob) : Patterns.sortsMatched(glob);
    return Narrowing.apply(input(), sorts).blurred(null);
  }

  /** One output on the systems where the input matches the pattern, and another on the rest. */
  private Value matching(Value ifFound, Value otherwise) {
    Value input = files().isEmpty() ? tellingInput() : Value.WORD;
    if (input.isNothing() || pattern().isEmpty()) {
      return ifFound;
    }
    SystemMatch match = new SystemMatch(file.clues(), input, "");
    List<String> globs = SystemMatch.globsOf(pattern());
    Reach found = match.where(globs, !reading.has("-v"));
    Reach missing = match.where(globs, reading.has("-v"));
    Value some = otherwise == Value.EMPTY ? ifFound : text("1");
    return found.systems() == missing.systems()
        ? input.editedInto(ifFound)
        : ifFound.spelledAs(some.under(found).or(otherwise.under(missing))).probing(found);
  }

  private Value content() {
    List<Argument> files = files();
    return files.isEmpty() || files.get(0).is("-")
        ? input().blurred(null)
        : ScratchFiles.read(files.get(0).word(), file, solver);
  }

  /** Any text, which says of the system what the input does, or the operands if it reads none. */
  private Value edited() {
    if (reading.grammar().style() == Grammar.Style.PLAIN) {
      return Words.telling(operands) == 0 ? unknown() : any(operands).editedInto(unknown());
    }
    return files().isEmpty() ? tellingInput().editedInto(unknown()) : unknown();
  }

  private List<Argument> files() {
    List<Argument> files = new ArrayList<>();
    for (Token token : reading.tokens()) {
      if (token.kind() == Token.Kind.OPERAND && token.role() == Role.FILE) {
        files.add(token.argument());
      }
    }
    return files;
  }
}
