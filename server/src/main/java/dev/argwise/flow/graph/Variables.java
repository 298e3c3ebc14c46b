package dev.argwise.flow.graph;

import dev.argwise.catalog.SystemClues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the variables of one file. Arguments, input and shell options are variables here too. */
public final class Variables {
  /** Arguments 1 to 9 have their own name; this one stands for all later ones. */
  public static final int LATER_ARGUMENTS = 10;

  /** What can be read from standard input; other descriptors have their number after it. */
  public static final String INPUT = "<";

  /** Empty while pathname expansion is on. */
  public static final String NOGLOB = "-f";

  public static final String DIRECTORY = "PWD";
  private static final String[] ARGUMENTS = {"1", "2", "3", "4", "5", "6", "7", "8", "9", "10"};

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  private final Set<String> tellingSystem = new HashSet<>();
  private final SystemClues clues;

  public Variables(SystemClues clues) {
    this.clues = clues;
  }

  /** Whether a variable has been given a value that depends on the system, or is named like one. */
  boolean mayTellSystem(String name) {
    return tellingSystem.contains(name) || clues.suggestsSystem(name);
  }

  void noteAssignment(String name, Cell value) {
    if (value.tellsSystem()) {
      tellingSystem.add(name);
    }
  }

  /** The name of a positional parameter. */
  public static String argument(int position) {
    return ARGUMENTS[Math.min(position, LATER_ARGUMENTS) - 1];
  }

  /** The position of a positional parameter, or 0 for any other variable. */
  public static int position(String name) {
    if (name.isEmpty() || name.charAt(0) < '1' || name.charAt(0) > '9') {
      return 0;
    }
    return name.length() == 1 ? name.charAt(0) - '0' : LATER_ARGUMENTS;
  }

  public int count() {
    return names.size();
  }

  /** The number of a variable, or -1 if the file never sets or tests it. */
  int find(String name) {
    Integer number = numbers.get(name);
    return number == null ? -1 : number;
  }

  int number(String name) {
    int number = find(name);
    if (number < 0) {
      number = names.size();
      numbers.put(name, number);
      names.add(name);
    }
    return number;
  }

  String name(int number) {
    return names.get(number);
  }
}
