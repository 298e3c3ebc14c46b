package dev.argwise.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.argwise.program.AwkProgram;
import dev.argwise.program.Formats;
import dev.argwise.program.RegularExpression;
import dev.argwise.program.SedScript;
import dev.argwise.program.Use;
import java.util.ArrayList;
import java.util.List;

/** Any text, read in each of the small languages, gives constructs that lie within it. */
public final class ProgramTarget {
  private ProgramTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] data) {
    check(new String(data, UTF_8));
  }

  static void check(String text) {
    List<Use> uses = new ArrayList<>();
    for (boolean variant : List.of(false, true)) {
      RegularExpression.parse(text, variant).ifPresent(uses::addAll);
      SedScript.parse(text, variant).ifPresent(uses::addAll);
      uses.addAll(Formats.ofPrintf(text, variant));
      uses.addAll(Formats.ofSet(text, variant));
    }
    AwkProgram.parse(text).ifPresent(uses::addAll);
    uses.addAll(AwkProgram.ofSeparator(text));
    uses.addAll(AwkProgram.ofAssignment(text));
    uses.addAll(Formats.ofEcho(text));
    for (Use use : uses) {
      if (use.start() < 0 || use.end() < use.start() || use.end() > text.length()) {
        throw new AssertionError(use + " is out of bounds");
      }
    }
  }
}
