package dev.argwise.flow;

import dev.argwise.syntax.WordPart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of the value graph: a string that the script computes, as an operation on other cells. One
 * walk of the script builds the graph, and {@link Solver} evaluates the cells that are asked for.
 */
final class Cell {
  /** The operations; most are the method of {@link Value} with the like name. */
  enum Kind {
    /** Text of the script; the detail is a {@link Text.Known}. */
    LITERAL,
    /** The detail is the value. */
    CONSTANT,
    /** A variable at the start of a function or loop; the detail is its {@link Scope}. */
    ENTRY,
    UNION,
    /** The elements of an array; the number is 1 if each input is exactly one element. */
    LIST,
    CONCATENATION,
    LINES,
    DEFAULT,
    /** The input after a test; the number holds the sorts of {@link Narrowing}. */
    NARROWED,
    /** The input stored in a variable; the detail is a {@link Step}. */
    STORED,
    /** The input as the result of an expansion whose text is opaque; the detail is the part. */
    EXPANDED,
    /** The input as the result of an unquoted expansion; only its texts differ. */
    UNQUOTED,
    ANY_FIELD,
    SINGLE,
    OBSCURED,
    LAST_COMPONENT,
    TAIL,
    HEAD,
    ABSOLUTE
  }

  /** An assignment or a call; {@code copied} is the variable whose value it takes whole, or -1. */
  record Step(String holder, Trail.Place place, int copied) {}

  private static final int HEAVY = 1000;

  final Kind kind;
  final int number;
  final @Nullable Object detail;

  /** The size of the expression if it depends on a function's entry, and otherwise 0. */
  final int weight;

  /** Filled in late for an ENTRY, and for the output of a recursive function. */
  List<Cell> inputs;

  Value value = Value.NOTHING;
  boolean solved;
  @Nullable List<Cell> users;

  /** What {@link Texts} has spelled out for a variable, which its other uses share. */
  @Nullable List<Text> texts;

  private Cell(Kind kind, List<Cell> inputs, int number, @Nullable Object detail, int weight) {
    this.kind = kind;
    this.inputs = inputs;
    this.number = number;
    this.detail = detail;
    this.weight = weight;
  }

  static Cell of(Kind kind, List<Cell> inputs, int number, @Nullable Object detail) {
    int weight = 0;
    for (int i = 0; i < inputs.size() && weight < HEAVY; i++) {
      weight += inputs.get(i).weight;
    }
    return new Cell(kind, inputs, number, detail, weight == 0 ? 0 : Math.min(HEAVY, weight + 1));
  }

  static Cell constant(Value value) {
    return new Cell(Kind.CONSTANT, List.of(), 0, value, 0);
  }

  static Cell constant(int kinds) {
    return constant(Value.of(new Start(kinds, null)));
  }

  static Cell opaque(int kinds, Trail origin) {
    return constant(Value.of(new Start(kinds, origin)));
  }

  static Cell literal(Text.Known text) {
    return new Cell(Kind.LITERAL, List.of(), 0, text, 0);
  }

  static Cell entry(Scope scope, int variable, boolean ofFunction) {
    return new Cell(Kind.ENTRY, List.of(), variable, scope, ofFunction ? 1 : 0);
  }

  static Cell union(List<Cell> cells) {
    return cells.size() == 1 ? cells.get(0) : of(Kind.UNION, cells, 0, null);
  }

  Cell apply(Kind operation) {
    return of(operation, List.of(this), 0, null);
  }

  Cell apply(Kind operation, Cell other) {
    return of(operation, List.of(this, other), 0, null);
  }

  Cell stored(Step step) {
    return of(Kind.STORED, List.of(this), 0, step);
  }

  Cell expanded(WordPart part) {
    return of(Kind.EXPANDED, List.of(this), 0, part);
  }

  /** Either cell. The verdicts of a test on one value merge, so that they cancel out. */
  Cell or(Cell other) {
    if (other == this) {
      return this;
    }
    return base() == other.base()
        ? base().narrowed(sorts() | other.sorts())
        : apply(Kind.UNION, other);
  }

  Cell narrowed(int allowed) {
    int sorts = sorts() & allowed;
    return sorts == sorts() ? this : of(Kind.NARROWED, List.of(base()), sorts, null);
  }

  /** The cell before any test. */
  Cell base() {
    return kind == Kind.NARROWED ? inputs.get(0) : this;
  }

  int sorts() {
    return kind == Kind.NARROWED ? number : Narrowing.ALL;
  }

  /** The cell that was stored, looking through assignments and tests. */
  Cell content() {
    Cell cell = this;
    for (int i = 0; i < 8 && (cell.kind == Kind.STORED || cell.kind == Kind.NARROWED); i++) {
      cell = cell.inputs.get(0);
    }
    return cell;
  }

  /** The value of the operation on what is known of the inputs so far. */
  Value evaluate() {
    if (inputs.isEmpty()) {
      return detail instanceof Text.Known text
          ? text.value()
          : detail instanceof Value constant ? constant : Value.NOTHING;
    }
    Value first = inputs.get(0).value;
    return switch (kind) {
      case LITERAL, CONSTANT, ENTRY, UNION, LIST, EXPANDED, UNQUOTED -> unionOfInputs();
      case CONCATENATION -> first.followedBy(inputs.get(1).value);
      case LINES -> first.thenLine(inputs.get(1).value);
      case DEFAULT -> first.orIfEmpty(inputs.get(1).value);
      case NARROWED -> Narrowing.apply(first, number);
      case STORED -> detail instanceof Step step ? first.through(step.holder, step.place) : first;
      case ANY_FIELD -> first.anyField();
      case SINGLE -> first.single();
      case OBSCURED -> first.obscured();
      case LAST_COMPONENT -> first.lastComponent();
      case TAIL -> first.tail(new Start(Start.UNKNOWN, Trail.origin("a part of a string")));
      case HEAD -> first.head();
      case ABSOLUTE -> first.absolute();
    };
  }

  boolean isUnion() {
    return kind == Kind.UNION || kind == Kind.LIST || kind == Kind.ENTRY;
  }

  private Value unionOfInputs() {
    Value union = inputs.get(0).value;
    for (int i = 1; i < inputs.size(); i++) {
      union = union.or(inputs.get(i).value);
    }
    return union;
  }
}
