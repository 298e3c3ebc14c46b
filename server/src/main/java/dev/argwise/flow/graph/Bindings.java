package dev.argwise.flow.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from variables to cells. It is a trie whose copies share what they did not
 * change, so that a branch costs nothing and a merge only what the branches assigned.
 */
public final class Bindings {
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
    @Nullable Bindings[] copy = copyOfChildren();
    copy[slot] = child(slot).with((variable - 1) / WIDTH, value);
    return new Bindings(cell, copy);
  }

  /** For each variable, its cell in either map; one that is missing has the scope's entry. */
  Bindings or(Bindings other, Scope scope, Route.Junction junction) {
    return merge(other, scope, junction, 0, 1);
  }

  /** Adds the variables that have a cell. */
  void addVariables(List<String> names, Variables variables) {
    collect(names, variables, 0, 1);
  }

  private Bindings merge(
      Bindings other, Scope scope, Route.Junction junction, int variable, int stride) {
    if (other == this) {
      return this;
    }
    Cell merged = cell;
    if (cell != other.cell) {
      String name = scope.variables.name(variable);
      Cell first = cell == null ? scope.entry(name) : cell;
      Cell second = other.cell == null ? scope.entry(name) : other.cell;
      merged = junction.join(first, second);
      scope.variables.noteAssignment(name, merged);
      // A variable whose tests have cancelled out needs no place in later merges and summaries.
      if (merged instanceof Scope.Entry entry
          && entry.scope == scope
          && entry.variable.equals(name)) {
        merged = null;
      }
    }
    @Nullable Bindings[] copy = children;
    boolean likeOther = merged == other.cell;
    for (int slot = 0; slot < WIDTH && children != other.children; slot++) {
      Bindings own = child(slot);
      Bindings child =
          own.merge(
              other.child(slot), scope, junction, variable + stride * (slot + 1), stride * WIDTH);
      likeOther &= child == other.child(slot);
      if (child != own) {
        copy = copy == children ? copyOfChildren() : copy;
        copy[slot] = child;
      }
    }
    return merged == cell && copy == children
        ? this
        : likeOther ? other : new Bindings(merged, copy);
  }

  private @Nullable Bindings[] copyOfChildren() {
    return new @Nullable Bindings[] {children[0], children[1], children[2], children[3]};
  }

  private void collect(List<String> names, Variables variables, int variable, int stride) {
    if (cell != null) {
      names.add(variables.name(variable));
    }
    for (int slot = 0; children != LEAF && slot < WIDTH; slot++) {
      child(slot).collect(names, variables, variable + stride * (slot + 1), stride * WIDTH);
    }
  }

  private Bindings child(int slot) {
    Bindings child = children[slot];
    return child == null ? EMPTY : child;
  }
}
