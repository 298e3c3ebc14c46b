package dev.argwise.syntax;

import java.util.Arrays;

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
  Items<T> take(int mark) {
    if (size == mark) {
      return Items.none();
    } else if (size == mark + 1) {
      Items<T> one = Items.of(last());
      size = mark;
      return one;
    }
    Object[] added = new Object[size - mark];
    System.arraycopy(items, mark, added, 0, added.length);
    size = mark;
    return new Items<>(added);
  }
}
