package dev.argwise.syntax;

import dev.argwise.text.Span;

/** A piece of the tree. Offsets are those of the whole file, also in backquotes and quoted code. */
public interface Node {
  int start();

  /** The offset after the last character. */
  int end();

  default Span span() {
    return new Span(start(), end());
  }
}
