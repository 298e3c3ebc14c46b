package dev.argwise.flow.graph;

import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A method of {@link Value}, applied to one cell or two. */
public final class Operation extends Cell {
  /** The operations; most have the name of their method. */
  public enum Kind {
    CONCATENATION,
    ELEMENTS,
    LINES,
    DEFAULT,
    ALTERNATIVE,
    /** The first as a pathname, with the second as the working directory. */
    RESOLVED,
    /** The first as the working directory, after the second. */
    ENTERED,
    BLURRED,
    ANY_FIELD,
    /** Any of the fields of a list, which is still handed on as one. */
    FIELDS,
    SINGLE,
    /** One of the fields of a list, as a for loop gets it. */
    ITEM,
    LINE,
    OBSCURED,
    LAST_COMPONENT,
    TAIL,
    HEAD,
    AS_OPTION,
    AS_OPTION_VALUE,
    AFTER_OPTIONS,
    AS_ANSWER
  }

  public final Kind kind;
  public final Cell first;
  private final @Nullable Cell second;

  Operation(Kind kind, Cell first, @Nullable Cell second) {
    dependOn(first);
    if (second != null) {
      dependOn(second);
    }
    simple &= kind == Kind.SINGLE || kind == Kind.DEFAULT || kind == Kind.LINES;
    light = kind == Kind.SINGLE || kind == Kind.ANY_FIELD;
    this.kind = kind;
    this.first = first;
    this.second = second;
  }

  @Override
  public List<Cell> leading() {
    return switch (kind) {
      case RESOLVED, ENTERED, OBSCURED -> List.of();
      case ALTERNATIVE -> List.of(Objects.requireNonNull(second));
      case ELEMENTS, LINES, DEFAULT -> List.of(first, Objects.requireNonNull(second));
      default -> List.of(first);
    };
  }

  @Override
  protected Value evaluate(Solver solver) {
    Value value = solver.of(first);
    Value other = second == null ? Value.NOTHING : solver.of(second);
    return switch (kind) {
      case CONCATENATION -> value.followedBy(other);
      case ELEMENTS -> value.thenElements(other);
      case LINES -> value.thenLine(other);
      case DEFAULT -> value.orIfEmpty(other);
      case ALTERNATIVE -> value.chooses(other);
      case RESOLVED -> value.resolvedIn(other);
      case ENTERED -> value.entered(other);
      case BLURRED -> value.blurred(null);
      case FIELDS -> value.split(Text.Cut.FIELDS);
      case ANY_FIELD -> value.anyField();
      case SINGLE -> value.single(Text.Cut.NOWHERE_ELSE);
      case ITEM -> value.single(Text.Cut.FIELDS);
      case LINE -> value.anyField().single(Text.Cut.LINES);
      case OBSCURED -> value.obscured();
      case LAST_COMPONENT -> value.lastComponent();
      case TAIL -> value.tail();
      case HEAD -> value.head();
      case AS_OPTION -> value.expectedAsOption();
      case AS_OPTION_VALUE -> value.asOptionValue();
      case AFTER_OPTIONS -> value.afterOptions();
      case AS_ANSWER -> value.relabelled(Origin.Kind.STANDARD_INPUT, Origin.Kind.PROMPT);
    };
  }
}
