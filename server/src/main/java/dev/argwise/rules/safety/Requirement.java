package dev.argwise.rules.safety;

/** What may have to be shown of a fix. {@link Safety} checks each. */
enum Requirement {
  /** Each option is in the catalog, and no expansion may hold more than options. */
  OPTIONS_ARE_KNOWN,
  /** Each word that is taken for an operand is meant as one. */
  OPERANDS_ARE_SHOWN,
  /** No operand can be a - or +N that the utility reads otherwise after --. */
  SIGNS_KEEP_THEIR_MEANING,
  /** Neither the utility nor the shell's expansions mind the order of the words. */
  ORDER_IS_FREE,
  /** Each word that gets ./ is one relative pathname. */
  PREFIXED_WORDS_ARE_NAMES,
  /** The utility does not print or store the names, or refuses the command today. */
  NAMES_ARE_NOT_SHOWN,
  OPERANDS_STAY,
  /**
   * The option has no attached argument that may come to nothing, and so let it take the next word.
   */
  ARGUMENT_STAYS_ATTACHED,
  NO_WORD_NEEDS_DELIMITER,
  /** The word is one string, and this echo reads no backslash in it. */
  ECHO_PRINTS_ONE_PLAIN_WORD
}
