package dev.argwise.invocation;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Role;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the words that look like options to a utility, but that their author meant as operands. */
final class DisguisedOperands {
  private DisguisedOperands() {}

  static Set<Argument> in(CommandLine line, Invocation reading) {
    Set<Argument> disguised = Set.of();
    int missing = reading.missingOperands();
    boolean afterOperand = false;
    for (Token token : reading.tokens()) {
      if (token.kind() == Token.Kind.OPTION
          && isMeantAsOperand(line, reading, token, missing > 0, afterOperand)) {
        disguised =
            disguised.isEmpty() ? Collections.newSetFromMap(new IdentityHashMap<>()) : disguised;
        disguised.add(token.argument());
        missing--;
        afterOperand = true;
      }
      afterOperand |= token.kind() == Token.Kind.OPERAND;
    }
    return disguised;
  }

  private static boolean isMeantAsOperand(
      CommandLine line, Invocation reading, Token token, boolean needed, boolean afterOperand) {
    Argument argument = token.argument();
    String text = argument.text();
    Grammar grammar = reading.grammar();
    if (!text.startsWith("-") && !text.startsWith("+")) {
      return false;
    }
    if (grammar.style() == Grammar.Style.FIND) {
      return token.hasUnknownOption()
          && reading.isAt(0, token)
          && text.length() > 2
          && !isOptionAnywhere(line, argument);
    }
    if (!token.hasUnknownOption()) {
      return spellsOptionsByChance(
          reading,
          token,
          needed || (!line.fed() && isPatternOfAFile(reading, token)),
          afterOperand);
    }
    if (isOptionAnywhere(line, argument) || isInquiry(argument)) {
      return false;
    }
    if (!grammar.complete()
        && grammar.style() == Grammar.Style.WORDS
        && ((!argument.quoted() && !argument.looksLikeName())
            || text.contains("=")
            || text.contains(",")
            || Character.isDigit(text.charAt(text.length() - 1)))) {
      // Such a tool has options like -print-prog-name=ld, and more than the catalog lists.
      return false;
    }
    if (!grammar.complete()
        && !argument.quoted()
        && !argument.looksLikeFile()
        && !needed
        && !(afterOperand && grammar.order() == Grammar.Order.STOPS)) {
      return false;
    }
    if (argument.looksLikeName() || (afterOperand && grammar.order() == Grammar.Order.STOPS)) {
      return grammar.complete() || !afterOperand || !text.startsWith("--");
    }
    // A word with a value is an option, if a newer one than the catalog knows; any word after + is
    // a command to an editor.
    boolean plausible = text.indexOf('=') > 0 || (text.startsWith("+") && !argument.quoted());
    return grammar.complete() && (needed || !plausible);
  }

  /** Whether a word is an operand although it happens to spell valid options. */
  private static boolean spellsOptionsByChance(
      Invocation reading, Token token, boolean needed, boolean afterOperand) {
    Argument argument = token.argument();
    OptionUse last = token.options().get(token.options().size() - 1);

    if (afterOperand
        && reading.grammar().order() == Grammar.Order.STOPS
        && (needed || (reading.isLast(token) && last.wordsTaken() > 0))) {
      return true;
    }
    if (argument.text().startsWith("--") || last.attached().isEmpty()) {
      return needed && argument.quoted();
    }
    boolean dotted = hasExtension(last);
    return (needed && (argument.quoted() || dotted)) || (dotted && last.role() == Role.NUMBER);
  }

  /** As in grep '-v' notes.txt, which would search standard input for the file's name. */
  private static boolean isPatternOfAFile(Invocation reading, Token token) {
    List<Token> tokens = reading.tokens();
    Token last = tokens.get(tokens.size() - 1);
    String name = last.argument().text();
    return last.kind() == Token.Kind.OPERAND
        && last.role() == Role.PATTERN
        && reading.isAt(tokens.size() - 2, token)
        && token.argument().quoted()
        && (name.indexOf('.') > 0 || name.indexOf('/') >= 0);
  }

  /** Whether the attached option-argument reads like the rest of a name such as -notes.txt. */
  private static boolean hasExtension(OptionUse use) {
    String attached = use.attached().orElse("");
    return attached.indexOf('.') > 0 && Character.isLetter(attached.charAt(0));
  }

  /** Scripts ask for a version to learn which implementation they have. */
  private static boolean isInquiry(Argument argument) {
    return argument.is("--version")
        || argument.is("--help")
        || argument.is("-version")
        || argument.is("-help")
        || argument.is("-?");
  }

  static boolean isOptionAnywhere(CommandLine line, Argument argument) {
    for (Grammar grammar : line.utility().programs().values()) {
      if (accepts(grammar, argument)) {
        return true;
      }
    }
    for (Grammar grammar : line.utility().builtins().values()) {
      if (accepts(grammar, argument)) {
        return true;
      }
    }
    return false;
  }

  private static boolean accepts(Grammar grammar, Argument argument) {
    if (!OptionWords.isOption(grammar, argument)) {
      return false;
    }
    List<OptionUse> uses = OptionWords.split(grammar, argument);
    // Almost any word spells an option with an attached argument somewhere.
    boolean coincidence =
        !argument.text().startsWith("--") && hasExtension(uses.get(uses.size() - 1));
    return !coincidence && !Token.option(argument, uses).hasUnknownOption();
  }
}
