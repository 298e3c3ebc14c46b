package dev.argwise.rules.portability;

import dev.argwise.invocation.Argument;
import dev.argwise.invocation.OptionUse;
import dev.argwise.invocation.Token;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.List;
import java.util.Optional;

/** The edits of a command's text. Each gives nothing where the spelling is too odd to change. */
final class Edits {
  private final String text;
  private final List<Token> tokens;

  Edits(String text, List<Token> tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  /**
   * Replaces an option by another.
   *
   * @param replacement such as {@code -p}, or {@code -L 1} for an option that ends its word
   * @param attaches whether the new option takes its argument only in the same word
   */
  Optional<Edit> option(Spot spot, String replacement, boolean attaches) {
    Argument word = tokens.get(spot.index()).argument();
    OptionUse use = spot.option().orElseThrow();
    if (!word.indirect()) {
      return option(word, use, replacement, attaches);
    }
    // Where it is written, a blank may end the value of a variable.
    boolean placed = word.literal() && word.word().end() > 0 && !replacement.contains(" ");
    return placed ? option(word.asWritten(), use, replacement, true) : Optional.empty();
  }

  private Optional<Edit> option(
      Argument word, OptionUse use, String replacement, boolean attaches) {
    boolean quoted = "'\"".indexOf(text.charAt(word.start())) >= 0;
    int start = word.start() + (quoted ? 1 : 0);
    if (quoted && replacement.contains(" ")) {
      return Optional.empty();
    }
    if (use.name().length() == 2) {
      int offset = word.text().indexOf(use.name().charAt(1), 1);
      return offset > 0 && isWritten(start, word.text(), offset + 1) && word.text().startsWith("-")
          ? replace(start + offset, start + offset + 1, replacement.substring(1))
          : Optional.empty();
    }
    int end = start + use.name().length();
    if (use.attached().isEmpty()) {
      return text.startsWith(use.name(), start)
          ? replace(start, end, replacement)
          : Optional.empty();
    }
    if (!text.startsWith(use.name() + "=", start) || (word.literal() && isEmptyValue(use))) {
      return Optional.empty();
    }
    if (!quoted && !attaches && standsAlone(text.substring(end + 1, word.end()))) {
      return replace(start, end + 1, replacement + " ");
    }
    // An expansion that comes to nothing would leave the option to take the next word.
    return isEmptyValue(use) ? Optional.empty() : replace(start, end + 1, replacement);
  }

  private static boolean isEmptyValue(OptionUse use) {
    return use.attached().orElse("").isEmpty();
  }

  private boolean isWritten(int start, String word, int length) {
    return length <= word.length() && text.regionMatches(start, word, 0, length);
  }

  /** Whether a value means the same as a word of its own: no glob, tilde, comment or splitting. */
  private static boolean standsAlone(String value) {
    int last = value.length() - 1;
    if (last > 0 && "'\"".indexOf(value.charAt(0)) >= 0) {
      return value.indexOf(value.charAt(0), 1) == last && !value.contains("@");
    }
    for (int i = 0; i <= last; i++) {
      char c = value.charAt(i);
      if (!Character.isLetterOrDigit(c) && "._/,:+-%@=".indexOf(c) < 0) {
        return false;
      }
    }
    return last >= 0;
  }

  /** Attaches a text to a word, and drops an empty word that follows. */
  Optional<Edit> suffix(Spot spot, String suffix) {
    Argument word = tokens.get(spot.index()).argument();
    Optional<Argument> next = adjacent(spot);
    if (spot.option().isPresent() && next.isPresent() && next.get().is("")) {
      return replace(word.end(), next.get().end(), suffix);
    }
    boolean emptyQuotes =
        text.startsWith("''", word.end() - 2) || text.startsWith("\"\"", word.end() - 2);
    boolean plain = word.literal() && word.end() - word.start() == word.text().length() + 2;
    return replace(word.end() - (emptyQuotes && plain ? 2 : 0), word.end(), suffix);
  }

  /** Attaches the next word to an option. */
  Optional<Edit> join(Spot spot) {
    Argument next = adjacent(spot).orElse(null);
    if (next == null || !next.literal() || next.is("") || text.charAt(next.start()) == '~') {
      return Optional.empty();
    }
    int gapStart = tokens.get(spot.index()).argument().end();
    int gapEnd = next.start();
    return replace(gapStart, gapEnd, "");
  }

  /** The next word, if only blanks stand before it. */
  private Optional<Argument> adjacent(Spot spot) {
    if (spot.index() + 1 == tokens.size()) {
      return Optional.empty();
    }
    Argument next = tokens.get(spot.index() + 1).argument();
    int end = tokens.get(spot.index()).argument().end();
    return !next.appended() && text.substring(end, next.start()).isBlank()
        ? Optional.of(next)
        : Optional.empty();
  }

  /** Adds an operand after the one-letter options, which for find is before the expression. */
  Optional<Edit> firstOperand(Argument name, String operand) {
    int end = name.end();
    for (Token token : tokens) {
      String word = token.argument().text();
      if (!word.equals("-H") && !word.equals("-L") && !word.equals("-P") && !word.equals("--")) {
        boolean otherOption = word.startsWith("-") && (word.length() == 2 || word.startsWith("-O"));
        return otherOption ? Optional.empty() : replace(end, end, " " + operand);
      }
      end = token.argument().end();
    }
    return replace(end, end, " " + operand);
  }

  Optional<Edit> lastOperand(Argument name, String operand) {
    int end = tokens.isEmpty() ? name.end() : tokens.get(tokens.size() - 1).argument().end();
    return replace(end, end, " " + operand);
  }

  /** Makes an operand a redirection of standard input. */
  Optional<Edit> redirect(Spot spot) {
    int start = tokens.get(spot.index()).argument().start();
    return replace(start, start, "< ");
  }

  private static Optional<Edit> replace(int start, int end, String replacement) {
    return Optional.of(new Edit(new Span(start, end), replacement));
  }
}
