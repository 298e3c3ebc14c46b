package dev.argwise.program;

/**
 * The constructs that not every platform reads alike. The catalog says which do, for each utility.
 */
public enum Construct {
  /** \s, \S, \w or \W. */
  CLASS_ESCAPE,
  /** \d or \D. */
  DIGIT_ESCAPE,
  /** \b, \B or \y. */
  WORD_BOUNDARY,
  /** {@code \<} or {@code \>}. */
  WORD_EDGE,
  /**
   * The same in an expression with {@code \<\/}, which shows that they stand for the signs of a
   * tag.
   */
  ESCAPED_TAG,
  /** {@code [[:<:]]} or {@code [[:>:]]}. */
  BRACKET_WORD_EDGE,
  /** \+ or \? in a basic expression. */
  BASIC_REPEAT,
  BASIC_ALTERNATION,
  /** $ before \| in a basic expression. */
  ANCHOR_BEFORE_ALTERNATIVE,
  /** + or ? without a backslash in a basic expression. */
  BARE_REPEAT,
  /** \t or \r. */
  CONTROL_ESCAPE,
  /** \t, \n or \r in a bracket expression. */
  ESCAPE_IN_BRACKETS,
  HEX_ESCAPE,
  /** \o011, \d009 or \cI. */
  NUMBER_ESCAPE,
  /** A backslash before a character that is not special. */
  NEEDLESS_ESCAPE,
  LAZY_REPEAT,
  /** {@code (?:}. */
  PERL_GROUP,
  EMPTY_ALTERNATIVE,
  INTERVAL,
  /** {,n}. */
  INTERVAL_WITHOUT_MINIMUM,
  /** The same in a basic expression. */
  BASIC_INTERVAL_WITHOUT_MINIMUM,
  /** A bound above 255. */
  LARGE_INTERVAL,
  /** A repetition of nothing, in an extended expression. */
  LEADING_REPEAT,
  /** A repetition of ^, in an extended expression. */
  REPEATED_ANCHOR,
  /** An opening brace that starts no interval, in an extended expression. */
  STRAY_BRACE,
  /** A closing brace with a backslash that ends no interval, in a basic expression. */
  STRAY_CLOSING_BRACE,
  EXTENDED_BACK_REFERENCE,
  SLASH_IN_BRACKETS,

  REPLACEMENT_CONTROL,
  /** \U, \L and their kin. */
  REPLACEMENT_CASE,
  REPLACEMENT_ZERO,
  REPLACEMENT_HEX,
  IGNORE_CASE_FLAG,
  IGNORE_CASE_ADDRESS,
  /** s///2g. */
  NUMBER_AND_GLOBAL,
  /** The flags e and M. */
  GNU_FLAG,
  ONE_LINE_TEXT,
  TEXT_IN_NEXT_SCRIPT,
  EMPTY_TEXT,
  BRACE_WITHOUT_SEMICOLON,
  /** A label with another command on its line, after a semicolon or a blank. */
  LABEL_BEFORE_SEMICOLON,
  LABEL_BEFORE_BRACE,
  LABEL_BEFORE_COMMENT,
  ZERO_ADDRESS,
  STEP_ADDRESS,
  RELATIVE_ADDRESS,
  /** Q, z, F, R, W, e, v, or q with a status. */
  GNU_COMMAND,
  BRANCH_UNLESS,

  GENSUB,
  /** match() or split() with an array for further results. */
  EXTRA_ARRAY,
  TIME_FUNCTION,
  BIT_FUNCTION,
  GAWK_FUNCTION,
  IGNORECASE,
  GAWK_VARIABLE,
  GAWK_SYNTAX,
  POWER_OPERATOR,
  HEX_CONSTANT,
  NUL_SEPARATOR,
  UNPARENTHESIZED_COMPARISON,
  NEWLINE_IN_ASSIGNMENT,

  /** [c*] in a set of tr. */
  REPEATED_CHARACTER,
  FALLING_RANGE,
  BINARY_INPUT,
  ESCAPE_CHARACTER,
  UNICODE_ESCAPE,
  QUOTING_CONVERSION,
  TIME_CONVERSION,
  NUMBERED_ARGUMENT,
  /** + before a token of expr. */
  QUOTING_PLUS,
  DOUBLE_EQUALS,
  ECHO_OPTION_E,
  ECHO_OPTION_N,
  ECHO_BACKSLASH
}
