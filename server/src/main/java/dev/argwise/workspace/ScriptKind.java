package dev.argwise.workspace;

import dev.argwise.host.FileType;
import dev.argwise.syntax.Shebang;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Tells shell scripts from the other files in a folder. */
public final class ScriptKind {
  private static final int START_BYTES = 2048;
  private static final Set<String> EXTENSIONS =
      Set.of("sh", "bash", "dash", "ash", "ksh", "mksh", "zsh", "fish");

  /** Languages whose programs may start as a shell script only to run their interpreter. */
  private static final Set<String> OTHER_LANGUAGES =
      Set.of("tcl", "tk", "exp", "py", "pl", "rb", "js", "scala", "scm", "el", "lisp", "rkt");

  private ScriptKind() {}

  /**
   * Whether a regular file is a script for some shell, or may hold shell code, by its name or its
   * shebang. That includes zsh and fish, so that the user hears that those were skipped.
   */
  public static boolean isScript(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    String extension = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    if (OTHER_LANGUAGES.contains(extension) || AtomicFile.isTemporary(name)) {
      return false;
    }
    String path = FileNames.name(file);
    if (FileType.hostOf(path).isPresent()) {
      return true;
    }
    boolean named = EXTENSIONS.contains(extension) || FileType.isScript(path);
    byte[] start;
    try (InputStream in = ScriptFile.open(file)) {
      start = new byte[START_BYTES];
      start = Arrays.copyOf(start, in.readNBytes(start, 0, START_BYTES));
    } catch (AccessDeniedException denied) {
      // Someone else's server.key is no reason to fail a run.
      if (named || extension.isEmpty()) {
        throw denied;
      }
      return false;
    }
    // A first line that is text says all there is to know.
    int length =
        start.length > 2 && start[0] == '#' && start[1] == '!' ? firstLine(start) : start.length;
    String text =
        length < start.length ? Utf8.decode(start, 0, length) : Encoding.of(start).decode(start);
    if (isBinary(text)) {
      return false;
    } else if (named) {
      return true;
    }
    Optional<Shebang> shebang = Shebang.of(text);
    if (shebang.isEmpty()) {
      return false;
    }
    String interpreter = shebang.get().interpreter();
    // In Markdown or a list of shells, "# /bin/sh" is no attempt at a shebang.
    boolean meant =
        extension.isEmpty()
            || (shebang.get().marker().contains("!")
                && shebang.get().marker().lastIndexOf('#') <= 1);
    return meant
        && !interpreter.isEmpty()
        && (shebang.get().dialect().isPresent()
            || EXTENSIONS.contains(interpreter)
            || interpreter.equals("nix-shell")
            || FileType.hostOf(path, text).isPresent());
  }

  private static int firstLine(byte[] bytes) {
    int length = 0;
    while (length < bytes.length && bytes[length++] != '\n') {
      if (bytes[length - 1] >= 0 && bytes[length - 1] < '\t') {
        return bytes.length;
      }
    }
    return length;
  }

  /**
   * Whether there is a NUL on the first line, as bash has it, or near a first line that is not text
   * either. A NUL further down may belong to a script's payload.
   */
  public static boolean isBinary(String text) {
    int length = Math.min(text.length(), START_BYTES);
    for (int i = 0; i < length && text.charAt(i) != '\n'; i++) {
      if (text.charAt(i) < '\t' || (i == 0 && Utf8.isUndecodedByte(text.charAt(i)))) {
        return text.lastIndexOf('\0', length - 1) >= 0;
      }
    }
    return false;
  }
}
