package dev.argwise.flow;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Role;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the utilities that scripts take names from print. Any other output is unknown. */
final class Outputs {
  private final Walk walk;
  private final Invocation reading;
  private final boolean delimited;
  private final List<Argument> operands;

  private Outputs(Walk walk, Invocation reading) {
    this.walk = walk;
    this.reading = reading;
    this.delimited =
        reading.first(Token.Kind.DELIMITER) < reading.tokens().size()
            && reading.grammar().style() != Grammar.Style.FIND;
    this.operands = reading.operandWords();
  }

  static void print(Walk walk, Argument name, @Nullable Invocation reading) {
    Cell output =
        reading == null
            ? walk.expansions.opaque(Start.UNKNOWN, "the output of a command", name)
            : new Outputs(walk, reading).output();
    if (output != walk.analysis.empty) {
      walk.print(output);
    }
  }

  static Cell printf(Walk walk, Invocation reading) {
    return new Outputs(walk, reading).formatted();
  }

  private Cell output() {
    Analysis analysis = walk.analysis;
    return switch (reading.utility().name()) {
      case "cd",
          "chmod",
          "chown",
          "cmp",
          "cp",
          "kill",
          "ln",
          "mkdir",
          "mv",
          "rm",
          "rmdir",
          "sleep",
          "touch",
          "trap",
          "wait" ->
          analysis.empty;
      case "echo" -> joined(operands);
      case "printf" -> formatted();
      case "pwd", "tty", "which" -> analysis.absolute;
      case "date", "hostname", "id", "logname", "nproc", "seq", "uname", "wc", "whoami" ->
          analysis.plain;
      case "command" -> analysis.plain.or(analysis.absolute);
      case "mktemp" ->
          operands.isEmpty() || reading.has("-t") || reading.has("-p") || reading.has("--tmpdir")
              ? analysis.absolute
              : undashed(operands.get(0));
      case "realpath" ->
          reading.has("--relative-to") || reading.has("--relative-base")
              ? unknown()
              : first(Cell.Kind.ABSOLUTE);
      case "readlink" ->
          reading.has("-f") || reading.has("-e") || reading.has("-m")
              ? first(Cell.Kind.ABSOLUTE)
              : unknown();
      case "basename" -> first(Cell.Kind.LAST_COMPONENT);
      case "dirname" -> first(Cell.Kind.HEAD);
      case "ls" -> listed();
      case "find" -> found();
      case "grep", "egrep", "fgrep" -> matched();
      case "cat", "head", "shuf", "sort", "tac", "tail" -> input();
      case "tee" -> walk.state.get(Variables.INPUT);
      case "uniq" -> reading.has("-c") ? analysis.plain : input();
      case "tr" -> translated();
      case "cut" ->
          reading.argumentOf("-f").orElse(reading.argumentOf("-c").orElse("")).startsWith("1")
              ? input()
              : unknown();
      case "git ls-files" ->
          reading.has("-s") || reading.has("-u") || reading.has("-t") || reading.has("-v")
              ? unknown()
              : names();
      case "git diff" -> reading.has("--name-only") ? names() : unknown();
      case "git rev-parse" -> reading.has("--show-toplevel") ? analysis.absolute : unknown();
      default -> unknown();
    };
  }

  private Cell unknown() {
    return opaque(Start.UNKNOWN);
  }

  private Cell names() {
    return opaque(Start.NAME);
  }

  private Cell opaque(int kinds) {
    return walk.expansions.opaque(
        kinds, "the output of " + reading.utility().name(), reading.name());
  }

  private Cell first(Cell.Kind operation) {
    return operands.isEmpty()
        ? unknown()
        : walk.expansions.cellOf(operands.get(0)).apply(operation);
  }

  /** An operand that the utility prints only if it did not take it for an option. */
  private Cell undashed(Argument operand) {
    return walk.expansions.cellOf(operand).narrowed(delimited ? Narrowing.ALL : Narrowing.UNDASHED);
  }

  private Cell joined(List<Argument> words) {
    Cell line = walk.analysis.empty;
    for (Argument word : words) {
      Cell cell = walk.expansions.cellOf(word);
      line = line == walk.analysis.empty ? cell : line.apply(Cell.Kind.LINES, cell);
    }
    return line;
  }

  private Cell formatted() {
    if (operands.isEmpty() || !operands.get(0).literal()) {
      return joined(operands);
    }
    Argument format = operands.get(0);
    int percent = format.text().indexOf('%');
    if (percent < 0) {
      return walk.expansions.cellOf(format);
    }
    boolean copies =
        format.text().startsWith("%s", percent) || format.text().startsWith("%b", percent);
    Cell values = copies ? joined(operands.subList(1, operands.size())) : walk.analysis.plain;
    return percent == 0
        ? values
        : Cell.constant(Value.literal(format.text().substring(0, percent)))
            .apply(Cell.Kind.CONCATENATION, values.apply(Cell.Kind.HEAD));
  }

  /**
   * The entries of a folder; but a glob's matches and the operands of -d come out as they went in.
   */
  private Cell listed() {
    if (reading.has("-l") || reading.has("-i") || reading.has("-s") || reading.has("-n")) {
      return unknown();
    }
    boolean directories = reading.has("-d");
    List<Cell> lines = new ArrayList<>();
    for (Argument operand : operands) {
      boolean asGiven = directories || Expansions.isList(operand.word());
      lines.add(
          asGiven
              ? walk.expansions.cellOf(operand)
              : Expansions.isSystemPath(operand.text()) ? walk.analysis.plain : names());
    }
    return lines.isEmpty() ? names() : Cell.union(lines);
  }

  private Cell found() {
    String format = reading.argumentOf("-printf").orElse("%p");
    if (format.startsWith("%f") || format.startsWith("%P")) {
      return names();
    }
    boolean printsOthers =
        (reading.has("-exec") || reading.has("-execdir"))
            && !reading.has("-print")
            && !reading.has("-print0");
    if (printsOthers || !(format.startsWith("%p") || format.startsWith("%h"))) {
      return unknown();
    }
    List<Cell> roots = new ArrayList<>();
    for (Argument operand : operands) {
      roots.add(undashed(operand));
    }
    String pattern = reading.argumentOf("-name").orElse("*");
    boolean anyName =
        Patterns.wildcardMatchesDash(pattern)
            && (operands.isEmpty() || !Expansions.isSystemPath(operands.get(0).text()));
    Cell below =
        Cell.constant(Value.literal("/"))
            .apply(Cell.Kind.CONCATENATION, anyName ? names() : walk.analysis.plain);
    return (roots.isEmpty() ? walk.analysis.plain : Cell.union(roots))
        .apply(Cell.Kind.CONCATENATION, below);
  }

  private Cell matched() {
    if (reading.has("-q")) {
      return walk.analysis.empty;
    }
    if (reading.has("-l") || reading.has("-L")) {
      List<Cell> files = new ArrayList<>();
      for (Argument file : files()) {
        files.add(walk.expansions.cellOf(file));
      }
      return files.isEmpty() ? names() : Cell.union(files);
    }
    if (reading.has("-o") || reading.has("-c") || reading.has("-n") || !files().isEmpty()) {
      return unknown();
    }
    String glob =
        Patterns.globOfRegex(
            reading.argumentOf("-e").orElse(operands.isEmpty() ? "" : operands.get(0).text()));
    return input()
        .narrowed(reading.has("-v") ? Patterns.sortsMissed(glob) : Patterns.sortsMatched(glob));
  }

  /** The start stays as it is, unless hyphens are among the characters that are changed. */
  private Cell translated() {
    String set = operands.isEmpty() ? "" : operands.get(0).text();
    boolean touchesDash =
        reading.has("-c")
            || reading.has("-C")
            || set.startsWith("-")
            || set.endsWith("-")
            || set.contains("punct");
    return touchesDash ? unknown() : walk.state.get(Variables.INPUT);
  }

  private Cell input() {
    List<Argument> files = files();
    return files.isEmpty() || files.get(0).is("-")
        ? walk.state.get(Variables.INPUT)
        : walk.redirections.contentOf(files.get(0).word());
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
