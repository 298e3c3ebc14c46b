package dev.argwise.host;

import dev.argwise.catalog.RunsOn;
import dev.argwise.syntax.Dialect;
import java.util.Map;
import java.util.Optional;

/**
 * Shell code that a file holds.
 *
 * @param runsOn nothing if the file does not say
 * @param line an offset in the line of the file above which a comment about it can stand, or -1
 * @param group the same for the pieces that run together, as the lines of a recipe do
 * @param target what a rule of make has before its colon, or the name of a script of npm; empty for
 *     any other piece
 * @param placeholders for each variable that stands for something of the host's, its own spelling
 */
public record Piece(
    MappedText code,
    Dialect dialect,
    Optional<RunsOn> runsOn,
    Presets presets,
    Certainty certainty,
    int line,
    int group,
    String target,
    Map<String, String> placeholders) {
  /** How sure it is that a shell gets this very code. */
  public enum Certainty {
    /** It may be for another program, or a substitute may be any code: no fix is offered. */
    UNSURE,
    /** A substitute is most likely a word; but if it does not parse, that may be why. */
    LIKELY,
    SURE
  }

  /** A message about the code, with the host's own spelling of each placeholder. */
  public String inHostsWords(String message) {
    String text = message;
    for (Map.Entry<String, String> placeholder : placeholders.entrySet()) {
      String variable = "${" + placeholder.getKey() + "}";
      text =
          text.replace("'\"" + variable + "\"'", placeholder.getValue())
              .replace(variable, placeholder.getValue());
    }
    return text;
  }
}
