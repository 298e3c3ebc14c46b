package dev.argwise.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.argwise.syntax.Command;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.LimitExceeded;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Script;
import java.util.List;

/**
 * Recognises a self-extracting script: one that exits, followed by an archive of any size. The
 * parser stops at such data by itself, so the start of the file gives the findings of the whole.
 */
final class Payload {
  private static final int SAMPLE_BYTES = 1 << 20;

  /** So much must be left unparsed that it is no accident of where the sample was cut. */
  private static final int MIN_BYTES = 1 << 16;

  private Payload() {}

  /** The length of a start of the file that holds all of its script, or -1. */
  static int scriptLength(byte[] bytes) {
    String sample = new String(bytes, 0, SAMPLE_BYTES, ISO_8859_1);
    Script script;
    try {
      script = Parser.parse(sample, Dialect.BASH);
    } catch (LimitExceeded tooDeep) {
      return -1;
    }
    List<Command> commands = script.body().commands();
    if (commands.isEmpty()) {
      return -1;
    }
    Command last = commands.get(commands.size() - 1);
    String code = sample.substring(last.start(), last.end());
    int end = last.end();
    for (Script.Comment comment : script.comments()) {
      end = Math.max(end, comment.end());
    }
    // A here-document lies beyond the end of its command.
    boolean exits = (code.contains("exit") || code.contains("exec")) && !code.contains("<<");
    return exits && end + MIN_BYTES < SAMPLE_BYTES ? SAMPLE_BYTES : -1;
  }
}
