package dev.argwise.report;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Option;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Utility;
import dev.argwise.syntax.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A table of a utility's options, and of the platforms that have each. */
public final class OptionTable {
  private static final Comparator<String> BY_LETTER =
      Comparator.comparing((String name) -> name.startsWith("--"))
          .thenComparing(String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Comparator.reverseOrder());

  private OptionTable() {}

  /** The lines of the table, fit for a terminal. */
  public static List<String> of(Utility utility, Dialect shell, Set<Platform> platforms) {
    Map<Platform, Optional<Grammar>> grammars = new LinkedHashMap<>();
    Set<String> names = new TreeSet<>(BY_LETTER);
    for (Platform platform : platforms) {
      Optional<Grammar> grammar = utility.grammar(platform, Optional.of(shell));
      grammars.put(platform, grammar);
      grammar.ifPresent(known -> names.addAll(known.options().keySet()));
    }
    List<String> first =
        new ArrayList<>(List.of(utility.name(), "options after operands", "-- ends the options"));
    first.addAll(names);
    List<List<String>> columns = new ArrayList<>(List.of(first));
    grammars.forEach(
        (platform, grammar) -> {
          List<String> column = new ArrayList<>(List.of(platform.title()));
          if (grammar.isEmpty()) {
            column.add(utility.absent().contains(platform) ? "no such utility" : "no facts");
            column.addAll(Collections.nCopies(names.size() + 1, ""));
          } else {
            column.add(
                grammar.get().order() == Grammar.Order.PERMUTES
                        || grammar.get().order() == Grammar.Order.MIXES
                    ? "yes"
                    : "no");
            column.add(
                grammar.get().delimiter() == Grammar.Delimiter.ENDS_OPTIONS
                    ? "yes"
                    : grammar.get().delimiter() == Grammar.Delimiter.SEPARATES_PATHS
                        ? "before pathnames"
                        : "no");
            names.forEach(name -> column.add(describe(name, grammar.get())));
          }
          columns.add(column);
        });
    List<String> lines = new ArrayList<>(Readings.aligned(columns));
    lines.addAll(3, names.isEmpty() ? List.of() : List.of(""));
    return lines;
  }

  private static String describe(String name, Grammar grammar) {
    Option option = grammar.options().get(name);
    if (option == null) {
      return grammar.complete() ? "no" : "not known";
    }
    String same = option.canonical().equals(name) ? "yes" : "same as " + option.canonical();
    return switch (option.arity()) {
      case NONE -> same;
      case REQUIRED -> same + ", with argument";
      case OPTIONAL -> same + ", optional argument";
      case TWO -> same + ", two arguments";
    };
  }
}
