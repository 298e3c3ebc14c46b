package dev.argwise.flow;

import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows standard input and output through a command's redirections. */
final class Redirections {
  private static final Streams UNCHANGED = new Streams(null, null, null, false);
  private static final List<String> SYSTEM_FOLDERS =
      List.of("/proc/", "/sys/", "/etc/", "/run/", "/var/", "/usr/", "/lib/", "/boot/");

  private final Walk walk;

  /**
   * What to put back after a command that has streams of its own.
   *
   * @param file where its output goes, if to a file
   */
  record Streams(
      @Nullable Cell input, @Nullable Cell output, @Nullable Word file, boolean capturing) {}

  Redirections(Walk walk) {
    this.walk = walk;
  }

  /** Expands the targets, and gives the walk's state the command's standard input. */
  Streams open(List<Redirect> redirects) {
    if (redirects.isEmpty()) {
      return UNCHANGED;
    }
    Cell input = null;
    Redirect output = null;
    for (Redirect redirect : redirects) {
      if (walk.inScript()) {
        walk.analysis.redirects.add(new Facts.Redirection(redirect, walk.embedding));
      }
      Cell content = content(redirect);
      String descriptor = redirect.descriptor();
      if (redirect.operator().startsWith("<")) {
        input = descriptor.isEmpty() || descriptor.equals("0") ? content : input;
      } else {
        output = descriptor.isEmpty() || descriptor.equals("1") ? redirect : output;
      }
    }
    State before = walk.state;
    walk.state = input == null ? before : before.with(Variables.INPUT, input);
    Word file =
        output == null
                || output.operator().equals(">&")
                || output.target().prefix().startsWith("/dev/")
            ? null
            : output.target();
    Streams streams =
        new Streams(
            input == null ? null : before.get(Variables.INPUT),
            output == null ? null : before.get(Variables.OUTPUT),
            file,
            walk.capturing);
    if (output != null) {
      walk.capturing = file != null;
      walk.state =
          file == null ? walk.state : walk.state.with(Variables.OUTPUT, walk.analysis.empty);
    }
    return streams;
  }

  /** The states after the command, with the streams as they were. */
  Branches close(Streams streams, Branches after) {
    Branches result = streams.input == null ? after : after.with(Variables.INPUT, streams.input);
    if (streams.output == null) {
      return result;
    }
    walk.capturing = streams.capturing;
    if (streams.file == null) {
      return result;
    }
    walk.analysis.scratchFiles.write(streams.file, after.either().get(Variables.OUTPUT));
    return result.with(Variables.OUTPUT, streams.output);
  }

  /** Whether standard input may be something that the script supplies. */
  boolean fed() {
    return walk.unit.function
        || walk.state.get(Variables.INPUT) != walk.unit.scope.entry(Variables.INPUT);
  }

  /** What a file holds. The system's own files are not written by the script's users. */
  Cell contentOf(Word file) {
    String path = Patterns.of(file, false);
    boolean system = false;
    for (String folder : SYSTEM_FOLDERS) {
      system |= path.contains(folder);
    }
    return walk.analysis.scratchFiles.read(
        file,
        walk.expansions.opaque(
            system ? Start.UNKNOWN : Start.OUTSIDE, "the content of a file", file));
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
