package dev.argwise.rules.portability;

import dev.argwise.invocation.OptionUse;
import java.util.Optional;

/**
 * The part of a command that a difference is about.
 *
 * @param index of the word among the arguments, or -1 for the utility's name
 * @param option the option within the word; nothing for the whole word
 */
record Spot(int index, Optional<OptionUse> option) {
  static final Spot NAME = word(-1);

  static Spot word(int index) {
    return new Spot(index, Optional.empty());
  }

  /** The same for all spots with one cause: an option that is given twice is one. */
  String key() {
    return option.isPresent() ? option.get().name() : Integer.toString(index);
  }
}
