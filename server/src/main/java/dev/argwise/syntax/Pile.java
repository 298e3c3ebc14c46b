package dev.argwise.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * One stack for all the unfinished lists of a kind of node, so that each list is allocated once, at
 * its final size. A list starts at a mark, and nested lists are taken off before it goes on.
 */
final class Pile<T> {
  private final List<T> items = new ArrayList<>();
  private final Budget budget;

  Pile(Budget budget) {
    this.budget = budget;
  }

  int mark() {
    return items.size();
  }

  void add(T item) {
    budget.countNode();
    items.add(item);
  }

  T last() {
    return items.get(items.size() - 1);
  }

  /** Removes and returns what was added since the mark. */
  List<T> take(int mark) {
    int count = items.size() - mark;
    if (count == 0) {
      return List.of();
    }
    if (count == 1) {
      return List.of(items.remove(mark));
    }
    if (count == 2) {
      return List.of(items.remove(mark), items.remove(mark));
    }
    List<T> added = items.subList(mark, items.size());
    List<T> list = List.copyOf(added);
    added.clear();
    return list;
  }
}
