package dev.argwise.syntax;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.RandomAccess;

/**
 * The immutable list of the tree. {@code List.of} has several classes, and the JVM's quick compiler
 * calls through a table wherever it meets more than one.
 */
final class Nodes<T> extends AbstractList<T> implements RandomAccess {
  private static final Nodes<Object> NONE = new Nodes<>(new Object[0]);

  private final Object[] items;

  /** Takes the array over; each item must be a T. */
  Nodes(Object[] items) {
    this.items = items;
  }

  @SuppressWarnings("unchecked")
  static <T> List<T> none() {
    return (List<T>) NONE;
  }

  @Override
  @SuppressWarnings("unchecked")
  public T get(int index) {
    return (T) items[index];
  }

  @Override
  public int size() {
    return items.length;
  }

  @Override
  public boolean isEmpty() {
    return items.length == 0;
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < items.length;
      }

      @Override
      public T next() {
        if (next == items.length) {
          throw new NoSuchElementException();
        }
        return get(next++);
      }
    };
  }
}
