package dev.argwise.flow.command;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Role;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Decides whether a word that starts with an expansion is meant as options or as an operand. */
public final class Contents {
  private static final List<String> OPTION_WORDS =
      List.of(
          "opt", "flag", "arg", "param", "switch", "verbos", "quiet", "silent", "force", "debug",
          "extra", "recurs", "dry");
  private static final List<String> OPERAND_WORDS =
      List.of(
          "file", "dir", "path", "folder", "src", "source", "dest", "dst", "target", "tmp", "temp",
          "log", "conf", "name", "root", "url", "prefix", "pattern", "regex");

  private final Token token;
  private final Value value;
  private final CommandLine line;
  private final Invocation reading;
  private final boolean several;

  private Contents(Token token, Value value, CommandLine line, Invocation reading) {
    this.token = token;
    this.value = value;
    this.line = line;
    this.reading = reading;
    this.several = token.argument().word().isSplit() || Words.isList(token.argument().word());
  }

  /** What a token holds, given how the command is read if each such word is an operand. */
  public static Argument.Holds of(Token token, Value value, CommandLine line, Invocation reading) {
    FirstCharacter start = value.first();
    if (start.dash()) {
      return new Contents(token, value, line, reading).ofSpelled();
    } else if (start.has(FirstCharacter.PASSED | FirstCharacter.TESTED_DASH)) {
      return Argument.Holds.EITHER;
    } else if (!start.has(FirstCharacter.OPAQUE | FirstCharacter.EMPTY)) {
      return Argument.Holds.OPERAND;
    }
    // An empty default is there to be replaced, as by a settings file that is sourced.
    String name = name(token.argument());
    boolean byName =
        (name.equals("@") || name.equals("*"))
            ? !start.fromOutside()
            : isOptionName(name, token.argument().word());
    return byName ? Argument.Holds.EITHER : Argument.Holds.OPERAND;
  }

  /** Whether the variable's name says that it holds operands, as files and dest_dir do. */
  public static boolean isNamedAsOperand(Argument argument) {
    return containsAny(name(argument), OPERAND_WORDS);
  }

  /** One quoted argument is the usual name of any argument; several are the name of options. */
  private static boolean isOptionName(String name, Word word) {
    if (name.length() < 3 || !containsAny(name, OPTION_WORDS)) {
      return false;
    } else if (name.endsWith("opts")
        || name.endsWith("options")
        || name.endsWith("flags")
        || name.endsWith("args")) {
      return true;
    }
    boolean anyArgument = name.contains("arg") || name.contains("param") || name.contains("extra");
    return !containsAny(name, OPERAND_WORDS)
        && (!anyArgument || word.isSplit() || Words.isList(word))
        && !name.equals("optarg");
  }

  /** The variable that the word is, unless a pathname is built on it. */
  private static String name(Argument argument) {
    Optional<WordPart.Parameter> parameter = argument.word().parameter();
    return parameter.isPresent() ? parameter.get().name().toLowerCase(Locale.ROOT) : "";
  }

  private static boolean containsAny(String name, List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      if (name.contains(words.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Reads each text that the script may have put in the word as the utility would. */
  private Argument.Holds ofSpelled() {
    Argument.Holds holds = null;
    boolean mayBeOperand = false;
    for (Text text : value.texts()) {
      List<Argument> fields = Fields.fields(text, token.argument(), Text.unwritten("").source());
      if (fields.isEmpty() || (fields.size() == 1 && fields.get(0).is(""))) {
        continue;
      }
      Argument.Holds next = read(fields);
      if (next == Argument.Holds.OPERAND && !fields.get(0).text().startsWith("-")) {
        mayBeOperand = true;
      } else {
        holds = holds == null || holds == next ? next : Argument.Holds.EITHER;
      }
    }
    // A word that is the pattern in one run is the pattern in all.
    if (!several && token.role() == Role.PATTERN && value.first().has(FirstCharacter.PLAIN)) {
      return Argument.Holds.OPERAND;
    } else if (holds == null || (mayBeOperand && holds != Argument.Holds.OPERAND)) {
      return Argument.Holds.EITHER;
    }
    boolean needed =
        !several
            && holds == Argument.Holds.OPTIONS
            && reading.missingOperands() == 0
            && reading.operands().least() > 0
            && !value.first().has(FirstCharacter.EMPTY);
    return needed ? Argument.Holds.OPERAND : holds;
  }

  /** The option -msse4.2 has a version, and -Wl=a.map a value. */
  private static boolean hasExtension(Argument field) {
    String text = field.text();
    int dot = text.lastIndexOf('.');
    return field.looksLikeFile()
        && !text.contains("=")
        && !(dot > 0 && dot + 1 < text.length() && Character.isDigit(text.charAt(dot + 1)));
  }

  private Argument.Holds read(List<Argument> fields) {
    // One more word shows whether the last option takes it, and keeps an operand from being missed.
    List<Argument> words = new ArrayList<>(fields);
    words.add(Argument.of("next"));
    CommandLine spelled = line.withArguments(words);
    List<Token> tokens = spelled.readOn(reading.platform(), false).orElseThrow().tokens();
    int operands = 0;
    for (Token field : tokens.subList(0, fields.size())) {
      boolean unknown = field.kind() == Token.Kind.OPTION && field.hasUnknownOption();
      boolean meantAsText =
          unknown
              && ((reading.grammar().complete()
                      ? field.argument().looksLikeName()
                      : hasExtension(field.argument()))
                  || (!several
                      && reading.grammar().complete()
                      && !spelled.hasOption(field.argument())));
      operands += field.kind() == Token.Kind.OPERAND || meantAsText ? 1 : 0;
    }
    if (operands > 0) {
      return operands == fields.size() ? Argument.Holds.OPERAND : Argument.Holds.EITHER;
    } else if (tokens.get(fields.size() - 1).kind() == Token.Kind.DELIMITER) {
      return Argument.Holds.DELIMITED_OPTIONS;
    }
    return tokens.get(fields.size()).kind() == Token.Kind.OPTION_ARGUMENT
            && reading.grammar().style() != Grammar.Style.FIND
        ? Argument.Holds.OPEN_OPTIONS
        : Argument.Holds.OPTIONS;
  }
}
