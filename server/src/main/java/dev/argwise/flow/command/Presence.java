package dev.argwise.flow.command;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.CommandName;
import dev.argwise.flow.fallback.Commands;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Value;

/** The outcome of asking whether a program is installed. */
public final class Presence extends Cell {
  private final Cell name;
  private final boolean found;
  private final Catalog catalog;

  public Presence(Cell name, boolean found, Catalog catalog) {
    tell(DIRECTLY);
    this.name = name;
    this.found = found;
    this.catalog = catalog;
  }

  /** What holds where a program that may have any of some names is found, or is not. */
  static Reach where(Value name, boolean found, Catalog catalog) {
    Reach any = Reach.NOWHERE;
    for (Text text : name.texts()) {
      CommandName program = catalog.describe(Commands.baseName(text.spelling()));
      int systems = found ? program.presence().ifTrue() : program.presence().ifFalse();
      any = any.or(text.isKnown() ? Reach.lookingUp(program).on(systems) : Reach.EVERYWHERE);
    }
    return any;
  }

  @Override
  protected Value evaluate(Solver solver) {
    return Value.of(where(solver.of(name), found, catalog));
  }
}
