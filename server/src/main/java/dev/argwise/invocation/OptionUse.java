package dev.argwise.invocation;

import dev.argwise.catalog.Option;
import java.util.Optional;

/**
 * An option within a word, which may be a cluster.
 *
 * @param name as written, with its hyphens: {@code -f}, {@code --for}, {@code -42}, {@code +2}
 * @param option its definition, if the grammar has one
 * @param known whether the grammar accepts it, by a definition or as a number, signal or mode
 * @param attached the option-argument in the same word, up to its first expansion
 */
public record OptionUse(
    String name, Optional<Option> option, boolean known, Optional<String> attached) {
  /** The name by which the grammar knows it, the short one if there are two. */
  public String canonical() {
    return option.isPresent() ? option.get().canonical() : name;
  }
}
