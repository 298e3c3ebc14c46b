package dev.argwise.host;

import java.util.Optional;
import org.snakeyaml.engine.v2.common.ScalarStyle;

/** A scalar as written and as read, which can be matched character for character. */
record YamlScalar(
    String file, int start, int end, ScalarStyle style, boolean inFlow, String value) {
  /** Nothing if the two do not match, as a tag can cause. */
  Optional<MappedText> mapped() {
    int from = start;
    while (from < end && (file.charAt(from) == '&' || file.charAt(from) == '!')) {
      while (from < end && file.charAt(from) > ' ') {
        from++;
      }
      while (from < end && file.charAt(from) <= ' ') {
        from++;
      }
    }
    boolean quoted = style == ScalarStyle.SINGLE_QUOTED || style == ScalarStyle.DOUBLE_QUOTED;
    boolean block = style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED;
    from = block ? file.indexOf('\n', from) + 1 : from + (quoted ? 1 : 0);
    int to = end - (quoted ? 1 : 0);
    return from == 0 || from >= to
        ? Optional.empty()
        : align(MappedText.of(file, from, to, quoting(from)));
  }

  private Quoting quoting(int from) {
    return switch (style) {
      case LITERAL ->
          new Quoting.Escaping(
              "",
              (file.startsWith("\r", from - 2) ? "\r\n" : "\n") + " ".repeat(indentation(from)));
      case FOLDED -> new Quoting.Escaping("", "");
      case SINGLE_QUOTED -> new Quoting.Escaping("", "", "'", "''");
      case DOUBLE_QUOTED -> new Quoting.Escaping("", "", "\\", "\\\\", "\"", "\\\"");
      default -> new Plain(inFlow);
    };
  }

  private int indentation(int from) {
    int code = from;
    while (code < end && file.charAt(code) <= ' ') {
      code++;
    }
    int own = value.length() - value.stripLeading().length();
    own -= value.lastIndexOf('\n', own) + 1;
    return Math.max(0, code - (file.lastIndexOf('\n', code) + 1) - own);
  }

  /** Only blanks and escapes can differ: YAML folds the first, and reads the second. */
  private Optional<MappedText> align(MappedText written) {
    String raw = written.text();
    MappedText.Rewriter result = new MappedText.Rewriter(written);
    int at = 0;
    int read = 0;
    while (at < raw.length() || read < value.length()) {
      int rawEnd = endOfBlanks(raw, at);
      int readEnd = read;
      while (readEnd < value.length() && value.charAt(readEnd) <= ' ') {
        readEnd++;
      }
      if (rawEnd > at) {
        blanks(result, raw, at, rawEnd, value.substring(read, readEnd));
      } else if (at == raw.length() || read == value.length()) {
        return Optional.empty();
      } else {
        rawEnd = at + writtenLength(raw, at);
        readEnd = read + (rawEnd > at + 1 ? Character.charCount(value.codePointAt(read)) : 1);
        if (rawEnd > raw.length() || (rawEnd == at + 1 && raw.charAt(at) != value.charAt(read))) {
          return Optional.empty();
        } else if (rawEnd > at + 1) {
          result.replace(at, rawEnd, value.substring(read, readEnd), MappedText.Kind.ESCAPE);
        }
      }
      at = rawEnd;
      read = readEnd;
    }
    return Optional.of(result.finish());
  }

  /** The code's own indentation stays verbatim, so that a line can be put before it. */
  private static void blanks(
      MappedText.Rewriter result, String raw, int start, int end, String read) {
    int own = 0;
    while (own < read.length()
        && own < end - start
        && read.charAt(read.length() - 1 - own) == ' '
        && raw.charAt(end - 1 - own) == ' ') {
      own++;
    }
    boolean folded = read.indexOf('\n') < 0 && start > 0;
    own = folded ? 0 : own;
    if (!raw.substring(start, end).equals(read)) {
      result.replace(
          start, end - own, read.substring(0, read.length() - own), MappedText.Kind.ESCAPE);
    }
  }

  private int endOfBlanks(String raw, int from) {
    int at = from;
    while (at < raw.length()) {
      boolean escaped =
          style == ScalarStyle.DOUBLE_QUOTED
              && raw.charAt(at) == '\\'
              && at + 1 < raw.length()
              && "ntr \t\r\n".indexOf(raw.charAt(at + 1)) >= 0;
      if (!escaped && raw.charAt(at) > ' ') {
        break;
      }
      at += escaped ? 2 : 1;
    }
    return at;
  }

  private int writtenLength(String raw, int at) {
    if (style == ScalarStyle.DOUBLE_QUOTED && raw.charAt(at) == '\\') {
      return raw.startsWith("x", at + 1)
          ? 4
          : raw.startsWith("u", at + 1) ? 6 : raw.startsWith("U", at + 1) ? 10 : 2;
    }
    return style == ScalarStyle.SINGLE_QUOTED && raw.charAt(at) == '\'' ? 2 : 1;
  }

  /** A plain scalar has no escapes, and ends at a word that starts a comment or is a key. */
  private record Plain(boolean inFlow) implements Quoting {
    @Override
    public Optional<String> encode(String code) {
      return code.startsWith("#") || code.endsWith(":")
          ? Optional.empty()
          : new Quoting.Escaping(inFlow ? ",[]{}" : "", "").encode(code);
    }
  }
}
