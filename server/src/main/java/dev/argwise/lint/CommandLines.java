package dev.argwise.lint;

import dev.argwise.syntax.Command;
import dev.argwise.syntax.Node;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Visitor;
import dev.argwise.text.LineIndex;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.BitSet;
import java.util.List;

/** Which lines belong together because a command spans them; this is what a comment covers. */
final class CommandLines implements Coverage {
  private final Source source;
  private final Script script;

  /** For each line, the last line of the commands that start on it; empty until it is needed. */
  private int[] last = {};

  /** For each line, the first line of the simple commands that end on it. */
  private int[] first = {};

  /** For each line, the last line of the here-documents that it opens. */
  private int[] lastOfHereDocuments = {};

  /** For each line, the nearest line from it on that is neither blank nor a comment. */
  private int[] nextCode = {};

  CommandLines(Source source, Script script) {
    this.source = source;
    this.script = script;
  }

  @Override
  public boolean isSound() {
    return script.problems().isEmpty();
  }

  @Override
  public boolean isAtTop(int offset) {
    List<Command> commands = script.body().commands();
    return commands.isEmpty() || offset < commands.get(0).start();
  }

  @Override
  public Span of(int offset, boolean endsCode) {
    if (last.length == 0) {
      measure();
    }
    int line = source.lines().line(offset);
    return endsCode
        ? span(first[line], lastOfHereDocuments[line])
        : span(line, last[nextCode[line]]);
  }

  private void measure() {
    String text = source.text();
    LineIndex lines = source.lines();
    int count = lines.lineCount();
    last = new int[count];
    for (int line = 0; line < count; line++) {
      last[line] = line;
    }
    first = last.clone();
    lastOfHereDocuments = last.clone();
    nextCode = last.clone();
    new Extents().command(script.body());
    BitSet commented = new BitSet();
    for (Script.Comment comment : script.comments()) {
      commented.set(lines.line(comment.start()));
    }
    for (int line = count - 2; line >= 0; line--) {
      boolean backslash = !commented.get(line) && text.startsWith("\\", lines.lineEnd(line) - 1);
      int continued = backslash ? line + 1 : line;
      // A command that starts on the last line of another one belongs with it.
      last[line] = last[Math.max(Math.max(last[line], continued), lastOfHereDocuments[line])];
      if (!hasCode(line)) {
        nextCode[line] = nextCode[line + 1];
      }
    }
  }

  private Span span(int firstLine, int lastLine) {
    return new Span(source.lines().lineStart(firstLine), source.lines().lineEnd(lastLine));
  }

  private boolean hasCode(int line) {
    for (int at = source.lines().lineStart(line), end = source.lines().lineEnd(line);
        at < end;
        at++) {
      char c = source.text().charAt(at);
      if (c != ' ' && c != '\t') {
        return c != '#';
      }
    }
    return false;
  }

  private final class Extents extends Visitor {
    @Override
    public void command(Command command) {
      if (command instanceof Command.Case choice) {
        for (Command.Arm arm : choice.arms()) {
          extend(last, arm.start(), arm);
        }
      } else if (command instanceof Command.Simple) {
        int line = lastLine(command);
        first[line] = Math.min(first[line], source.lines().line(command.start()));
      }
      if (!(command instanceof Command.Sequence)) {
        extend(last, command.start(), command);
      }
      super.command(command);
    }

    @Override
    public void redirect(Redirect redirect) {
      extend(last, redirect.start(), redirect);
      if (redirect.hereDocument().isPresent()) {
        extend(lastOfHereDocuments, redirect.start(), redirect.hereDocument().get());
      }
      super.redirect(redirect);
    }

    private void extend(int[] lastLines, int from, Node through) {
      int line = source.lines().line(from);
      lastLines[line] = Math.max(lastLines[line], lastLine(through));
    }

    private int lastLine(Node node) {
      return source.lines().line(Math.max(node.start(), node.end() - 1));
    }
  }
}
