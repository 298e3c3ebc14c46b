package dev.argwise.flow.value;

/** The folder that a pathname starts from, ordered by how many people can put files there. */
public enum Folder {
  /** One that the script has just made. */
  TEMPORARY,
  /** The one that the script is stored in. */
  SCRIPTS,
  /** An absolute pathname that the script spells out. */
  NAMED,
  /** One that comes from an argument, the environment or a command. */
  GIVEN,
  /** The working directory that the script is started in. */
  CALLERS
}
