package dev.argwise.cli;

/** One of the things that {@code argwise} does. Each has a line in {@link Subcommands}. */
interface Subcommand {
  Usage usage();

  /** Returns the exit status. */
  int run(Arguments arguments, Context context) throws UsageError;
}
