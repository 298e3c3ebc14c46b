package dev.argwise.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the variables. Arguments, standard streams and shell options are variables here too. */
final class Variables {
  /** What has been written to standard output. */
  static final int OUTPUT = 0;

  /** Arguments 1 to 9 have their own number; this stands for all later ones. */
  static final int LATER_ARGUMENTS = 10;

  /** What can be read from standard input. */
  static final int INPUT = 11;

  /** Empty while pathname expansion is on. */
  static final int NOGLOB = 12;

  private static final int FIRST_NAMED = 13;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Budget budget;

  Variables(Budget budget) {
    this.budget = budget;
  }

  static boolean isArgument(int variable) {
    return variable >= 1 && variable <= LATER_ARGUMENTS;
  }

  static Cell ofUncalledFunction() {
    return Cell.opaque(Start.UNKNOWN, Trail.origin("a function that nothing here calls"));
  }

  int number(String name) {
    if (!name.isEmpty() && name.charAt(0) >= '1' && name.charAt(0) <= '9') {
      return name.length() == 1 ? name.charAt(0) - '0' : LATER_ARGUMENTS;
    }
    Integer number = numbers.get(name);
    if (number == null) {
      budget.hold(names.size() > Budget.MANY_VARIABLES ? Budget.DEEP_BINDING : Budget.PART);
      number = FIRST_NAMED + names.size();
      numbers.put(name, number);
      names.add(name);
    }
    return number;
  }

  /** What a variable holds when the script starts. */
  Cell atStart(int variable) {
    if (isArgument(variable)) {
      return Cell.opaque(Start.PASSED, Trail.origin("the script's arguments"));
    }
    if (variable < FIRST_NAMED) {
      return variable == INPUT
          ? Cell.opaque(Start.OUTSIDE, Trail.origin("standard input"))
          : Cell.constant(Start.EMPTY);
    }
    return switch (names.get(variable - FIRST_NAMED)) {
      case "HOME", "PWD", "OLDPWD" ->
          Cell.opaque(Start.UNKNOWN, Trail.origin("the working directory"))
              .apply(Cell.Kind.ABSOLUTE);
      case "$",
          "?",
          "#",
          "!",
          "-",
          "RANDOM",
          "PPID",
          "UID",
          "EUID",
          "BASHPID",
          "LINENO",
          "SECONDS",
          "OPTIND",
          "OSTYPE" ->
          Cell.constant(Start.PLAIN);
      case "0", "BASH_SOURCE" ->
          Cell.opaque(Start.SELF, Trail.origin("the name by which the script is run"));
      default -> Cell.opaque(Start.UNKNOWN, Trail.origin("the environment"));
    };
  }
}
