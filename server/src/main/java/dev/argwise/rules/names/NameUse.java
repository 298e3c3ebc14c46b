package dev.argwise.rules.names;

import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Word;

/**
 * A word that names a file.
 *
 * @param skipped how many characters precede the name, as in {@code --output=name}
 * @param utility what uses it; empty for a redirection
 * @param exposed whether a leading hyphen makes the word an option, and so no name
 * @param placeholder what find or xargs replaces in the word
 * @param editable false in code that several strings make up
 */
public record NameUse(
    Argument argument,
    int skipped,
    Access access,
    String utility,
    boolean exposed,
    String placeholder,
    boolean editable) {
  /** What is done with the name. */
  public enum Access {
    /** The last component may be created. */
    CREATES,
    /** Every component may be created. */
    CREATES_ALL,
    /** Names are created that start with the last component, as by split. */
    CREATES_PREFIXED,
    REFERS,
    /** The name is gone afterwards. */
    REMOVES,
    /** Later relative names start from here. */
    ENTERS,
    /** It may be a pathname, or any other text: an argument of an unknown command, for one. */
    MENTIONS
  }

  public Word word() {
    return argument.word();
  }

  public boolean creates() {
    return access == Access.CREATES
        || access == Access.CREATES_ALL
        || access == Access.CREATES_PREFIXED;
  }

  public boolean isRedirection() {
    return utility.isEmpty() && access != Access.MENTIONS;
  }
}
