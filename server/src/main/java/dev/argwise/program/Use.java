package dev.argwise.program;

/**
 * A construct in a program.
 *
 * @param portable what can stand in its range and means the same; empty if nothing simple does
 */
public record Use(Construct construct, int start, int end, String portable) {
  /** Stands in a program for text that only a run would show. */
  public static final char UNKNOWN = '\0';
}
