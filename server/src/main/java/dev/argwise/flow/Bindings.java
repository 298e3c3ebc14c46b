package dev.argwise.flow;

import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from variables to cells. It is a trie whose copies share what they did not
 * change, so that a branch costs nothing and a merge only what the branches assigned.
 */
final class Bindings {
  private static final int WIDTH = 4;
  private static final @Nullable Bindings[] LEAF = new Bindings[WIDTH];
  static final Bindings EMPTY = new Bindings(null, LEAF);

  private final @Nullable Cell cell;
  private final @Nullable Bindings[] children;

  private Bindings(@Nullable Cell cell, @Nullable Bindings[] children) {
    this.cell = cell;
    this.children = children;
  }

  @Nullable Cell get(int variable) {
    Bindings node = this;
    for (int rest = variable; rest > 0; rest = (rest - 1) / WIDTH) {
      node = node.child((rest - 1) % WIDTH);
    }
    return node.cell;
  }

  Bindings with(int variable, Cell value) {
    if (variable == 0) {
      return new Bindings(value, children);
    }
    int slot = (variable - 1) % WIDTH;
    @Nullable Bindings[] copy = Arrays.copyOf(children, WIDTH);
    copy[slot] = child(slot).with((variable - 1) / WIDTH, value);
    return new Bindings(cell, copy);
  }

  /** For each variable, its cell in either map; one that is missing has the scope's entry. */
  Bindings or(Bindings other, Scope scope) {
    return merge(other, scope, 0, 1);
  }

  /** Adds the variables that have a cell. */
  void addVariables(Collection<Integer> variables) {
    collect(variables, 0, 1);
  }

  private Bindings merge(Bindings other, Scope scope, int variable, int stride) {
    if (other == this) {
      return this;
    }
    Cell merged = cell;
    if (cell != other.cell) {
      merged =
          (cell == null ? scope.entry(variable) : cell)
              .or(other.cell == null ? scope.entry(variable) : other.cell);
    }
    @Nullable Bindings[] copy = children;
    if (children != other.children) {
      copy = new Bindings[WIDTH];
      for (int slot = 0; slot < WIDTH; slot++) {
        copy[slot] =
            child(slot)
                .merge(other.child(slot), scope, variable + stride * (slot + 1), stride * WIDTH);
      }
    }
    // A variable whose tests have cancelled out needs no place in later merges and summaries.
    merged = merged != null && merged.detail == scope && merged.number == variable ? null : merged;
    if (merged == cell && Arrays.equals(copy, children)) {
      return this;
    }
    return merged == other.cell && Arrays.equals(copy, other.children)
        ? other
        : new Bindings(merged, copy);
  }

  private void collect(Collection<Integer> variables, int variable, int stride) {
    if (cell != null) {
      variables.add(variable);
    }
    for (int slot = 0; children != LEAF && slot < WIDTH; slot++) {
      child(slot).collect(variables, variable + stride * (slot + 1), stride * WIDTH);
    }
  }

  private Bindings child(int slot) {
    Bindings child = children[slot];
    return child == null ? EMPTY : child;
  }
}
