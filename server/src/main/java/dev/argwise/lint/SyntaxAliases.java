package dev.argwise.lint;

import dev.argwise.syntax.Command;
import dev.argwise.syntax.Script;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The aliases that stand for a piece of the shell's grammar, as alias forever='while :;' does. */
public final class SyntaxAliases {
  private static final String ALIAS = "alias ";
  private static final Set<String> OPENERS =
      Set.of("function", "while", "until", "for", "if", "case", "{", "!");
  private static final Set<String> CLOSERS = Set.of("done", "fi", "esac", "}");

  private SyntaxAliases() {}

  /** The names of those that a text defines at the start of a line. */
  public static Set<String> in(String text) {
    Set<String> names = new HashSet<>();
    for (String line : text.contains(ALIAS) ? text.split("\n", -1) : new String[0]) {
      String definition = line.strip();
      int equals = definition.indexOf('=');
      if (definition.startsWith(ALIAS)
          && equals > ALIAS.length()
          && isSyntax(definition.substring(equals + 1))) {
        names.add(definition.substring(ALIAS.length(), equals).strip());
      }
    }
    return names;
  }

  /** Whether a script has a command with one of some names. */
  static boolean areUsed(Set<String> names, Script script) {
    for (Command.Simple command : script.simpleCommands()) {
      if (!command.words().isEmpty() && names.contains(command.words().get(0).prefix())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the text opens a command and leaves it open, or lets an array follow. */
  private static boolean isSyntax(String quoted) {
    List<String> words =
        List.of(
            quoted.replace('\'', ' ').replace('"', ' ').replace(';', ' ').strip().split(" ", -1));
    return (OPENERS.contains(words.get(0)) && Collections.disjoint(words, CLOSERS))
        || words.contains("declare")
        || words.contains("typeset");
  }
}
