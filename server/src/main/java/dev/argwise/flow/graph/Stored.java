package dev.argwise.flow.graph;

import dev.argwise.flow.value.Value;
import dev.argwise.syntax.Node;
import dev.argwise.text.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value in a variable or a function's parameter, which is a step of its trail. */
public final class Stored extends Cell {
  public final Cell value;
  public final String holder;
  public final Source source;
  public final Node where;

  /** The variable whose value it takes whole, if any. */
  public final @Nullable String copied;

  public Stored(Cell value, String holder, Source source, Node where, @Nullable String copied) {
    if (value.simple) {
      dependOn(value);
    } else {
      editFrom(value);
    }
    this.value = value;
    this.holder = holder;
    this.source = source;
    this.where = where;
    this.copied = copied;
  }

  /** The same step, for another value. */
  public Stored holding(Cell other) {
    return new Stored(other, holder, source, where, null);
  }

  /** Whether it is the same string as another cell, whatever tests either has passed. */
  public boolean isCopyOf(Cell original) {
    Cell content = value.base();
    boolean quoted =
        content instanceof Operation operation && operation.kind == Operation.Kind.SINGLE;
    return (quoted ? ((Operation) content).first.base() : content) == original.base();
  }

  @Override
  public List<Cell> leading() {
    return List.of(value);
  }

  @Override
  protected Value evaluate(Solver solver) {
    return solver.of(value).through(holder, source, where);
  }
}
