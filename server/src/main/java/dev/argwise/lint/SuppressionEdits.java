package dev.argwise.lint;

import dev.argwise.rules.RuleId;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Shebang;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.Word;
import dev.argwise.text.Edit;
import dev.argwise.text.LineIndex;
import dev.argwise.text.Source;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Writes suppression comments, in places where they do not change what the script does. */
public final class SuppressionEdits {
  private final String text;
  private final LineIndex lines;
  private final Optional<Shebang> shebang;

  /** The lines that start within a word, a simple command or a here-document. */
  private final BitSet continuing = new BitSet();

  /** Where the names end in each {@code disable} comment that has a line of its own, by line. */
  private final Map<Integer, Integer> disableEnds = new HashMap<>();

  /** The lines that end in a comment, where a backslash continues nothing. */
  private final BitSet commentLines = new BitSet();

  private int disableFileEnd = -1;

  public SuppressionEdits(Source source, Script script) {
    text = source.text();
    lines = source.lines();
    shebang = Shebang.of(text);
    new Continuations().command(script.body());
    for (Script.Comment comment : script.comments()) {
      commentLines.set(lines.line(comment.start()));
      DirectiveComment.of(text, comment).ifPresent(directive -> note(source, directive));
    }
  }

  /** Suppresses a rule for the command at an offset; nothing if that is the {@code #!} line. */
  public Optional<Edit> here(RuleId rule, int offset) {
    int line = lines.line(offset);
    if (shebang.isPresent() && line <= lines.line(shebang.get().start())) {
      return Optional.empty();
    }
    while (line > 0 && (continuing.get(line) || endsInBackslash(line - 1))) {
      line--;
    }
    Integer namesEnd = disableEnds.get(line - 1);
    if (namesEnd != null) {
      return Optional.of(Edit.insert(namesEnd, "," + rule.id()));
    }
    int start = lines.lineStart(line);
    int indented = start;
    while (text.startsWith(" ", indented) || text.startsWith("\t", indented)) {
      indented++;
    }
    String comment = text.substring(start, indented) + comment(DirectiveComment.DISABLE, rule);
    return Optional.of(Edit.insert(start, comment + lines.terminator()));
  }

  public Edit inFile(RuleId rule) {
    if (disableFileEnd >= 0) {
      return Edit.insert(disableFileEnd, "," + rule.id());
    }
    String comment = comment(DirectiveComment.DISABLE_FILE, rule);
    return shebang.isPresent()
        ? Edit.insert(
            lines.lineEnd(lines.line(shebang.get().start())), lines.terminator() + comment)
        : Edit.insert(lines.lineStart(0), comment + lines.terminator());
  }

  static String comment(String key, RuleId rule) {
    return "# argwise " + key + "=" + rule.id();
  }

  private boolean endsInBackslash(int line) {
    return text.startsWith("\\", lines.lineEnd(line) - 1) && !commentLines.get(line);
  }

  private void note(Source source, DirectiveComment comment) {
    for (DirectiveComment.Entry entry : comment.entries()) {
      if (comment.shellCheck() || entry.values().isEmpty()) {
        continue;
      }
      int end = entry.values().get(entry.values().size() - 1).span().end();
      if (entry.key().text().equals(DirectiveComment.DISABLE_FILE)) {
        disableFileEnd = end;
      } else if (entry.key().text().equals(DirectiveComment.DISABLE) && !comment.endsCode(source)) {
        disableEnds.put(lines.line(end), end);
      }
    }
  }

  private final class Continuations extends Visitor {
    @Override
    public void command(Command command) {
      if (command instanceof Command.Simple
          || command instanceof Command.Conditional
          || command instanceof Command.Calculation) {
        mark(command.start(), command.end() - 1);
      }
      super.command(command);
    }

    @Override
    public void word(Word word) {
      mark(word.start(), word.end() - 1);
      super.word(word);
    }

    @Override
    public void redirect(Redirect redirect) {
      // The line of the delimiter starts where the body ends.
      redirect.hereDocument().ifPresent(body -> mark(redirect.start(), body.end()));
      super.redirect(redirect);
    }

    private void mark(int first, int last) {
      continuing.set(lines.line(first) + 1, lines.line(Math.max(first, last)) + 1);
    }
  }
}
