package dev.argwise.flow.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from variables to cells. It is a trie whose copies share what they did not
 * change, so that a branch costs nothing and a merge only what the branches assigned.
 */
public final class Bindings {
  private static final int WIDTH = 4;
  static final Bindings EMPTY = new Bindings(null, null, null, null, null);

  private final @Nullable Cell cell;
  private final @Nullable Bindings a;
  private final @Nullable Bindings b;
  private final @Nullable Bindings c;
  private final @Nullable Bindings d;

  private Bindings(
      @Nullable Cell cell,
      @Nullable Bindings a,
      @Nullable Bindings b,
      @Nullable Bindings c,
      @Nullable Bindings d) {
    this.cell = cell;
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
  }

  @Nullable Cell get(int variable) {
    Bindings node = this;
    for (int rest = variable; rest > 0 && node != null; rest = (rest - 1) >> 2) {
      node = node.child((rest - 1) & 3);
    }
    return node == null ? null : node.cell;
  }

  Bindings with(int variable, Cell value) {
    if (variable == 0) {
      return new Bindings(value, a, b, c, d);
    }
    int slot = (variable - 1) & 3;
    Bindings old = child(slot);
    Bindings child = (old == null ? EMPTY : old).with((variable - 1) >> 2, value);
    return new Bindings(
        cell,
        slot == 0 ? child : a,
        slot == 1 ? child : b,
        slot == 2 ? child : c,
        slot == 3 ? child : d);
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
    int next = stride * WIDTH;
    Bindings newA = a == other.a ? a : merge(a, other.a, scope, junction, variable + stride, next);
    Bindings newB =
        b == other.b ? b : merge(b, other.b, scope, junction, variable + 2 * stride, next);
    Bindings newC =
        c == other.c ? c : merge(c, other.c, scope, junction, variable + 3 * stride, next);
    Bindings newD =
        d == other.d ? d : merge(d, other.d, scope, junction, variable + 4 * stride, next);
    return has(merged, newA, newB, newC, newD)
        ? this
        : other.has(merged, newA, newB, newC, newD)
            ? other
            : new Bindings(merged, newA, newB, newC, newD);
  }

  private static @Nullable Bindings merge(
      @Nullable Bindings one,
      @Nullable Bindings other,
      Scope scope,
      Route.Junction junction,
      int variable,
      int stride) {
    Bindings merged =
        (one == null ? EMPTY : one)
            .merge(other == null ? EMPTY : other, scope, junction, variable, stride);
    return merged == EMPTY ? null : merged;
  }

  private boolean has(
      @Nullable Cell own,
      @Nullable Bindings w,
      @Nullable Bindings x,
      @Nullable Bindings y,
      @Nullable Bindings z) {
    return own == cell && w == a && x == b && y == c && z == d;
  }

  private void collect(List<String> names, Variables variables, int variable, int stride) {
    if (cell != null) {
      names.add(variables.name(variable));
    }
    for (int slot = 0; slot < WIDTH; slot++) {
      Bindings child = child(slot);
      if (child != null) {
        child.collect(names, variables, variable + stride * (slot + 1), stride * WIDTH);
      }
    }
  }

  private @Nullable Bindings child(int slot) {
    return slot < 2 ? (slot == 0 ? a : b) : slot == 2 ? c : d;
  }
}
