package dev.argwise.cli;

import dev.argwise.report.Visible;
import dev.argwise.workspace.FileNames;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/**
 * All that a command takes from its process, so that a test can supply it instead.
 *
 * @param directory the working directory, absolute
 */
public record Context(
    InputStream in, Output out, Output err, Map<String, String> environment, Path directory) {
  /** The absolute path for a name on the command line, whatever its bytes and the locale. */
  public Path resolve(String name) throws UsageError {
    try {
      return directory.resolve(FileNames.path(name));
    } catch (InvalidPathException invalid) {
      throw new UsageError("'" + name + "' is not a pathname: " + invalid.getReason());
    }
  }

  /** Writes {@code argwise: message} on standard error. The message may hold users' text. */
  public void complain(String message) {
    out.flush();
    err.println("argwise: " + Visible.text(message));
    err.flush();
  }

  /** Whether to colour a stream when no flag decides. */
  public boolean wantsColor(Output stream) {
    if (!variable("NO_COLOR").isEmpty()) {
      return false;
    }
    return isOn("FORCE_COLOR") || isOn("CLICOLOR_FORCE") || understandsEscapes(stream);
  }

  boolean understandsEscapes(Output stream) {
    // The old Windows console prints escape sequences unless a native call turns them on.
    boolean oldWindowsConsole =
        variable("OS").equals("Windows_NT")
            && (variable("WT_SESSION") + variable("TERM_PROGRAM") + variable("TERM")).isEmpty();
    return stream.isTerminal() && !variable("TERM").equals("dumb") && !oldWindowsConsole;
  }

  private boolean isOn(String name) {
    return !variable(name).isEmpty() && !variable(name).equals("0");
  }

  private String variable(String name) {
    return environment.getOrDefault(name, "");
  }
}
