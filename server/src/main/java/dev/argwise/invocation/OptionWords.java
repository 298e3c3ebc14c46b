package dev.argwise.invocation;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Operands;
import dev.argwise.catalog.Option;
import dev.argwise.syntax.Items;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Splits a word into the options that a grammar sees in it. */
final class OptionWords {
  private OptionWords() {}

  /** Whether a utility that still looks for options takes the word for some. */
  static boolean isOption(Grammar grammar, Argument argument) {
    String text = argument.text();
    if (text.isEmpty() || (text.length() == 1 && argument.literal())) {
      return false;
    }
    if (text.charAt(0) == '+') {
      return grammar.plus();
    }
    return text.charAt(0) == '-'
        && !(grammar.digits() == Grammar.Digits.OPERAND
            && text.length() > 1
            && (isDigit(text, 1) || text.charAt(1) == '.'));
  }

  static List<OptionUse> split(Grammar grammar, Argument argument) {
    String text = argument.text();
    if (text.startsWith("--")) {
      return Items.of(longOption(grammar, argument));
    }
    Option whole = grammar.options().get(text);
    if (whole != null && argument.literal()) {
      return Items.of(defined(text, whole, null));
    }
    if (text.charAt(0) == '+') {
      return plusOptions(grammar, argument);
    }
    boolean numeric = text.length() == 1 || isDigit(text, 1);
    if (numeric && (grammar.digits() != Grammar.Digits.NONE || text.length() == 1)) {
      return Items.of(undefined(text, text.length() == 1 || isCount(text)));
    }
    if (grammar.style() == Grammar.Style.KILL && isSignal(grammar, text)) {
      return Items.of(undefined(text, true));
    }
    if (grammar.style() == Grammar.Style.WORDS || grammar.style() == Grammar.Style.FIND) {
      Option letter = grammar.options().get(text.substring(0, 2));
      return Items.of(
          letter != null && letter.arity() != Option.Arity.NONE
              ? defined(letter.name(), letter, text.substring(2))
              : undefined(text, !argument.literal()));
    }
    return cluster(grammar, argument);
  }

  /** The letters of a word without a hyphen, whose option-arguments are the following words. */
  static List<OptionUse> bundle(Grammar grammar, String letters) {
    List<OptionUse> uses = new ArrayList<>();
    for (int i = 0; i < letters.length(); i++) {
      String name = "-" + letters.charAt(i);
      Option option = grammar.options().get(name);
      uses.add(option == null ? undefined(name, false) : defined(name, option, null));
    }
    return uses;
  }

  private static List<OptionUse> cluster(Grammar grammar, Argument argument) {
    String text = argument.text();
    List<OptionUse> uses = new ArrayList<>(2);
    for (int i = 1; i < text.length(); ) {
      int next = text.offsetByCodePoints(i, 1);
      String name = "-" + text.substring(i, next);
      Option option = grammar.options().get(name);
      if (option == null) {
        uses.add(undefined(name, isDigit(text, i) && grammar.digits() == Grammar.Digits.OPTION));
      } else if (option.arity() == Option.Arity.NONE) {
        uses.add(defined(name, option, null));
      } else {
        boolean attached = next < text.length() || !argument.literal();
        uses.add(defined(name, option, attached ? text.substring(next) : null));
        break;
      }
      i = next;
    }
    return uses;
  }

  private static OptionUse longOption(Grammar grammar, Argument argument) {
    String text = argument.text();
    int equals = text.indexOf('=');
    String name = equals < 0 ? text : text.substring(0, equals);
    Option option = grammar.options().get(name);
    if (equals < 0 && !argument.literal()) {
      // The expansion may go on with the name, or start with the equals sign.
      return undefined(name, true);
    }
    if (option == null && grammar.abbreviates() && name.length() > 2) {
      option = abbreviated(grammar, name);
    }
    Optional<String> attached =
        equals < 0 ? Optional.empty() : Optional.of(text.substring(equals + 1));
    return new OptionUse(name, Optional.ofNullable(option), option != null, attached);
  }

  private static @Nullable Option abbreviated(Grammar grammar, String prefix) {
    Option found = null;
    for (Option option : grammar.options().values()) {
      if (option.name().startsWith(prefix)) {
        if (found != null && !found.canonical().equals(option.canonical())) {
          return null;
        }
        found = option;
      }
    }
    return found;
  }

  /** A shell turns options off with +; to other utilities it starts a position or a search. */
  private static List<OptionUse> plusOptions(Grammar grammar, Argument argument) {
    String text = argument.text();
    if (text.length() == 1 || isDigit(text, 1) || text.charAt(1) == '/') {
      return Items.of(
          undefined(text, text.length() == 1 || text.charAt(1) == '/' || isCount(text)));
    }
    List<Operands.Slot> slots = grammar.operands().slots();
    if (grammar.order() != Grammar.Order.ENDS && !slots.isEmpty() && slots.get(0).role().isFile()) {
      return Items.of(undefined(text, false));
    }
    List<OptionUse> uses = new ArrayList<>();
    for (OptionUse use : cluster(grammar, argument)) {
      uses.add(
          new OptionUse("+" + use.name().substring(1), use.option(), use.known(), use.attached()));
    }
    return uses;
  }

  /** Whether a sign is followed by a number and a few letters at most, as in -5, +2c or +1.3nr. */
  private static boolean isCount(String text) {
    int i = 1;
    while (isDigit(text, i)
        || (i < text.length() && ".,:".indexOf(text.charAt(i)) >= 0 && isDigit(text, i + 1))) {
      i++;
    }
    int letters = i;
    while (i < text.length() && Character.isLetter(text.charAt(i))) {
      i++;
    }
    return i == text.length() && i - letters <= 3;
  }

  private static boolean isSignal(Grammar grammar, String text) {
    for (int i = 1; i < text.length(); i++) {
      if (!Character.isLetterOrDigit(text.charAt(i))
          && text.charAt(i) != '+'
          && text.charAt(i) != '-') {
        return false;
      }
    }
    return isDigit(text, 1)
        || Character.isUpperCase(text.charAt(1))
        || !grammar.options().containsKey(text.substring(0, 2));
  }

  private static boolean isDigit(String text, int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private static OptionUse defined(String name, Option option, @Nullable String attached) {
    return new OptionUse(name, Optional.of(option), true, Optional.ofNullable(attached));
  }

  static OptionUse undefined(String name, boolean known) {
    return new OptionUse(name, Optional.empty(), known, Optional.empty());
  }
}
