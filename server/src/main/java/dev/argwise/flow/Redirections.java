package dev.argwise.flow;

import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows standard input and output through a command's redirections. */
final class Redirections {
  private static final Streams UNCHANGED = new Streams(null, null);
  private static final List<String> SYSTEM_FOLDERS =
      List.of("/proc/", "/sys/", "/etc/", "/run/", "/var/", "/usr/", "/lib/", "/boot/");

  private final Walk walk;

  /** The streams to put back after the command, where it has its own. */
  record Streams(@Nullable Cell input, @Nullable Cell output) {
    Branches close(Branches after) {
      Branches withInput = input == null ? after : after.with(Variables.INPUT, input);
      return output == null ? withInput : withInput.with(Variables.OUTPUT, output);
    }
  }

  Redirections(Walk walk) {
    this.walk = walk;
  }

  /** Expands the targets, and gives the walk's state the command's standard input. */
  Streams open(List<Redirect> redirects) {
    if (redirects.isEmpty()) {
      return UNCHANGED;
    }
    Cell input = null;
    boolean diverted = false;
    for (Redirect redirect : redirects) {
      if (walk.inScript()) {
        walk.analysis.redirects.add(new Facts.Redirection(redirect, walk.embedding));
      }
      Cell content = content(redirect);
      String descriptor = redirect.descriptor();
      if (redirect.operator().startsWith("<")) {
        input = descriptor.isEmpty() || descriptor.equals("0") ? content : input;
      } else {
        diverted |= descriptor.isEmpty() || descriptor.equals("1");
      }
    }
    State before = walk.state;
    walk.state = input == null ? before : before.with(Variables.INPUT, input);
    return new Streams(
        input == null ? null : before.get(Variables.INPUT),
        diverted && walk.capturing ? before.get(Variables.OUTPUT) : null);
  }

  /** What a file holds. The system's own files are not written by the script's users. */
  Cell contentOf(Word file) {
    String path = file.prefix();
    boolean system = false;
    for (String folder : SYSTEM_FOLDERS) {
      system |= path.contains(folder);
    }
    return walk.expansions.opaque(
        system ? Start.UNKNOWN : Start.OUTSIDE, "the content of a file", file);
  }

  private Cell content(Redirect redirect) {
    Word target = redirect.target();
    if (redirect.hereDocument().isPresent()) {
      return walk.expansions.parts(redirect.hereDocument().get().parts(), true, false);
    }
    boolean reads = redirect.operator().startsWith("<");
    if (reads && target.solePart().orElse(null) instanceof WordPart.ProcessSubstitution process) {
      return walk.outputOf(process.body(), walk.state);
    }
    Cell name = walk.expansions.cellOf(walk.expansions.argument(target));
    if (!reads || redirect.operator().equals("<<<")) {
      return name;
    }
    return redirect.operator().equals("<&")
        ? walk.expansions.opaque(Start.UNKNOWN, "another file descriptor", redirect)
        : contentOf(target);
  }
}
