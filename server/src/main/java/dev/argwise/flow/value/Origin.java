package dev.argwise.flow.value;

import java.util.Optional;

/**
 * Where a value is first seen.
 *
 * @param description a phrase such as "the glob"
 * @param folder where the names of a glob or a listing are found
 * @param position which of the script's arguments it is; 0 for any other origin
 */
public record Origin(Kind kind, String description, Optional<Folder> folder, int position) {
  /** The kinds of origin. */
  public enum Kind {
    LITERAL,
    ENVIRONMENT,
    /** The pathname by which the script is run. */
    SCRIPT_PATH,
    /** The output of a command, or anything else that the analysis cannot see into. */
    UNKNOWN,
    ARGUMENT,
    /** The argument that goes with one of the script's options. */
    OPTION_VALUE,
    PROMPT,
    STANDARD_INPUT,
    FILE_CONTENT,
    /** What a utility such as curl fetches. */
    NETWORK,
    /** Data of a CI event that anyone can write, such as a title. */
    EVENT,
    GLOB,
    /** The names that a utility such as ls or find prints. */
    LISTING
  }

  static final Origin LITERAL = new Origin(Kind.LITERAL, "a literal");

  public Origin(Kind kind, String description) {
    this(kind, description, Optional.empty(), 0);
  }

  /** Of two origins from outside, the one that someone else is likelier to choose ranks higher. */
  int exposure() {
    boolean own = folder.isPresent() && !folder.get().isOpenToOthers();
    return own || kind == Kind.FILE_CONTENT || kind == Kind.PROMPT || kind == Kind.OPTION_VALUE
        ? 0
        : 1;
  }
}
