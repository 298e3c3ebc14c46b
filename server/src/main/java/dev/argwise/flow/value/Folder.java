package dev.argwise.flow.value;

/** The folder that a pathname starts from, ordered by how many people can put files there. */
public enum Folder {
  /** One that the script has just made. */
  TEMPORARY,
  /** The one that the script is stored in. */
  SCRIPTS,
  /** One below the working directory that the script names, and so knows the content of. */
  INNER,
  /** One that the environment or a command gives, as a folder to build in is. */
  CONFIGURED,
  /** An absolute pathname that the script spells out. */
  NAMED,
  /** One that comes from an argument or other input, or the user's home. */
  GIVEN,
  /** The working directory that the script is started in. */
  CALLERS;

  /** Whether others than the script and its project may choose the names in it. */
  public boolean isOpenToOthers() {
    return compareTo(NAMED) >= 0;
  }
}
