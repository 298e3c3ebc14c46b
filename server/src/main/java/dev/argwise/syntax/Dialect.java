package dev.argwise.syntax;

/** The shell that a script is written for. */
public enum Dialect {
  /** Whichever shell a system installs as sh. */
  SH,
  DASH,
  /** BusyBox ash. */
  ASH,
  BASH,
  KSH
}
