package dev.argwise.flow.graph;

import dev.argwise.catalog.SystemClues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the variables of one file. Arguments, input and shell options are variables here too. */
public final class Variables {
  /** Arguments 1 to 9 have their own name; this one stands for all later ones. */
  public static final int LATER_ARGUMENTS = 10;

  /** What can be read from standard input; other descriptors have their number after it. */
  public static final String INPUT = "<";

  static final int INPUT_NUMBER = 0;

  /** Empty while pathname expansion is on. */
  public static final String NOGLOB = "-f";

  public static final String DIRECTORY = "PWD";
  private static final String[] ARGUMENTS = {"1", "2", "3", "4", "5", "6", "7", "8", "9", "10"};

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  private final Map<String, Integer> telling = new HashMap<>();
  private final SystemClues clues;

  public Variables(SystemClues clues) {
    this.clues = clues;
    number(INPUT);
  }

  /** The most that any value of a variable so far, or its name, tells of the system. */
  int telling(String name) {
    return clues.suggestsSystem(name) ? Cell.DIRECTLY : telling.getOrDefault(name, 0);
  }

  void noteAssignment(String name, Cell value) {
    if (value.telling() > 0 && value.telling() > telling.getOrDefault(name, 0)) {
      telling.put(name, value.telling());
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
