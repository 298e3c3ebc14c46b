package dev.argwise.host;

import dev.argwise.catalog.Catalog;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A script with the placeholders of autoconf, Jinja, ERB or Go, each of which is an unknown word.
 */
final class Template implements Host {
  @Override
  public List<Piece> pieces(Source file, Catalog catalog) {
    String text = file.text();
    Optional<Shebang> shebang = Shebang.of(text);
    Draft draft =
        new Draft(MappedText.of(text, 0, text.length(), new Quoting.Escaping("{%<@", "\n")));
    boolean autoconf = file.name().endsWith(".in");
    Set<String> unclosed = new HashSet<>();
    for (int at = text.startsWith("#!") ? shebang.orElseThrow().end() : 0;
        at < text.length();
        at++) {
      String closer = closerAt(text, at);
      int close = closer.isEmpty() || unclosed.contains(closer) ? -1 : text.indexOf(closer, at + 2);
      int end = close >= 0 ? close + closer.length() : autoconf ? endOfName(text, at) : -1;
      if (end < 0) {
        unclosed.add(closer);
      } else if (close >= 0 && isStatement(text.substring(at, end))) {
        // It chooses or repeats lines, so which of them make the script is not known.
        boolean alone =
            text.substring(text.lastIndexOf('\n', at) + 1, at).isBlank()
                && (text.startsWith("\n", end) || text.startsWith("\r", end));
        draft.substitute(at, end, "");
        draft.doubt(alone ? Piece.Certainty.LIKELY : Piece.Certainty.UNSURE);
      } else {
        draft.placeholder(at, end);
      }
      at = Math.max(at, end - 1);
    }
    if (file.name().endsWith(".m4") || file.name().endsWith(".ac")) {
      // Any word may be a macro.
      draft.doubt(Piece.Certainty.UNSURE);
    }
    Optional<Dialect> dialect =
        shebang.isPresent() ? shebang.get().dialect() : Optional.of(Dialect.BASH);
    return dialect.isEmpty()
        ? List.of()
        : List.of(draft.finish(dialect.get(), Optional.empty(), -1));
  }

  private static String closerAt(String text, int at) {
    if (text.charAt(at) == '{' && !text.startsWith("$", at - 1)) {
      return text.startsWith("{{", at)
          ? "}}"
          : text.startsWith("{%", at) ? "%}" : text.startsWith("{# ", at) ? "#}" : "";
    }
    return text.startsWith("<%", at)
        ? "%>"
        : text.startsWith("%{ ", at) || text.startsWith("%{~", at) ? "}" : "";
  }

  private static boolean isStatement(String tag) {
    if (!tag.startsWith("{{")) {
      return !tag.startsWith("<%=");
    }
    String word =
        MakeLine.firstWord(tag.replace("{{-", "").replace("{{", "").replace("}}", " ").strip());
    return List.of("if", "else", "end", "range", "with", "/*").contains(word);
  }

  /** The offset after a name such as @bindir@ that starts at an offset, or -1. */
  static int endOfName(String text, int at) {
    int end = at + 1;
    while (text.startsWith("@", at)
        && end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
      end++;
    }
    return end > at + 2 && text.startsWith("@", end) ? end + 1 : -1;
  }
}
