package dev.argwise.lint;

import dev.argwise.syntax.Script;
import dev.argwise.text.Edit;
import dev.argwise.text.LineIndex;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A comment of the form {@code # TOOL key=value,value key=value reason}.
 *
 * @param shellCheck whether the tool is ShellCheck, and not argwise
 * @param entries at least one
 */
record DirectiveComment(Span span, boolean shellCheck, List<Entry> entries) {
  static final String DISABLE = "disable";
  static final String DISABLE_FILE = "disable-file";
  static final String TARGET = "target";
  static final List<String> KEYS = List.of(DISABLE, DISABLE_FILE, TARGET);

  /** A key with its values. */
  record Entry(Span span, Name key, List<Name> values) {}

  /** A key or a value. */
  record Name(Span span, String text) {}

  /** A quick test of the text after the #. */
  static boolean mayBe(String comment) {
    int at = 0;
    while (at < comment.length() && isBlank(comment.charAt(at))) {
      at++;
    }
    return comment.startsWith("argwise", at) || comment.startsWith("shellcheck", at);
  }

  static Optional<DirectiveComment> of(String text, Script.Comment comment) {
    Scanner scanner = new Scanner(text, comment.start() + 1, comment.end());
    scanner.skipBlanks();
    boolean shellCheck = scanner.skip("shellcheck");
    if (!shellCheck && !scanner.skip("argwise")) {
      return Optional.empty();
    }
    boolean colon = scanner.skip(":");
    List<Entry> entries = new ArrayList<>();
    while (scanner.skipBlanks() || (colon && entries.isEmpty())) {
      Name key = scanner.name();
      boolean known = shellCheck || KEYS.contains(key.text());
      boolean assigned = scanner.skip("=");
      // A first entry that is malformed is kept, to be reported. Anything else is prose.
      if (entries.isEmpty() ? !assigned && !isBareKey(key) : !(assigned && known)) {
        break;
      }
      List<Name> values = assigned ? scanner.values() : List.of();
      entries.add(new Entry(new Span(key.span().start(), scanner.at), key, values));
    }
    Span span = new Span(comment.start(), scanner.end);
    return entries.isEmpty()
        ? Optional.empty()
        : Optional.of(new DirectiveComment(span, shellCheck, entries));
  }

  private static boolean isBareKey(Name key) {
    return key.text().equals(DISABLE) || key.text().equals(DISABLE_FILE);
  }

  /** Whether code stands before the comment on its line. */
  boolean endsCode(Source source) {
    LineIndex lines = source.lines();
    return blanksStart(source.text(), span.start()) > lines.lineStart(lines.line(span.start()));
  }

  /** Removes a value, with the entry or the whole comment if nothing else is left of them. */
  Edit removal(Source source, Entry entry, int index) {
    List<Name> values = entry.values();
    if (values.size() > 1) {
      Span value = values.get(index).span();
      return index + 1 < values.size()
          ? Edit.delete(value.start(), values.get(index + 1).span().start())
          : Edit.delete(values.get(index - 1).span().end(), value.end());
    }
    if (entries.size() > 1) {
      return Edit.delete(blanksStart(source.text(), entry.span().start()), entry.span().end());
    }
    String text = source.text();
    LineIndex lines = source.lines();
    int line = lines.line(span.start());
    // After a continuation it is this line's end that ends the command above.
    boolean wholeLine =
        !endsCode(source)
            && span.end() == lines.lineEnd(line)
            && line + 1 < lines.lineCount()
            && !(line > 0 && text.startsWith("\\", lines.lineEnd(line - 1) - 1));
    return Edit.delete(
        blanksStart(text, span.start()), wholeLine ? lines.lineStart(line + 1) : span.end());
  }

  /** Where the blanks before an offset start, leaving out one that a backslash may quote. */
  private static int blanksStart(String text, int offset) {
    int start = offset;
    while (start > 0 && isBlank(text.charAt(start - 1)) && !text.startsWith("\\", start - 2)) {
      start--;
    }
    return start;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private static final class Scanner {
    private final String text;
    private final int end;
    private int at;

    Scanner(String text, int start, int end) {
      this.text = text;
      this.at = start;
      this.end = text.startsWith("\r", end - 1) ? end - 1 : end;
    }

    boolean skip(String expected) {
      boolean found = at + expected.length() <= end && text.startsWith(expected, at);
      if (found) {
        at += expected.length();
      }
      return found;
    }

    boolean skipBlanks() {
      int start = at;
      while (at < end && isBlank(text.charAt(at))) {
        at++;
      }
      return at > start;
    }

    Name name() {
      int start = at;
      while (at < end && " \t=,#:;'\"".indexOf(text.charAt(at)) < 0) {
        at++;
      }
      return new Name(new Span(start, at), text.substring(start, at));
    }

    List<Name> values() {
      String quote = skip("\"") ? "\"" : skip("'") ? "'" : "";
      List<Name> values = new ArrayList<>();
      do {
        skipBlanks();
        Name value = name();
        if (!value.text().isEmpty()) {
          values.add(value);
        }
      } while (skip(","));
      skip(quote);
      return values;
    }
  }
}
