package dev.argwise.cli;

/** A command line that cannot be obeyed. The message is for users, and the exit status is 2. */
public final class UsageError extends Exception {
  private static final long serialVersionUID = 1;

  public UsageError(String message) {
    super(message);
  }
}
