package dev.argwise.report;

/**
 * One line of a script as a terminal shows it, clipped around a marked range. Its cost does not
 * depend on the length of the line.
 *
 * @param indent the cells that the text before the mark takes
 * @param width the cells that the marked text takes
 */
record Excerpt(String before, String marked, String after, int indent, int width) {
  private static final int MAX_LENGTH = 110;
  private static final int CONTEXT = 25;
  private static final String CLIPPED = "...";

  /** The line from start to end, marked from one offset to another. */
  static Excerpt of(String text, int start, int end, int from, int to) {
    int markStart = Math.max(start, Math.min(from, end));
    int markEnd = Math.max(markStart, Math.min(to, end));
    int left = start;
    int right = end;
    if (end - start > MAX_LENGTH) {
      int wanted = Math.min(markStart - CONTEXT, markEnd + CONTEXT - MAX_LENGTH);
      left = whole(text, Math.max(start, Math.min(wanted, end - MAX_LENGTH)));
      right = whole(text, Math.min(end, left + MAX_LENGTH));
      markEnd = Math.min(markEnd, right);
    }
    StringBuilder before = new StringBuilder(left > start ? CLIPPED : "");
    StringBuilder marked = new StringBuilder();
    StringBuilder after = new StringBuilder();
    int indent = before.length() + append(before, text, left, markStart);
    int width = append(marked, text, markStart, markEnd);
    append(after, text, markEnd, right);
    after.append(right < end ? CLIPPED : "");
    return new Excerpt(before.toString(), marked.toString(), after.toString(), indent, width);
  }

  /** Moves an offset out of the middle of a surrogate pair. */
  private static int whole(String text, int offset) {
    return offset > 0 && text.codePointAt(offset - 1) > Character.MAX_VALUE ? offset + 1 : offset;
  }

  private static int append(StringBuilder out, String text, int start, int end) {
    int plain = Visible.endOfPlain(text, start, end);
    out.append(text.substring(start, plain));
    int cells = plain - start;
    for (int i = plain; i < end; ) {
      int codePoint = text.codePointAt(i);
      if (codePoint == '\t') {
        out.append("    ");
        cells += 4;
      } else {
        cells += Visible.append(out, codePoint);
      }
      i += Character.charCount(codePoint);
    }
    return cells;
  }
}
