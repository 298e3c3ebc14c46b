package dev.argwise.catalog;

/**
 * An option of a utility on one platform.
 *
 * @param name as written: {@code -f}, {@code --force}, or a word such as find's {@code -name}
 * @param canonical the short option that does the same on this platform, or else the name
 * @param role what its option-argument means
 */
public record Option(String name, String canonical, Arity arity, Role role) {
  /** Which option-arguments an option takes. */
  public enum Arity {
    NONE,
    /** One, attached or in the next word. */
    REQUIRED,
    /** At most one, which must be attached. */
    OPTIONAL,
    /** The next two words, as for jq --arg. */
    TWO
  }
}
