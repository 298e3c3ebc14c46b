package dev.argwise.catalog.portability;

import dev.argwise.catalog.Wildcards;
import java.util.List;

/**
 * One condition of a {@link Quirk}.
 *
 * @param values names of options, a count, or patterns for {@link Wildcards}
 * @param negated whether the text must match none of the patterns
 */
public record Clause(Subject subject, List<String> values, boolean negated) {
  /** Stands for a missing option-argument or word, in a pattern and in a text. */
  public static final String NONE = "<none>";

  /** What a clause is about. */
  public enum Subject {
    /** The platform lacks the utility. */
    ABSENT,
    /** One of these options is given. */
    OPTION,
    /** None of these options is given. */
    WITHOUT,
    /** One of these options is given too. */
    WITH,
    /** The option has nothing attached. */
    BARE,
    ATTACHED,
    /** The option's argument. */
    ARGUMENT,
    /** The whole word that holds the option. */
    WORD,
    /** The word after that. */
    NEXT,
    AFTER_NEXT,
    /** The word has no expansion. */
    LITERAL,
    /** The operand that the quirk is about, or else any. */
    OPERAND,
    FIRST_OPERAND,
    FIRST_WORD,
    /** The number of operands, such as 0 or 2+. */
    OPERANDS
  }

  /** Whether a text satisfies the patterns. */
  public boolean accepts(String text) {
    for (String pattern : values) {
      boolean matches = text.equals(NONE) ? pattern.equals(NONE) : Wildcards.matches(pattern, text);
      if (matches) {
        return !negated;
      }
    }
    return negated;
  }

  /** Whether a number of operands satisfies the count. */
  public boolean accepts(int operands) {
    String count = values.get(0);
    int least = count.charAt(0) - '0';
    return count.endsWith("+") ? operands >= least : operands == least;
  }
}
