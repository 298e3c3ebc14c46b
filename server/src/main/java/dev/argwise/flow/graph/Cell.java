package dev.argwise.flow.graph;

import dev.argwise.flow.value.Narrowing;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Items;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node of the value graph: a string that the script computes, or the outcome of a test. One walk
 * builds the graph, and a {@link Solver} evaluates only the cells that are asked for.
 */
public abstract class Cell implements Argument.Expansion {
  /** See {@link #telling()}. */
  public static final int DIRECTLY = 3;

  private static final int HEAVIEST = 1000;
  public static final Cell EMPTY = constant(Value.EMPTY);
  public static final Cell WORD = constant(Value.WORD);

  /** The work of the solver that owns the cell. Other scripts' solvers keep theirs elsewhere. */
  @Nullable Slot slot;

  @Nullable Slot testSlot;

  /** The latest variables that were assigned the cell whole, since a test of one tells of all. */
  Items<String> copies = Items.none();

  private int telling;

  /** Whether it is made of constants and variables alone, as a flag that records a test is. */
  boolean simple = true;

  /** Whether it does so little to one other cell that its value is not worth keeping. */
  boolean light;

  /** About how many cells it is computed from, within its function. */
  int weight = 1;

  /** Takes over what the walk knows of a cell that this one is computed from. */
  protected final void dependOn(Cell input) {
    tell(input.telling);
    simple &= input.simple;
    weight = Math.min(HEAVIEST, weight + input.weight);
  }

  protected final void dependOn(List<Cell> inputs) {
    for (int i = 0; i < inputs.size(); i++) {
      dependOn(inputs.get(i));
    }
  }

  /**
   * How directly the value tells of the system or of a probe, as far as the walk had seen when it
   * made the cell: {@link #DIRECTLY}, one less for each flag between, and 0 for not at all. Tests
   * of such a value are left out of routes, or else all of a large script would soon depend on all.
   */
  public final int telling() {
    return telling;
  }

  protected final void markAsComputed() {
    simple = false;
  }

  public final void tell(int directness) {
    telling = Math.max(telling, directness);
  }

  /** Like {@link #dependOn} for a value that is cut or rewritten, which nobody does to a flag. */
  protected final void editFrom(Cell input) {
    simple = false;
    tell(input.telling == DIRECTLY ? DIRECTLY : 0);
    weight = Math.min(HEAVIEST, weight + input.weight);
  }

  /** The value of the computation, given what the solver knows of other cells so far. */
  protected abstract Value evaluate(Solver solver);

  /** The value, if it takes no solver. */
  public final @Nullable Value fixed() {
    return this instanceof Constant constant
        ? constant.value()
        : this == Route.START ? Value.EMPTY : null;
  }

  /** The cells whose first character may become this one's. */
  public List<Cell> leading() {
    return List.of();
  }

  /** The cell before any test. */
  public final Cell base() {
    return this instanceof Narrowed narrowed ? narrowed.base : this;
  }

  /** The sorts of {@link Narrowing} that tests have left possible. */
  public final int sorts() {
    return this instanceof Narrowed narrowed ? narrowed.sorts : Narrowing.ALL;
  }

  /** The cell that was stored, looking through assignments and tests. */
  public final Cell content() {
    Cell cell = base();
    for (int i = 0; i < 8 && cell instanceof Stored stored; i++) {
      cell = stored.value.base();
    }
    return cell;
  }

  public final Cell narrowed(int allowed) {
    int sorts = sorts() & allowed;
    return sorts == sorts() ? this : new Narrowed(base(), sorts);
  }

  public final Cell apply(Operation.Kind operation) {
    return new Operation(operation, this, null);
  }

  public final Cell apply(Operation.Kind operation, Cell other) {
    return new Operation(operation, this, other);
  }

  public static Cell constant(Value value) {
    return new Constant(value, null);
  }

  public static Cell literal(Text.Known text) {
    return new Constant(null, text);
  }

  public static Cell union(List<Cell> cells) {
    return cells.size() == 1 ? cells.get(0) : new Union(cells);
  }

  /** Most text of a script is never asked for, so its value is made late. */
  private static final class Constant extends Cell {
    private final Text.@Nullable Known text;
    private @Nullable Value value;

    Constant(@Nullable Value value, Text.@Nullable Known text) {
      this.weight = 0;
      tell(value != null && value.tellsSystem() ? DIRECTLY : 0);
      this.value = value;
      this.text = text;
    }

    Value value() {
      Value known = value;
      if (known == null) {
        known = Value.literal(Objects.requireNonNull(text));
        value = known;
      }
      return known;
    }

    @Override
    protected Value evaluate(Solver solver) {
      return value();
    }
  }

  private static final class Narrowed extends Cell {
    private final Cell base;
    private final int sorts;

    Narrowed(Cell base, int sorts) {
      dependOn(base);
      this.base = base;
      this.sorts = sorts;
      this.light = true;
    }

    @Override
    public List<Cell> leading() {
      return (sorts & Narrowing.OTHER_DASH) != 0 && (sorts & Narrowing.PLAIN) != 0
          ? List.of(base)
          : List.of();
    }

    @Override
    protected Value evaluate(Solver solver) {
      return Narrowing.apply(solver.of(base), sorts);
    }
  }

  private static final class Union extends Cell {
    private final List<Cell> cells;

    Union(List<Cell> cells) {
      dependOn(cells);
      this.cells = cells;
    }

    @Override
    public List<Cell> leading() {
      return cells;
    }

    @Override
    protected Value evaluate(Solver solver) {
      Value union = Value.NOTHING;
      for (int i = 0; i < cells.size(); i++) {
        union = union.or(solver.of(cells.get(i)));
      }
      return union;
    }
  }
}
