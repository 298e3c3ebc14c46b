package dev.argwise.lint;

import dev.argwise.text.Span;

/** What the comments of a file are about. */
interface Coverage {
  /**
   * The range that a comment at an offset covers.
   *
   * @param endsCode whether code stands before it on its line
   */
  Span of(int offset, boolean endsCode);

  /** Whether an offset comes before the first command. */
  boolean isAtTop(int offset);

  /** Whether no syntax error may hide a command. */
  boolean isSound();
}
