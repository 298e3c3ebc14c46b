package dev.argwise.flow.walk;

import dev.argwise.catalog.SystemClues;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Entrance;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Folder;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Trail;
import dev.argwise.flow.value.Value;
import dev.argwise.host.Presets;
import java.util.Optional;

/** What the variables hold when the script starts. */
final class Environment extends Entrance {
  private static final Cell[] ARGUMENTS = arguments();
  private static final Cell INPUT =
      from(FirstCharacter.OUTSIDE, Origin.Kind.STANDARD_INPUT, "standard input");
  private static final Cell DESCRIPTOR =
      from(FirstCharacter.UNKNOWN, Origin.Kind.UNKNOWN, "another file descriptor");
  private static final Cell SCRIPT =
      from(FirstCharacter.UNKNOWN, Origin.Kind.SCRIPT_PATH, "the name by which the script is run");
  private static final Value DIRECTORY =
      Value.from(FirstCharacter.UNKNOWN, Trail.from(Origin.Kind.UNKNOWN, "the working directory"));
  private static final Value INHERITED =
      Value.from(FirstCharacter.UNKNOWN, Trail.from(Origin.Kind.ENVIRONMENT, "the environment"));

  private final SystemClues clues;

  private final Presets presets;

  Environment(State start, SystemClues clues, Presets presets) {
    super(start);
    this.presets = presets;
    this.clues = clues;
  }

  @Override
  public int telling(String variable) {
    return 0;
  }

  @Override
  public Cell get(String variable) {
    if (Variables.position(variable) > 0) {
      return ARGUMENTS[Variables.position(variable) - 1];
    } else if (presets.outside().containsKey(variable)) {
      return from(
          FirstCharacter.OUTSIDE, Origin.Kind.EVENT, presets.outside().getOrDefault(variable, ""));
    } else if (presets.values().containsKey(variable)) {
      return Cell.literal(Text.unwritten(presets.values().getOrDefault(variable, "")));
    } else if (variable.startsWith(Variables.INPUT)) {
      return variable.equals(Variables.INPUT) ? INPUT : DESCRIPTOR;
    } else if (clues.holdsName(variable)) {
      return Cell.constant(Value.WORD.marked(Value.NAMES_SYSTEM));
    }
    return switch (variable) {
      case Variables.NOGLOB -> Cell.EMPTY;
      case Variables.DIRECTORY, "OLDPWD" -> Cell.constant(DIRECTORY.in(Folder.CALLERS));
      case "HOME" -> Cell.constant(DIRECTORY.in(Folder.GIVEN));
      case "$", "#", "!", "-", "RANDOM", "PPID", "UID", "EUID", "BASHPID" -> Cell.WORD;
      case "LINENO", "SECONDS", "OPTIND" -> Cell.WORD;
      case "0", "BASH_SOURCE" -> SCRIPT;
      default ->
          Cell.constant(
              clues.mayHoldName(variable) ? INHERITED.marked(Value.MAY_NAME_SYSTEM) : INHERITED);
    };
  }

  private static Cell from(int kinds, Origin.Kind origin, String description) {
    return Cell.constant(Value.from(kinds, Trail.from(origin, description)));
  }

  private static Cell[] arguments() {
    Cell[] cells = new Cell[Variables.LATER_ARGUMENTS];
    for (int i = 0; i < cells.length; i++) {
      cells[i] =
          Cell.constant(
              Value.from(
                  FirstCharacter.PASSED,
                  Trail.from(
                      new Origin(
                          Origin.Kind.ARGUMENT,
                          "the script's arguments",
                          Optional.empty(),
                          i + 1))));
    }
    return cells;
  }
}
