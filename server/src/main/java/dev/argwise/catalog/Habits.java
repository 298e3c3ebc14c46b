package dev.argwise.catalog;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The lists of habits.txt. */
final class Habits {
  private final Map<Habit, WordList> lists = new LinkedHashMap<>();
  private final Map<String, String> families = new HashMap<>();

  Habits(List<Line> lines) {
    for (Line line : lines) {
      if (line.key().equals("family")) {
        for (String member : line.values()) {
          families.put(member, line.values().get(0));
        }
      } else {
        lists.put(line.constant(line.key(), Habit.values()), new WordList(line.values()));
      }
    }
  }

  CommandName describe(String name, Optional<Utility> utility, SystemClues clues) {
    String plain = withoutGnuPrefix(name);
    String lower = plain.toLowerCase(Locale.ROOT);
    Set<Habit> habits = EnumSet.noneOf(Habit.class);
    for (Map.Entry<Habit, WordList> list : lists.entrySet()) {
      if (list.getValue().includes(lower)) {
        habits.add(list.getKey());
      }
    }
    if (utility.isPresent()) {
      // Such lists guess what a function does, and getfacl or mkfifo is none.
      habits.removeAll(EnumSet.of(Habit.EXITS, Habit.LOOKS_UP));
    }
    return new CommandName(
        name,
        utility,
        plain,
        families.getOrDefault(plain, plain),
        habits,
        clues.ofProgram(name),
        utility.isPresent() ? Clue.NONE : clues.ofPredicate(name));
  }

  private String withoutGnuPrefix(String name) {
    for (String prefix : List.of("gnu-", "gnu", "g")) {
      if (name.startsWith(prefix)) {
        String rest = name.substring(prefix.length());
        if (Objects.requireNonNull(lists.get(Habit.HAS_GNU_NAME)).includes(rest)) {
          return rest;
        }
      }
    }
    return name;
  }
}
