package dev.argwise.invocation;

import dev.argwise.catalog.Role;
import dev.argwise.syntax.Items;
import java.util.List;

/**
 * A word of a command as a utility reads it.
 *
 * @param options those in an OPTION word, in order; the one that an OPTION_ARGUMENT belongs to
 * @param role what an OPERAND or OPTION_ARGUMENT means
 * @param exposed whether the utility still looks for options at this word
 */
public record Token(
    Argument argument, Kind kind, Items<OptionUse> options, Role role, boolean exposed) {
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

  static Token of(Argument argument, Kind kind, boolean exposed) {
    return new Token(argument, kind, Items.none(), Role.OTHER, exposed);
  }

  static Token option(Argument argument, List<OptionUse> options) {
    return new Token(argument, Kind.OPTION, Items.copyOf(options), Role.OTHER, true);
  }

  static Token optionArgument(Argument argument, OptionUse owner, Role role) {
    return new Token(argument, Kind.OPTION_ARGUMENT, Items.of(owner), role, false);
  }

  Token as(Role newRole) {
    return new Token(argument, kind, options, newRole, exposed);
  }

  /** Whether the word holds an option that the grammar lacks. */
  public boolean hasUnknownOption() {
    for (int i = 0; kind != Kind.OPERAND && i < options.size(); i++) {
      if (!options.get(i).known()) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is one of some options, or an argument of one. */
  public boolean isAnyOf(List<String> names) {
    for (OptionUse use : options) {
      if (names.contains(use.canonical())) {
        return true;
      }
    }
    return false;
  }

  /** Options that an expansion completes, as in -r$flags, may end in one that takes an argument. */
  public boolean isOpenOption() {
    return kind == Kind.OPTION
        && !argument.literal()
        && options.get(options.size() - 1).attached().isEmpty()
        && !argument.text().startsWith("--");
  }
}
