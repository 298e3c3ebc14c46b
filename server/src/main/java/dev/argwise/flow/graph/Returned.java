package dev.argwise.flow.graph;

import dev.argwise.flow.value.Value;

/** A cell of a function or a sourced file, as one call gets it back. */
public final class Returned extends Cell {
  private final Cell cell;
  private final Scope callee;
  private final Entrance call;

  private Returned(Cell cell, Scope callee, Entrance call) {
    dependOn(cell);
    tell(call.telling() == DIRECTLY ? DIRECTLY : 0);
    this.cell = cell;
    this.callee = callee;
    this.call = call;
  }

  public static Cell of(Cell cell, Scope callee, Entrance call) {
    if (cell.fixed() != null) {
      return cell;
    }
    return cell.base() instanceof Scope.Entry entry && entry.scope == callee
        ? call.get(entry.variable).narrowed(cell.sorts())
        : new Returned(cell.base(), callee, call).narrowed(cell.sorts());
  }

  @Override
  protected Value evaluate(Solver solver) {
    return solver.inCall(callee, call, cell, this);
  }
}
