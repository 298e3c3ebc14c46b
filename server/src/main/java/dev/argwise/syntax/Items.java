package dev.argwise.syntax;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.RandomAccess;

/**
 * An immutable list for what is read again and again. {@code List.of} has several classes, and the
 * JVM's quick compiler calls through a table wherever it meets more than one; where this class is
 * named, it needs no call at all.
 */
public final class Items<T> extends AbstractList<T> implements RandomAccess {
  private static final Items<Object> NONE = new Items<>(new Object[0]);

  private final Object[] items;

  /** Takes the array over; each item must be a T. */
  Items(Object[] items) {
    this.items = items;
  }

  public static <T> Items<T> of(T only) {
    return new Items<>(new Object[] {only});
  }

  public static <T> Items<T> copyOf(List<T> list) {
    return list instanceof Items<T> same
        ? same
        : list.isEmpty() ? none() : new Items<>(list.toArray());
  }

  @SuppressWarnings("unchecked")
  public static <T> Items<T> none() {
    return (Items<T>) NONE;
  }

  public Items<T> plus(T last) {
    Object[] all = new Object[items.length + 1];
    System.arraycopy(items, 0, all, 0, items.length);
    all[items.length] = last;
    return new Items<>(all);
  }

  /** Only the parser changes a list, to fill a here-document in at the end of its line. */
  void replace(int index, T item) {
    items[index] = item;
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

  /** A copy, so that it is of this class too. */
  @Override
  public Items<T> subList(int from, int to) {
    Object[] some = new Object[to - from];
    System.arraycopy(items, from, some, 0, some.length);
    return new Items<>(some);
  }

  @Override
  public Object[] toArray() {
    return subList(0, items.length).items;
  }

  @Override
  public Iterator<T> iterator() {
    return new Each<>(items);
  }

  private static final class Each<T> implements Iterator<T> {
    private final Object[] items;
    private int next;

    Each(Object[] items) {
      this.items = items;
    }

    @Override
    public boolean hasNext() {
      return next < items.length;
    }

    @Override
    @SuppressWarnings("unchecked")
    public T next() {
      if (next == items.length) {
        throw new NoSuchElementException();
      }
      return (T) items[next++];
    }
  }
}
