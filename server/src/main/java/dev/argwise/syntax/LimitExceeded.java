package dev.argwise.syntax;

/** A script is past a limit that protects the stack or the heap. The message is for users. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitExceeded(String message) {
    super(message, null, false, false);
  }
}
