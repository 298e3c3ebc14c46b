package dev.argwise.catalog;

import dev.argwise.syntax.Items;
import java.util.List;

/**
 * The operands of a synopsis, such as {@code mode file...}; at most one slot repeats.
 *
 * @param least the least number of operands
 */
public record Operands(Items<Slot> slots, int least) {
  public Operands(List<Slot> slots) {
    this(Items.copyOf(slots), required(slots));
  }

  /** One place of a synopsis. */
  public record Slot(Role role, boolean optional, boolean repeats) {}

  public int most() {
    for (Slot slot : slots) {
      if (slot.repeats) {
        return Integer.MAX_VALUE;
      }
    }
    return slots.size();
  }

  private static int required(List<Slot> slots) {
    int least = 0;
    for (Slot slot : slots) {
      least += slot.optional ? 0 : 1;
    }
    return least;
  }
}
