package dev.argwise.cli;

import java.util.List;

/**
 * An option of a subcommand, as the parser, the help and shell completion see it.
 *
 * @param names such as {@code -p} and {@code --portable}; the last is the one that messages use
 * @param value what the help calls its argument, empty if it takes none; FILE completes pathnames
 * @param choices the valid arguments, or none if any will do
 * @param list whether the argument is a comma-separated list
 */
record Flag(List<String> names, String value, List<String> choices, boolean list, String help) {
  /** One that takes no argument. */
  static Flag of(String name, String help) {
    return valued(name, "", help);
  }

  static Flag valued(String name, String value, String help) {
    return new Flag(List.of(name), value, List.of(), false, help);
  }

  /** One whose argument the parser holds to the choices. */
  static Flag choice(String name, String value, List<String> choices, String help) {
    return new Flag(List.of(name), value, choices, false, help);
  }

  /** One that takes a comma-separated list. The choices are only offered, for completion. */
  static Flag list(String name, String value, List<String> choices, String help) {
    return new Flag(List.of(name), value, choices, true, help);
  }

  /** The same with a one-letter name, such as {@code -o}. */
  Flag or(String letter) {
    return new Flag(List.of(letter, name()), value, choices, list, help);
  }

  String name() {
    return names.get(names.size() - 1);
  }

  boolean takesValue() {
    return !value.isEmpty();
  }
}
