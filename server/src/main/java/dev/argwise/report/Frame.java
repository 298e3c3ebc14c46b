package dev.argwise.report;

import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.LineIndex;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.List;

/**
 * Draws numbered lines of a script: as they are with a range underlined, or as a fix leaves them.
 */
final class Frame {
  private static final int MAX_LINES = 4;

  /** More than an excerpt can show on either side of an edit. */
  private static final int REACH = 200;

  private final StringBuilder out;
  private final Style style;
  private final int gutter;

  /** The gutter is wide enough for the given line number. */
  Frame(StringBuilder out, Style style, int lastLine) {
    this.out = out;
    this.style = style;
    this.gutter = Math.max(4, Integer.toString(lastLine).length() + 2);
  }

  void underline(Source source, Span span, String mark, String color) {
    LineIndex lines = source.lines();
    String text = source.text();
    int first = lines.line(span.start());
    int last = lines.line(Math.max(span.start(), span.end() - 1));
    // An operand on a continuation line means little without its command.
    int top = first;
    while (top > 0
        && first - top < MAX_LINES * 8
        && text.startsWith("\\", lines.lineEnd(top - 1) - 1)) {
      top--;
    }
    if (top < first) {
      int start = lines.lineStart(top);
      code(top, Excerpt.of(text, start, lines.lineEnd(top), start, start), color);
      if (top + 1 < first) {
        row("", "...");
      }
    }
    for (int line = first; line <= Math.min(last, first + MAX_LINES - 1); line++) {
      Excerpt excerpt =
          Excerpt.of(text, lines.lineStart(line), lines.lineEnd(line), span.start(), span.end());
      code(line, excerpt, color);
      String marks = mark.repeat(Math.max(1, excerpt.width()));
      row("", " ".repeat(excerpt.indent()) + style.paint(color, marks));
    }
    if (last - first >= MAX_LINES) {
      row("", "...");
    }
  }

  void preview(Source source, Fix fix) {
    List<Edit> edits = fix.edits();
    LineIndex lines = source.lines();
    int shown = 0;
    int next = 0;
    while (next < edits.size() && shown < MAX_LINES) {
      int first = next++;
      while (next < edits.size()
          && lines.line(edits.get(next).span().start())
              == lines.line(edits.get(next - 1).span().end())) {
        next++;
      }
      shown += preview(source, edits.subList(first, next), MAX_LINES - shown);
    }
    if (next < edits.size()) {
      row("", "...");
    }
  }

  /** Shows edits that share their lines, and returns the number of lines drawn. */
  private int preview(Source source, List<Edit> edits, int room) {
    LineIndex lines = source.lines();
    String text = source.text();
    int from = edits.get(0).span().start();
    int to = edits.get(edits.size() - 1).span().end();
    int line = lines.line(from);
    int copied = Math.min(from, Math.max(lines.lineStart(line), from - REACH));
    int markStart = from - copied;
    StringBuilder fixed = new StringBuilder();
    int markEnd = -1;
    for (Edit edit : edits) {
      fixed.append(text, copied, edit.span().start());
      // Of a move, only the arrival is marked.
      markStart = markEnd < 0 ? fixed.length() : markStart;
      fixed.append(edit.text());
      markEnd = edit.text().isEmpty() ? markEnd : fixed.length();
      copied = edit.span().end();
    }
    fixed.append(text, to, Math.max(to, Math.min(lines.lineEnd(lines.line(to)), to + REACH)));
    String result = fixed.toString();
    LineIndex resultLines = LineIndex.ofDocument(result);
    int count = Math.min(room, resultLines.lineCount());
    for (int i = 0; i < count; i++) {
      int start = resultLines.lineStart(i);
      code(line + i, Excerpt.of(result, start, resultLines.lineEnd(i), markStart, markEnd), "1;32");
    }
    return count;
  }

  private void code(int line, Excerpt excerpt, String color) {
    row(
        Integer.toString(line + 1),
        excerpt.before() + style.paint(color, excerpt.marked()) + excerpt.after());
  }

  private void row(String number, String content) {
    String margin = " ".repeat(Math.max(0, gutter - number.length())) + number + " |";
    out.append(style.paint(Style.DIM, margin)).append(content.isEmpty() ? "" : " ");
    out.append(content).append('\n');
  }
}
