package dev.argwise.rules.safety;

import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.flow.command.Contents;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.Text;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the analysis shows of what a word is meant to be. */
public final class Intentions {
  private Intentions() {}

  /** Whether a literal with a leading sign shows by itself that it is no option. */
  public static boolean isSpelledAsOperand(Token operand) {
    Argument word = operand.argument();
    return word.looksLikeFile()
        || word.quoted()
        || operand.role() == Role.MODE
        || word.text().startsWith("+");
  }

  /**
   * Whether a word is shown to be meant as an operand. One thing is assumed: that a quoted value
   * from outside is, where the command takes an operand.
   */
  static boolean isOperand(Call call, Invocation meant, Token token) {
    Argument word = token.argument();
    if (!word.startsWithExpansion()) {
      return isWrittenOperand(call, meant, token);
    }
    if (computesItsStart(word)) {
      return false;
    }
    FirstCharacter first = call.first(word);
    boolean plus =
        first.plus()
            && (meant.grammar().plus()
                || meant.utility().irregularForms().plusNumber().isPresent());
    if (plus
        || first.has(FirstCharacter.TESTED_DASH | FirstCharacter.PASSED)
        || (first.dash() && !spellsNoOption(call, word))) {
      return false;
    }
    if (!first.has(FirstCharacter.OUTSIDE | FirstCharacter.UNKNOWN) || isPathname(word)) {
      return true;
    }
    if (word.appended() || !isOneField(call, word)) {
      return false;
    }
    // One word too many shows that some word is meant as an option.
    int most = meant.operands().most();
    if (most < meant.tokens().size() && meant.tokens(Token.Kind.OPERAND).size() > most) {
      return false;
    }
    boolean needed =
        (meant.missingOperands() == 0 && meant.operands().least() > 0)
            || Contents.isNamedAsOperand(word);
    Origin.Kind origin =
        first.trail().isPresent() ? first.trail().get().origin().kind() : Origin.Kind.UNKNOWN;
    boolean fromTable =
        origin == Origin.Kind.FILE_CONTENT
            || origin == Origin.Kind.STANDARD_INPUT
            || origin == Origin.Kind.NETWORK;

    // A filter that is fed has no use for a file, so the value is rather its option.
    if (meant.operands().least() == 0
        && token.role() == Role.FILE
        && !Contents.isNamedAsOperand(word)
        && hasInput(call)
        && origin != Origin.Kind.GLOB) {
      return false;
    }
    if (origin == Origin.Kind.SCRIPT_PATH) {
      return true;
    } else if (origin == Origin.Kind.ARGUMENT
        && !Contents.isNamedAsOperand(word)
        && standsBeforeEnough(meant, token)) {
      return false;
    }
    return needed
        || (first.fromOutside()
            && !(fromTable && !meant.isLast(token) && token.role() != Role.PATTERN)
            && !(first.unknown() && isInherited(call, word)));
  }

  private static boolean isWrittenOperand(Call call, Invocation meant, Token token) {
    Argument word = token.argument();
    String text = word.text();
    if (!word.quoted()
        && ((text.startsWith("{") && (text.contains("{-") || text.contains(",-")))
            || (text.startsWith("-") && text.contains("{") && text.contains(",")))) {
      return false;
    } else if (text.isEmpty() || word.is("-") || "-+".indexOf(text.charAt(0)) < 0) {
      return true;
    } else if (token.role() == Role.MODE) {
      return meant.isAt(meant.first(Token.Kind.OPERAND), token);
    }
    if (!token.role().takesAnyText() || (text.length() > 1 && text.startsWith("-+"))) {
      return false;
    }
    // GNU chmod takes a mode with a hyphen wherever it stands.
    boolean takesMode =
        !meant.operands().slots().isEmpty() && meant.operands().slots().get(0).role() == Role.MODE;
    return (takesMode
            ? text.contains(".")
            : text.startsWith("+")
                ? word.looksLikeName() || !meant.grammar().plus()
                : isSpelledAsOperand(token))
        && !(word.literal()
            && !word.looksLikeName()
            && call.line().orElseThrow().hasOption(word)
            && !failsAsOption(call, meant, word));
  }

  /** Whether the utility would refuse each text with a hyphen that the script gives the word. */
  private static boolean spellsNoOption(Call call, Argument word) {
    boolean seen = false;
    for (Text text : call.texts(word)) {
      String spelling = text.spelling();
      if (spelling.startsWith("-")) {
        Argument option = Argument.of(spelling.replace("\0", "1"));
        if (!call.invocation().orElseThrow().grammar().complete()
            || call.line().orElseThrow().hasOption(option)
            || (spelling.length() == 2
                && !call.invocation().orElseThrow().operands().slots().isEmpty()
                && call.invocation().orElseThrow().operands().slots().get(0).role() == Role.MODE)) {
          return false;
        }
        seen = true;
      }
    }
    return seen && isOneField(call, word);
  }

  /** As in "${LEVEL:-$1}", where the environment may have an option. */
  private static boolean isInherited(Call call, Argument word) {
    Optional<WordPart.Parameter> parameter = word.word().parameter();
    return parameter.isPresent()
        && !parameter.get().operands().isEmpty()
        && Variables.position(parameter.get().name()) == 0
        && call.texts(word).size() > 1
        && !parameter.get().hasEmptyDefault()
        && parameter.get().operator().endsWith("-");
  }

  /** Whether a slash follows the expansion that the word starts with. */
  private static boolean isPathname(Argument word) {
    List<WordPart> parts = new ArrayList<>();
    for (WordPart part : word.word().parts()) {
      parts.addAll(part instanceof WordPart.DoubleQuoted quoted ? quoted.parts() : List.of(part));
    }
    return parts.size() > 1
        && parts.get(1) instanceof WordPart.Literal text
        && text.text().startsWith("/");
  }

  /** Whether the word gives exactly one field, whatever its expansions hold. */
  static boolean isOneField(Call call, Argument word) {
    if (word.literal()) {
      return word.quoted()
          || !(word.text().contains("{") && word.text().contains(","))
          || word.word().parts().size() > 1;
    }
    for (WordPart part : word.word().parts()) {
      for (WordPart inner :
          part instanceof WordPart.DoubleQuoted quoted ? quoted.parts() : List.<WordPart>of()) {
        if (inner instanceof WordPart.Parameter list
            && list.selector().equals("@")
            && !list.prefix().equals("#")) {
          return false;
        }
      }
    }
    if (word.word().isSplit()) {
      for (Text text : call.texts(word)) {
        if (!text.isKnown()
            || !text.hasCharacters()
            || text.spelling().indexOf(' ') >= 0
            || Patterns.hasWildcard(text.spelling())) {
          return false;
        }
      }
    }
    return !word.appended();
  }

  /** Whether expanding a word does something, so that the order of expansions can matter. */
  static boolean hasEffects(Word word) {
    boolean[] found = {false};
    new Visitor() {
      @Override
      public void part(WordPart part) {
        found[0] |=
            part instanceof WordPart.Substitution
                || part instanceof WordPart.Arithmetic
                || (part instanceof WordPart.Parameter parameter
                    && (parameter.operator().endsWith("=") || parameter.name().equals("?")));
        if (!found[0]) {
          super.part(part);
        }
      }
    }.word(word);
    return found[0];
  }

  /** Whether the command is given something to read, so that it can do without a file. */
  static boolean hasInput(Call call) {
    for (Redirect redirect : call.command().redirects()) {
      if (redirect.operator().startsWith("<")) {
        return true;
      }
    }
    return !call.feeder().isEmpty();
  }

  /** Whether a word that spells an option leaves the command without an operand that it needs. */
  private static boolean failsAsOption(Call call, Invocation meant, Argument word) {
    boolean ends =
        word.is("-h")
            || word.is("-V")
            || "--help".startsWith(word.text())
            || "--version".startsWith(word.text());
    return !ends
        && meant.grammar().complete()
        && Rereading.isRefused(call.readingOn(meant.platform()).orElseThrow());
  }

  /**
   * Arithmetic can give a negative number, a replacement can put a hyphen first, and a name can
   * stand for any variable.
   */
  private static boolean computesItsStart(Argument word) {
    WordPart part = word.word().parts().isEmpty() ? null : word.word().parts().get(0);
    part =
        part instanceof WordPart.DoubleQuoted quoted && !quoted.parts().isEmpty()
            ? quoted.parts().get(0)
            : part;
    return part instanceof WordPart.Arithmetic
        || (part instanceof WordPart.Parameter parameter
            && (parameter.prefix().equals("!")
                || (parameter.operator().startsWith("/")
                    && parameter.operands().size() == 2
                    && parameter.operands().get(1).prefix().startsWith("-"))));
  }

  /**
   * As in gzip "$1" notes.txt, where the literals after the word are all that the command needs.
   */
  private static boolean standsBeforeEnough(Invocation meant, Token token) {
    List<Token> operands =
        meant.isAt(meant.first(Token.Kind.OPERAND), token)
            ? meant.tokens(Token.Kind.OPERAND)
            : List.of();
    boolean enough =
        operands.size() > Math.max(1, meant.operands().least())
            && meant.operands().most() == Integer.MAX_VALUE;
    for (int i = 1; enough && i < operands.size(); i++) {
      enough = operands.get(i).argument().literal();
    }
    return enough && operands.get(1).role() == token.role();
  }
}
