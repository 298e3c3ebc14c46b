package dev.argwise.syntax;

import java.util.List;

/**
 * A parsed script. The body holds all that could be recovered around the errors.
 *
 * @param simpleCommands all of them, each after those in its words
 * @param dotCommands those that source a file
 */
public record Script(
    Command.Sequence body,
    List<Comment> comments,
    List<Problem> problems,
    List<Command.Simple> simpleCommands,
    List<Command.Simple> dotCommands) {
  /** A comment, from its {@code #} to the end of its line; the text leaves the {@code #} out. */
  public record Comment(int start, int end, String text) implements Node {}

  /** A syntax error. */
  public record Problem(int start, int end, String message) implements Node {
    /** Whether a shell runs the script all the same, and reads the commands below as text. */
    public boolean makesRestText() {
      return message.equals(HereDocuments.NO_END) || message.equals(HereDocuments.MISTYPED_END);
    }
  }
}
