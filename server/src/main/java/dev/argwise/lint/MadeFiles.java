package dev.argwise.lint;

import dev.argwise.catalog.Places;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.flow.walk.Program;
import dev.argwise.host.FileType;
import dev.argwise.invocation.Argument;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The files that a script may make itself, so that no one else chooses their names. */
final class MadeFiles {
  /** It unpacks, builds or fetches something, or works in a folder of the system. */
  static final String ANY = "/";

  private MadeFiles() {}

  /**
   * The extensions of the names that it hands to other programs or redirects to, or {@link #ANY}.
   */
  static Set<String> of(Facts facts, Places places) {
    Set<String> kinds = new HashSet<>();
    for (Call call : facts.calls()) {
      String name = call.utility().isPresent() ? call.utility().get().name() : call.name().text();
      boolean unpacks =
          name.endsWith("tar")
              && call.invocation().isPresent()
              && call.invocation().get().has("-x");
      boolean enters = (name.equals("cd") || name.equals("pushd")) && !call.arguments().isEmpty();
      if (unpacks
          || name.equals("git clone")
          || places.is(Places.Listed.FILLS_FOLDER, name)
          || (enters && places.is(Places.Listed.SYSTEM_FOLDER, call.arguments().get(0).text()))) {
        return Set.of(ANY);
      }
      for (Argument argument :
          call.utility().isPresent() ? List.<Argument>of() : call.arguments()) {
        add(argument, facts, kinds);
      }
    }
    for (Program.Redirection redirection : facts.redirections()) {
      if (redirection.redirect().operator().contains(">")) {
        add(redirection.target(), facts, kinds);
      }
    }
    return kinds;
  }

  private static void add(Argument word, Facts facts, Set<String> kinds) {
    String text = facts.source().text(word.span()).replace("\"", "").replace("'", "");
    if (text.indexOf('*') < 0 && !FileType.extension(text).isEmpty()) {
      kinds.add(FileType.extension(text));
    }
  }
}
