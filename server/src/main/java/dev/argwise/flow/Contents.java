package dev.argwise.flow;

import dev.argwise.catalog.Grammar;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Decides whether a word that starts with an expansion is meant as options or as an operand. */
final class Contents {
  private static final List<String> OPTION_WORDS =
      List.of(
          "opt", "flag", "arg", "param", "switch", "verbos", "quiet", "silent", "force", "debug",
          "extra", "recurs", "dry");
  private static final List<String> OPERAND_WORDS =
      List.of(
          "file", "dir", "path", "folder", "src", "source", "dest", "dst", "target", "tmp", "temp",
          "log", "conf", "name", "root", "url", "prefix", "pattern", "regex");

  private Contents() {}

  static Argument.Holds of(Argument argument, Cell cell, CommandLine line, Invocation reading) {
    Start start = Solver.solve(cell).lead();
    if (start.has(Start.DASH)) {
      return ofSpelled(argument, cell, line, reading);
    }
    if (start.has(Start.PASSED | Start.TESTED_DASH)) {
      return Argument.Holds.EITHER;
    }
    boolean several = Expansions.isSplit(argument.word()) || Expansions.isList(argument.word());
    String name = name(argument);
    boolean byName =
        (name.equals("@") || name.equals("*")) ? !start.fromOutside() : isOptionName(name, several);
    // An empty default is there to be replaced, as by a settings file that is sourced.
    return start.has(Start.OPAQUE | Start.EMPTY) && byName
        ? Argument.Holds.EITHER
        : Argument.Holds.OPERAND;
  }

  /** Whether the variable's name says that it holds operands, as files and dest_dir do. */
  static boolean isNamedAsOperand(Argument argument) {
    return containsAny(name(argument), OPERAND_WORDS);
  }

  /** One quoted argument is the usual name of any argument; several are the name of options. */
  private static boolean isOptionName(String name, boolean several) {
    if (name.endsWith("opts")
        || name.endsWith("options")
        || name.endsWith("flags")
        || name.endsWith("args")) {
      return true;
    }
    boolean anyArgument = name.contains("arg") || name.contains("param") || name.contains("extra");
    return containsAny(name, OPTION_WORDS)
        && !containsAny(name, OPERAND_WORDS)
        && (several || !anyArgument)
        && !name.equals("optarg");
  }

  /** The variable that the word is, unless a pathname is built on it. */
  private static String name(Argument argument) {
    Optional<WordPart.Parameter> parameter = argument.word().parameter();
    return parameter.isPresent() ? parameter.get().name().toLowerCase(Locale.ROOT) : "";
  }

  private static boolean containsAny(String name, List<String> words) {
    for (String word : words) {
      if (name.contains(word)) {
        return true;
      }
    }
    return false;
  }

  /** Reads each text that the script may have put in the word as the utility would. */
  private static Argument.Holds ofSpelled(
      Argument argument, Cell cell, CommandLine line, Invocation reading) {
    boolean several = Expansions.isSplit(argument.word()) || Expansions.isList(argument.word());
    Argument.Holds holds = null;
    boolean mayBeOperand = false;
    for (Text text : Texts.ofWords(cell).orElse(List.of())) {
      List<Argument> fields = fields(text, several);
      if (fields.isEmpty()) {
        continue;
      }
      Argument.Holds next = read(fields, line, reading);
      if (next == Argument.Holds.OPERAND && !fields.get(0).text().startsWith("-")) {
        mayBeOperand = true;
      } else {
        holds = holds == null || holds == next ? next : Argument.Holds.EITHER;
      }
    }
    if (holds == null || (mayBeOperand && holds != Argument.Holds.OPERAND)) {
      return Argument.Holds.EITHER;
    }
    boolean needed =
        !several
            && holds == Argument.Holds.OPTIONS
            && reading.missingOperands() == 0
            && reading.operands().least() > 0
            && !Solver.solve(cell).lead().has(Start.EMPTY);
    return needed ? Argument.Holds.OPERAND : holds;
  }

  /** A variable that the environment may have set before the script adds to it counts as empty. */
  private static List<Argument> fields(Text text, boolean several) {
    boolean appended =
        several
            && text.pieces().size() > 1
            && text.pieces().get(0) instanceof Text.Opaque
            && text.with("").startsWith(" ");
    boolean inherited =
        several && text.pieces().size() == 1 && text.pieces().get(0) instanceof Text.Opaque;
    String spelled =
        (appended || inherited ? new Text(text.pieces().subList(1, text.pieces().size())) : text)
            .with("\0");
    List<Argument> fields = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= spelled.length(); end++) {
      if (end == spelled.length() || (several && Character.isWhitespace(spelled.charAt(end)))) {
        String field = spelled.substring(start, end);
        int opaque = field.indexOf('\0');
        if (!field.isEmpty()) {
          fields.add(
              opaque < 0
                  ? Argument.of(field)
                  : new Argument(
                      Argument.of(field).word(),
                      field.substring(0, opaque),
                      false,
                      Argument.Holds.OPERAND));
        }
        start = end + 1;
      }
    }
    return fields;
  }

  private static Argument.Holds read(List<Argument> fields, CommandLine line, Invocation reading) {
    // One more word shows whether the last option takes it, and keeps an operand from being missed.
    List<Argument> words = new ArrayList<>(fields);
    words.add(Argument.of("next"));
    List<Token> tokens =
        line.withArguments(words).readOn(reading.platform(), false).orElse(reading).tokens();
    int operands = 0;
    for (Token token : tokens.subList(0, fields.size())) {
      boolean isName =
          token.kind() == Token.Kind.OPTION
              && token.hasUnknownOption()
              && token.argument().looksLikeName();
      operands += token.kind() == Token.Kind.OPERAND || isName ? 1 : 0;
    }
    if (operands > 0) {
      return operands == fields.size() ? Argument.Holds.OPERAND : Argument.Holds.EITHER;
    }
    Token next = tokens.get(fields.size());
    if (tokens.get(fields.size() - 1).kind() == Token.Kind.DELIMITER) {
      return Argument.Holds.DELIMITED_OPTIONS;
    }
    return next.kind() == Token.Kind.OPTION_ARGUMENT
            && reading.grammar().style() != Grammar.Style.FIND
        ? Argument.Holds.OPEN_OPTIONS
        : Argument.Holds.OPTIONS;
  }
}
