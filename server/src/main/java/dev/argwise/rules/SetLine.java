package dev.argwise.rules;

import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Edit;
import dev.argwise.text.LineIndex;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Moves a shebang's flags to a {@code set} command. */
final class SetLine {
  /** Without -p, which comes too late once the shell has started. */
  private static final String STANDARD_LETTERS = "abCefhmnuvx";

  /** Comments that count only before the first command: ShellCheck's and batch schedulers'. */
  private static final List<String> HEADER_DIRECTIVES =
      List.of("shellcheck ", "SBATCH ", "PBS ", "BSUB ", "$ -", "-*-");

  private SetLine() {}

  /**
   * The edits that leave only the command in the shebang, if {@code set} takes all of its flags.
   */
  static Optional<List<Edit>> rewrite(Source source, Shebang shebang, String command) {
    Optional<String> flags = flags(shebang);
    if (flags.isEmpty()) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>();
    edits.add(new Edit(new Span(shebang.start(), shebang.end()), "#!" + command));
    if (!flags.get().isEmpty()) {
      insert(source, "set" + flags.get(), edits);
    }
    return Optional.of(edits);
  }

  /** The flags as arguments of set, each after a space. */
  private static Optional<String> flags(Shebang shebang) {
    boolean bash = shebang.dialect().orElse(null) == Dialect.BASH;
    String letters = STANDARD_LETTERS + (bash ? "BEHPTko" : "o");
    StringBuilder flags = new StringBuilder();
    int namesDue = 0;
    List<Shebang.Field> arguments = shebang.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      String word = arguments.get(i).text();
      if (namesDue > 0) {
        namesDue--;
        if (!consistsOf(word, 0, "abcdefghijklmnopqrstuvwxyz") || word.equals("privileged")) {
          return Optional.empty();
        }
      } else if (i == arguments.size() - 1 && (word.equals("-") || word.equals("--"))) {
        // These only end the shell's options; "set --" would drop the script's arguments.
        break;
      } else if ((word.startsWith("-") || word.startsWith("+")) && consistsOf(word, 1, letters)) {
        namesDue = word.length() - word.replace("o", "").length();
      } else {
        return Optional.empty();
      }
      flags.append(' ').append(word);
    }
    return namesDue == 0 ? Optional.of(flags.toString()) : Optional.empty();
  }

  private static boolean consistsOf(String word, int from, String letters) {
    for (int i = from; i < word.length(); i++) {
      if (letters.indexOf(word.charAt(i)) < 0) {
        return false;
      }
    }
    return word.length() > from;
  }

  /** Suppressions of the first command move down, so that they do not cover set instead. */
  private static void insert(Source source, String command, List<Edit> edits) {
    LineIndex lines = source.lines();
    int last = lastHeaderLine(source);
    StringBuilder added = new StringBuilder(lines.terminator()).append(command);
    for (int line = 1; line <= last; line++) {
      if (suppressesNextCommand(text(source, line))) {
        added.append(lines.terminator()).append(text(source, line));
        edits.add(Edit.delete(lines.lineEnd(line - 1), lines.lineEnd(line)));
      }
    }
    // One edit where two would touch, since their order would be left to the editor.
    int at = lines.lineEnd(last);
    Edit previous = edits.get(edits.size() - 1);
    if (previous.span().end() == at) {
      edits.set(edits.size() - 1, new Edit(previous.span(), previous.text() + added));
    } else {
      edits.add(Edit.insert(at, added.toString()));
    }
  }

  /**
   * The header is the comment under the shebang, unless it runs into the first command and so
   * describes that, and all up to the last directive that must precede the first command.
   */
  private static int lastHeaderLine(Source source) {
    int last = 0;
    boolean firstParagraph = true;
    for (int line = 1; line < source.lines().lineCount(); line++) {
      String text = text(source, line);
      if (text.isEmpty()) {
        last = firstParagraph ? line - 1 : last;
        firstParagraph = false;
      } else if (!text.startsWith("#")) {
        break;
      } else if (isHeaderDirective(text.substring(1).strip())) {
        last = line;
      }
    }
    return last;
  }

  private static boolean isHeaderDirective(String comment) {
    for (String directive : HEADER_DIRECTIVES) {
      if (comment.startsWith(directive)) {
        return true;
      }
    }
    return false;
  }

  private static boolean suppressesNextCommand(String line) {
    return line.startsWith("#")
        && line.substring(1).strip().startsWith("argwise")
        && line.contains("disable=");
  }

  private static String text(Source source, int line) {
    LineIndex lines = source.lines();
    return source.text().substring(lines.lineStart(line), lines.lineEnd(line)).strip();
  }
}
