package dev.argwise.invocation;

import dev.argwise.catalog.Option;
import dev.argwise.catalog.Role;
import java.util.Optional;

/**
 * An option within a word, which may be a cluster.
 *
 * @param name as written, with its hyphens: {@code -f}, {@code --for}, {@code -42}, {@code +2}
 * @param option its definition, if the grammar has one
 * @param known whether the grammar accepts it: by a definition, as a number or a signal, or
 *     perhaps, because an expansion completes its name
 * @param attached the option-argument in the same word, up to its first expansion
 */
public record OptionUse(
    String name, Optional<Option> option, boolean known, Optional<String> attached) {
  /** The name by which the grammar knows it, the short one if there are two. */
  public String canonical() {
    return option.isPresent() ? option.get().canonical() : name;
  }

  /** How many of the following words are its option-arguments. */
  public int wordsTaken() {
    if (option.isEmpty() || attached.isPresent()) {
      return 0;
    }
    return switch (option.get().arity()) {
      case NONE, OPTIONAL -> 0;
      case REQUIRED -> 1;
      case TWO -> 2;
    };
  }

  /** What its option-argument means. */
  public Role role() {
    return option.isPresent() ? option.get().role() : Role.OTHER;
  }
}
