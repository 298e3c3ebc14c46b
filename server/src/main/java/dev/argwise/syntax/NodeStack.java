package dev.argwise.syntax;

import java.util.Arrays;
import java.util.List;

/**
 * One stack for all the unfinished lists of a kind of node, so that each list is allocated once, at
 * its final size. A list starts at a mark, and nested lists are taken off before it goes on.
 */
final class NodeStack<T> {
  private final Budget budget;
  private Object[] items = new Object[32];
  private int size;

  NodeStack(Budget budget) {
    this.budget = budget;
  }

  int mark() {
    return size;
  }

  void add(T item) {
    budget.countNode();
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  @SuppressWarnings("unchecked")
  T last() {
    return (T) items[size - 1];
  }

  /** Removes and returns what was added since the mark. */
  List<T> take(int mark) {
    if (size == mark) {
      return Nodes.none();
    } else if (size == mark + 1) {
      List<T> one = Nodes.of(last());
      size = mark;
      return one;
    }
    Object[] added = new Object[size - mark];
    System.arraycopy(items, mark, added, 0, added.length);
    size = mark;
    return new Nodes<>(added);
  }
}
