package dev.argwise.catalog;

/** What an operand or an option-argument means to a utility. */
public enum Role {
  /** The pathname of something that exists, and is read, changed or removed. */
  FILE,
  /** A pathname that the utility may create. */
  CREATED,
  /** A pathname that is handled as a string, as by basename, or stored, as a link's target is. */
  PATH_TEXT,
  /** A local pathname, or a remote one as host:path or a URL. */
  LOCATION,
  /** A file mode, which may itself start with - or +. */
  MODE,
  PATTERN,
  FORMAT,
  /** A program in the utility's own language, as for sed and awk. */
  SCRIPT,
  /** Shell code, as for sh -c, eval and trap. */
  CODE,
  /** The name of a utility to run; all later words are its arguments. */
  COMMAND,
  /** Words that are handed on, such as the remote command of ssh; options end at the first. */
  PASSED,
  /** NAME=value, as for env. */
  ASSIGNMENT,
  /** A number, which may be negative only where the grammar says so. */
  NUMBER,
  /** The name of a shell variable, function or alias. */
  NAME,
  /** A git revision, or a word that may be either a revision or a pathname. */
  REVISION,
  OTHER;

  /** Whether the word names a local file, so that a leading {@code ./} names the same one. */
  public boolean isFile() {
    return this == FILE || this == CREATED;
  }

  /** No number, mode, variable or command that starts with a hyphen would work even after --. */
  public boolean takesAnyText() {
    return switch (this) {
      case NUMBER, MODE, NAME, COMMAND, CODE, PASSED, ASSIGNMENT -> false;
      default -> true;
    };
  }
}
