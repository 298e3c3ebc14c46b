package dev.argwise.flow.walk;

import dev.argwise.flow.command.ScratchFiles;
import dev.argwise.flow.command.Words;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Origin;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows input and output through a command's redirections. */
final class Redirections {
  private final Walk walk;

  /** Those of the innermost compound command that has any. */
  Items<Redirect> outer = Items.none();

  /** What to put back after a command that has streams of its own. */
  static final class Streams {
    private final State before;
    private final boolean capturing;
    private final List<String> inputs = new ArrayList<>(1);
    private boolean redirectsOutput;
    private boolean opensFile;

    /** Where its output goes, if to a file. */
    private @Nullable Word file;

    private Streams(State before, boolean capturing) {
      this.before = before;
      this.capturing = capturing;
    }

    boolean redirectsInput() {
      return inputs.contains(Variables.INPUT);
    }

    /** Leaves the inputs as they are now, as exec does. */
    void keepInputs() {
      inputs.clear();
    }
  }

  Redirections(Walk walk) {
    this.walk = walk;
  }

  /** The variable for what can be read from a file descriptor. */
  static String input(String descriptor) {
    return descriptor.isEmpty() || descriptor.equals("0")
        ? Variables.INPUT
        : Variables.INPUT + descriptor;
  }

  Branches around(Command.Redirected redirected) {
    Streams streams = open(redirected.redirects());
    Items<Redirect> before = outer;
    outer = redirected.redirects();
    Branches after = walk.run(redirected.command(), walk.state);
    outer = before;
    return close(streams, after);
  }

  /** Expands the targets, and gives the walk's state the command's input. */
  Streams open(List<Redirect> redirects) {
    Streams streams = new Streams(walk.state, walk.capturing);
    for (int i = 0; i < redirects.size(); i++) {
      Redirect redirect = redirects.get(i);
      Cell content = content(redirect);
      boolean isFile =
          !redirect.operator().endsWith("&") && !redirect.target().prefix().startsWith("/dev/");
      streams.opensFile |= isFile;
      String descriptor = redirect.descriptor();
      if (content != null) {
        streams.inputs.add(input(descriptor));
        walk.state = walk.state.with(input(descriptor), content);
      } else if (descriptor.isEmpty() || descriptor.equals("1")) {

        streams.redirectsOutput = true;
        streams.file = isFile ? redirect.target() : null;
      }
    }
    if (streams.redirectsOutput) {
      walk.capturing = streams.file != null;
      walk.state = walk.capturing ? walk.state.withOutput(Cell.EMPTY) : walk.state;
    }
    return streams;
  }

  /** The states after the command, with the streams as they were. */
  Branches close(Streams streams, Branches after) {
    Branches result = after;
    for (int i = 0; i < streams.inputs.size(); i++) {
      result = result.with(streams.inputs.get(i), streams.before.get(streams.inputs.get(i)));
    }
    walk.capturing = streams.capturing;
    if (streams.file != null) {
      walk.file.scratchFiles().write(streams.file, after.output());
      result = result.withOutput(streams.before.output());
    }
    // Whatever the command is, a file may fail to open.
    return result.no().live() || !streams.opensFile ? result : Branches.both(result.yes());
  }

  /** What a redirection gives to be read; null if it is for output. */
  private @Nullable Cell content(Redirect redirect) {
    Word target = redirect.target();
    if (redirect.hereDocument().isPresent()) {
      return walk.expansions.parts(redirect.hereDocument().get().parts(), true, false);
    }
    boolean reads = redirect.operator().startsWith("<");
    if (reads && target.solePart().orElse(null) instanceof WordPart.ProcessSubstitution process) {
      return walk.outputOf(process.body(), walk.state);
    }
    Argument name = walk.expansions.argument(target);
    if (!name.is("/dev/null") && !redirect.operator().endsWith("&")) {
      walk.program.redirections.add(new Program.Redirection(redirect, name, walk.embedding));
    }
    if (!reads) {
      return null;
    } else if (name.is("/dev/tty")) {
      return Cell.constant(
          walk.file.value(FirstCharacter.OUTSIDE, Origin.Kind.PROMPT, "the terminal", target));
    }
    return switch (redirect.operator()) {
      case "<<<" -> Words.cellOf(name, walk.file, walk.state);
      case "<&" -> walk.state.get(input(name.literal() ? name.text() : "?"));
      default -> ScratchFiles.content(target, walk.file);
    };
  }
}
