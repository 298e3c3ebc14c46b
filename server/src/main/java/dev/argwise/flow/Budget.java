package dev.argwise.flow;

import dev.argwise.text.Source;

/**
 * Bounds the two costs that grow with variables times calls: applying a function's assignments, and
 * looking a variable up at a function's callers. Real scripts use a small part of it.
 */
final class Budget {
  /** Work so small that it is always allowed, since it is bounded by the number of calls. */
  static final int FREE = 4;

  private long left = 100_000;

  /** Allows for one more file. */
  void grant(Source source) {
    left += source.text().length() / 4;
  }

  boolean spend(int work) {
    if (work > left) {
      return false;
    }
    left -= work;
    return true;
  }
}
