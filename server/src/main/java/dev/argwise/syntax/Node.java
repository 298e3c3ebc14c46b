package dev.argwise.syntax;

import dev.argwise.text.Span;
import java.util.Comparator;

/** A piece of the tree. Offsets are those of the whole file, also in backquotes and quoted code. */
public interface Node {
  /** By where they start. A lambda would cost a short run tens of milliseconds. */
  Comparator<Node> IN_TEXT_ORDER =
      new Comparator<>() {
        @Override
        public int compare(Node one, Node other) {
          return Integer.compare(one.start(), other.start());
        }
      };

  int start();

  /** The offset after the last character. */
  int end();

  default Span span() {
    return new Span(start(), end());
  }
}
