package dev.argwise.flow.graph;

import dev.argwise.flow.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The solver's work on one cell, in one call or for all calls together. */
final class Slot implements Comparable<Slot> {
  final Cell cell;
  final Solver.Frame frame;
  Value value = Value.NOTHING;
  boolean started;

  /** Whether the value can no longer change. */
  boolean settled;

  /** Whether the latest evaluation read a value that was not settled. */
  boolean tentative;

  boolean queued;
  int rounds;

  /** Lower for inputs than for their users, except around a cycle. */
  long order;

  /** The slots that have read the value while it was not settled. */
  @Nullable List<Slot> users;

  Slot(Cell cell, Solver.Frame frame) {
    this.cell = cell;
    this.frame = frame;
  }

  @Override
  public int compareTo(Slot other) {
    return Long.compare(order, other.order);
  }
}
