package dev.argwise.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.LimitExceeded;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.TreeInvariants;
import java.util.List;

/** Any text gives a well-formed tree or a refusal, and the same errors with CRLF. */
public final class ParserTarget {
  private static final List<Dialect> DIALECTS = List.of(Dialect.values());

  private ParserTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) {
    check(new String(data, UTF_8));
  }

  static void check(String text) {
    Dialect dialect = DIALECTS.get(text.length() % DIALECTS.size());
    try {
      Script script = TreeInvariants.check(text, dialect);
      if (text.indexOf('\r') < 0) {
        Script crlf = TreeInvariants.check(text.replace("\n", "\r\n"), dialect);
        if (!messages(script).equals(messages(crlf))) {
          throw new AssertionError("CRLF turns " + script.problems() + " into " + crlf.problems());
        }
      }
    } catch (LimitExceeded refusal) {
      // A refusal is a sound answer.
    }
  }

  private static List<String> messages(Script script) {
    return script.problems().stream().map(Script.Problem::message).toList();
  }
}
