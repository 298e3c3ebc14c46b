package dev.argwise.flow.graph;

import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tests that a run has passed on its way from the start of a function or file to some point.
 * Its value is the {@link Reach} of that point.
 */
public final class Route extends Cell {
  public static final Route START = new Route(null, EMPTY);

  /** Leaving earlier tests out only lets more systems through, and keeps a long case linear. */
  private static final int MOST_TESTS = 48;

  private final @Nullable Route before;
  private final Cell test;
  private final int length;

  private Route(@Nullable Route before, Cell test) {
    if (before != null) {
      dependOn(before);
      dependOn(test);
    }
    this.before = before;
    this.test = test;
    this.length = before == null ? 0 : before.length + 1;
  }

  public Route then(Cell passed) {
    return passed == EMPTY || passed == START ? this : new Route(this, passed);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A test that adds nothing leaves the same object.
  protected Value evaluate(Solver solver) {
    Value earlier = solver.of(Objects.requireNonNull(before));
    Reach reach = earlier.reach().and(solver.of(test).reach());
    return reach == earlier.reach() && !earlier.isNothing() ? earlier : Value.of(reach);
  }

  /** Two routes that meet, of which a run has taken one since the point where they part. */
  static final class Junction {
    private final Cell first;
    private final Cell second;
    final Route after;

    Junction(Route one, Route other) {
      Route shared = one;
      for (Route rest = other; shared != rest; ) {
        if (shared.length >= rest.length) {
          shared = Objects.requireNonNull(shared.before);
        } else {
          rest = Objects.requireNonNull(rest.before);
        }
      }
      first = one == shared ? EMPTY : new Stretch(one, shared);
      second = other == shared ? EMPTY : new Stretch(other, shared);
      after =
          one == shared || other == shared ? shared : shared.then(union(List.of(first, second)));
    }

    /** The cell that has one value by the first route and another by the second. */
    Cell join(Cell one, Cell other) {
      if (one == other || isLabelOf(other, one)) {
        return one;
      } else if (isLabelOf(one, other)) {
        return other;
      }
      // The verdicts of a test on one value merge, so that they cancel out.
      return one.base() == other.base()
          ? one.base().narrowed(one.sorts() | other.sorts())
          : new Choice(this, one, other);
    }

    /** An argument is an option's value only in the branch for that option. */
    private static boolean isLabelOf(Cell cell, Cell original) {
      return cell instanceof Operation label
          && label.kind == Operation.Kind.AS_OPTION_VALUE
          && label.first == original;
    }
  }

  private static final class Stretch extends Cell {
    private final Route end;
    private final Route start;

    Stretch(Route end, Route start) {
      Route route = end;
      for (int i = 0; i < MOST_TESTS && route != start; i++) {
        dependOn(route.test);
        route = Objects.requireNonNull(route.before);
      }
      this.end = end;
      this.start = start;
    }

    @Override
    protected Value evaluate(Solver solver) {
      Reach reach = Reach.EVERYWHERE;
      Route route = end;
      for (int i = 0; i < MOST_TESTS && route != start; i++) {
        reach = reach.and(solver.of(route.test).reach());
        route = Objects.requireNonNull(route.before);
      }
      return Value.of(reach);
    }
  }

  private static final class Choice extends Cell {
    private final Junction junction;
    private final Cell one;
    private final Cell other;

    Choice(Junction junction, Cell one, Cell other) {
      if (one.simple && other.simple) {
        dependOn(one);
        dependOn(other);
      } else {
        editFrom(one);
        editFrom(other);
      }
      tell(simple ? Math.max(junction.first.telling(), junction.second.telling()) - 1 : 0);
      this.junction = junction;
      this.one = one;
      this.other = other;
    }

    @Override
    public List<Cell> leading() {
      return List.of(one, other);
    }

    @Override
    protected Value evaluate(Solver solver) {
      Value first = solver.of(one);
      Value second = solver.of(other);
      if (junction.first == junction.second
          || first == second
          || !(first.isFlag() || second.isFlag())) {
        return first.or(second);
      }
      return first
          .under(solver.passing(junction.first))
          .or(second.under(solver.passing(junction.second)));
    }
  }
}
