package dev.argwise.rules.safety;

import java.util.List;

/** The kinds of change to a command, each with what must be shown for it to be safe. */
public enum FixKind {
  /** It rests on a guess at what the author meant, and is never safe. */
  GUESS,
  INSERT_DELIMITER(
      Requirement.OPTIONS_ARE_KNOWN,
      Requirement.OPERANDS_ARE_SHOWN,
      Requirement.SIGNS_KEEP_THEIR_MEANING),
  MOVE_OPTIONS(Requirement.OPTIONS_ARE_KNOWN, Requirement.ORDER_IS_FREE),
  MOVE_OPTIONS_AND_INSERT_DELIMITER(
      Requirement.OPTIONS_ARE_KNOWN,
      Requirement.OPERANDS_ARE_SHOWN,
      Requirement.SIGNS_KEEP_THEIR_MEANING,
      Requirement.ORDER_IS_FREE),
  PREFIX_PATHNAMES(Requirement.PREFIXED_WORDS_ARE_NAMES, Requirement.NAMES_ARE_NOT_SHOWN),
  /** Another spelling of an option, which the catalog says is the same. */
  RESPELL_OPTION(Requirement.OPERANDS_STAY, Requirement.ARGUMENT_STAYS_ATTACHED),
  /** An operand is spelled out that is the default, or is left out for that reason. */
  DEFAULT_OPERAND(Requirement.OPTIONS_ARE_KNOWN),
  REMOVE_DELIMITER(Requirement.NO_WORD_NEEDS_DELIMITER),
  /** A construct in a pattern or a script is replaced by one that the catalog says is the same. */
  RESPELL_PROGRAM(Requirement.OPERANDS_STAY),
  ECHO_TO_PRINTF(Requirement.ECHO_PRINTS_ONE_PLAIN_WORD);

  /** Besides those that every kind has. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of makes an immutable one.
  final List<Requirement> requirements;

  FixKind(Requirement... requirements) {
    this.requirements = List.of(requirements);
  }
}
