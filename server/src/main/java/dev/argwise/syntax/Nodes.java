package dev.argwise.syntax;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The immutable list of the tree. {@code List.of} has several classes, and the JVM's quick compiler
 * calls through a table wherever it meets more than one.
 */
final class Nodes<T> extends AbstractList<T> implements RandomAccess {
  private static final Object[] NO_ITEMS = {};
  private static final Nodes<Object> NONE = new Nodes<>(NO_ITEMS);

  /** Most lists have one item, which then stands here without an array around it. */
  private final Object items;

  private final int size;

  /** Takes the array over; each item must be a T. */
  Nodes(Object[] items) {
    this(items.length == 1 ? items[0] : items, items.length);
  }

  private Nodes(Object items, int size) {
    this.items = items;
    this.size = size;
  }

  static <T> List<T> of(T only) {
    return new Nodes<>(Objects.requireNonNull(only), 1);
  }

  @SuppressWarnings("unchecked")
  static <T> List<T> none() {
    return (List<T>) NONE;
  }

  @Override
  @SuppressWarnings("unchecked")
  public T get(int index) {
    return (T) (size != 1 ? ((Object[]) items)[index] : index == 0 ? items : NO_ITEMS[index]);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < size;
      }

      @Override
      public T next() {
        if (next == size) {
          throw new NoSuchElementException();
        }
        return get(next++);
      }
    };
  }
}
