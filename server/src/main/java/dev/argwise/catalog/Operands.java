package dev.argwise.catalog;

import java.util.List;

/** The operands of a synopsis, such as {@code mode file...}; at most one slot repeats. */
public record Operands(List<Slot> slots) {
  /** One place of a synopsis. */
  public record Slot(Role role, boolean optional, boolean repeats) {}

  /** The least number of operands. */
  public int least() {
    int least = 0;
    for (Slot slot : slots) {
      least += slot.optional ? 0 : 1;
    }
    return least;
  }
}
