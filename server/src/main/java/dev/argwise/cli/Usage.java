package dev.argwise.cli;

import java.util.List;

/**
 * What a subcommand accepts.
 *
 * @param operands their synopsis, such as {@code PATHNAME...}; empty if it takes none
 * @param description lines of at most 80 columns for the help
 * @param operandChoices what completion offers for an operand; pathnames if empty
 * @param optionsFirst whether the first operand ends the options, as for a POSIX utility
 */
record Usage(
    String operands,
    String description,
    List<Flag> flags,
    List<String> operandChoices,
    boolean optionsFirst) {
  Usage(String operands, String description, List<Flag> flags) {
    this(operands, description, flags, List.of(), false);
  }
}
