package dev.argwise.catalog;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * All that the catalog says of a word in the place of a command.
 *
 * @param plain the utility that a name such as gsed is GNU's version of, or else the name
 * @param family one name for the utilities that stand in for each other on different systems
 * @param presence what it says about the system that the program is installed
 * @param predicate what it says that a function of this name, such as is_darwin, succeeds
 */
public record CommandName(
    String text,
    Optional<Utility> utility,
    String plain,
    String family,
    Set<Habit> habits,
    Clue presence,
    Clue predicate) {
  /** Whether its output can be the name of the system. */
  public boolean printsSystem() {
    List<Printing> prints = utility.isPresent() ? utility.get().prints() : List.of();
    return !prints.isEmpty() && prints.get(0).kind() == Printing.Kind.SYSTEM;
  }

  /** Whether the catalog knows of any output that it makes of its words or its input. */
  public boolean mayPrintItsInput() {
    return utility.isPresent() && (!utility.get().prints().isEmpty() || utility.get().runs());
  }

  public boolean is(Habit habit) {
    return habits.contains(habit);
  }
}
