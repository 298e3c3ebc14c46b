package dev.argwise.host;

import dev.argwise.catalog.Clue;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.SystemClues;
import dev.argwise.catalog.Systems;
import dev.argwise.syntax.LimitExceeded;
import dev.argwise.syntax.Parser;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Follows the conditionals of a Makefile, for the systems that get to a line. */
final class MakeConditions {
  /**
   * An open conditional.
   *
   * @param here the systems in its current branch
   * @param left those for its later branches
   * @param vague whether it, or one around it, tests something that is not followed
   */
  private record Open(int here, int left, boolean vague) {}

  private final MakeVariables variables;
  private final SystemClues clues;
  private final Deque<Open> open = new ArrayDeque<>(List.of(new Open(Systems.ALL, 0, false)));

  MakeConditions(MakeVariables variables, SystemClues clues) {
    this.variables = variables;
    this.clues = clues;
  }

  int systems() {
    return open.getLast().here;
  }

  /** A condition that is not followed may be what tells the systems apart. */
  Optional<RunsOn> doubt() {
    return open.getLast().vague
        ? Optional.of(
            RunsOn.assumed()
                .doubting(Platform.defaults())
                .because("a condition of make decides whether it runs"))
        : Optional.empty();
  }

  /** Takes in a line such as {@code ifeq (a,b)}, {@code else} or {@code endif}. */
  void pass(String line) {
    String word = MakeLine.firstWord(line);
    Open outer = open.getLast();
    int entering = outer.here;
    if (!word.startsWith("if")) {
      if (open.size() == 1) {
        return;
      }
      entering = open.removeLast().left;
      if (word.equals("endif")) {
        return;
      }
    } else if (open.size() > Parser.MAX_NESTING) {
      throw new LimitExceeded(
          "its conditionals are nested more than " + Parser.MAX_NESTING + " deep");
    }
    String test = word.equals("else") ? line.substring(word.length()).strip() : line;
    Clue clue = test.startsWith("if") ? clue(test) : Clue.ALWAYS;
    open.add(
        new Open(
            entering & clue.ifTrue(),
            entering & clue.ifFalse(),
            outer.vague || !clue.tellsSystems()));
  }

  private Clue clue(String test) {
    String word = MakeLine.firstWord(test);
    String rest = test.substring(word.length()).strip();
    if (!word.endsWith("eq")) {
      Clue flag = clues.ofPredicate(rest.replace("!", ""));
      return word.equals("ifndef") || rest.startsWith("!") ? flag.not() : flag;
    }
    int comma = MakeLine.find(rest, 0, rest.startsWith("(") ? "," : " ");
    if (comma < 1 || comma + 1 >= rest.length()) {
      return Clue.NONE;
    }
    String left = unquoted(rest.substring(rest.startsWith("(") ? 1 : 0, comma));
    String right =
        unquoted(rest.substring(comma + 1, rest.length() - (rest.startsWith("(") ? 1 : 0)));
    Clue equal = left.contains("$") ? compare(left, right) : compare(right, left);
    return word.equals("ifeq") ? equal : equal.not();
  }

  private Clue compare(String reference, String text) {
    if (!reference.startsWith("$") || text.contains("$")) {
      return Clue.NONE;
    }
    String inner = MakeVariables.nameOf(reference);
    String function = MakeLine.firstWord(inner);
    int comma = inner.indexOf(',');
    if (comma > 0 && (function.equals("findstring") || function.equals("filter"))) {
      Clue found = Clue.NEVER;
      for (String name : inner.substring(function.length(), comma).strip().split(" ", -1)) {
        found =
            found.or(named(inner.substring(comma + 1).strip(), "*" + name.replace("%", "") + "*"));
      }
      return text.isEmpty() ? found.not() : found;
    }
    Clue flag = clues.ofPredicate(inner);
    if (flag.tellsSystems()) {
      return List.of("", "0", "no", "false").contains(text) ? flag.not() : flag;
    }
    return text.isEmpty() ? Clue.NONE : named(reference, text);
  }

  private Clue named(String reference, String glob) {
    boolean uname = reference.contains("uname") && !reference.contains("uname_M");
    for (String value : variables.valuesOf(reference)) {
      uname |= value.contains("uname");
    }
    Clue likely = clues.ofLikelyName(glob);
    return uname && likely.tellsSystems() ? clues.ofName(glob) : likely;
  }

  private static String unquoted(String side) {
    return side.replace("\"", "").replace("'", "").strip();
  }
}
