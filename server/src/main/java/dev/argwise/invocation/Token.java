package dev.argwise.invocation;

import dev.argwise.catalog.Role;
import java.util.List;

/**
 * A word of a command as a utility reads it.
 *
 * @param options those in an OPTION word, in order; the one that an OPTION_ARGUMENT belongs to
 * @param role what an OPERAND or OPTION_ARGUMENT means
 * @param exposed whether the utility still looks for options at this word
 */
public record Token(
    Argument argument, Kind kind, List<OptionUse> options, Role role, boolean exposed) {
  /** The part that a word plays. */
  public enum Kind {
    /** One option or a cluster; also a primary or an operator of find. */
    OPTION,
    OPTION_ARGUMENT,
    /** An expansion that holds options, or may. */
    EXPANDED_OPTIONS,
    /** The {@code --} that ends the options. */
    DELIMITER,
    OPERAND
  }
}
