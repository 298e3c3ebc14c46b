package dev.argwise.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The settings of the shell and the environment that change how a command is read. A call keeps
 * these, and lets go of the state that they come from.
 *
 * @param noglob empty while pathname expansion is on
 * @param environment the variables of {@link #WATCHED}, if the script mentions any of them
 */
record Switches(Cell noglob, List<Cell> environment) {
  static final List<String> WATCHED = List.of("POSIXLY_CORRECT", "_COMPAT_FreeBSD_4");

  static Switches of(Walk walk) {
    List<Cell> environment = List.of();
    if (walk.program.setsSwitches()) {
      environment = new ArrayList<>();
      for (String name : WATCHED) {
        environment.add(walk.state.get(walk.analysis.variables.number(name)));
      }
    }
    return new Switches(walk.state.get(Variables.NOGLOB), environment);
  }

  boolean globs() {
    return Solver.solve(noglob).lead().has(Start.EMPTY);
  }

  /** A text that the script may have given a watched variable. */
  Optional<String> value(String name) {
    if (!environment.isEmpty()) {
      for (Text text : Texts.of(environment.get(WATCHED.indexOf(name)))) {
        if (!text.pieces().isEmpty() && text.literal().isPresent()) {
          return text.literal();
        }
      }
    }
    return Optional.empty();
  }
}
