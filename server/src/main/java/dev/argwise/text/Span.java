package dev.argwise.text;

/** A range of a text in UTF-16 offsets; the end is exclusive. */
public record Span(int start, int end) {
  /** The empty range at an offset. */
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  /** Whether the offset lies in the range or at its end. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }
}
