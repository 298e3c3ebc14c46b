package dev.argwise.syntax;

/**
 * Errors in quotes, <code>${}</code>, arithmetic and the like, whose contents are not commands. An
 * unclosed one swallows the lines below it, so its repair ends it on its own line.
 */
final class Enclosures {
  /** Ends of lines that more likely belong to the command than to an unclosed quote in it. */
  private static final String[] TAILS = {
    "; then", ";then", "; do", ";do", ";;", "; fi", "; done", "; }", " in"
  };

  private final Pass pass;
  private final Cursor cursor;
  private final Problems problems;

  Enclosures(Pass pass, Cursor cursor, Problems problems) {
    this.pass = pass;
    this.cursor = cursor;
    this.problems = problems;
  }

  /**
   * Starts an enclosure whose opener lies between an index and the cursor.
   *
   * @return the limit to give to {@link #leave}
   */
  int enter(int open, boolean inDoubleQuotes) {
    int outerLimit = cursor.limit;
    if (problems.suspects != null && problems.isRepaired(cursor.input.start(open))) {
      int quote = inDoubleQuotes ? closingQuote() : -1;
      cursor.limit = quote >= 0 ? quote : likelyEnd();
    }
    return outerLimit;
  }

  /** Moves past the closer, or reports that the opener has none. */
  void leave(int open, String opener, String closer, int outerLimit) {
    boolean closed = cursor.take(closer);
    if (!closed) {
      reportUnclosed(open, opener, closer);
    } else if (problems.suspects != null) {
      problems.suspects.noteEnclosure(cursor, open, opener);
    }
    cursor.limit = outerLimit;
  }

  private void reportUnclosed(int open, String opener, String closer) {
    int start = cursor.input.start(open);
    int end = cursor.input.end(Math.max(open + 1, cursor.match(open, opener)));
    String message =
        switch (closer) {
          case "'" -> "This single quote is never closed";
          case "\"" -> "This double quote is never closed";
          case "`" -> "This backquote is never closed";
          default -> "'" + opener + "' has no matching '" + closer + "'";
        };
    if (problems.isRepaired(start)) {
      problems.reportIndependent(start, end, message);
      pass.blocks.suspectThoseOfThisLine();
      return;
    }
    problems.report(start, end, message);
    if (problems.suspects != null) {
      problems.suspects.noteUnclosed(start, true);
    }
  }

  /**
   * The index of the quote on this line that seems to close the string around the cursor, or -1.
   */
  int closingQuote() {
    boolean nested = false;
    int end = cursor.lineEnd(cursor.index);
    for (int i = cursor.index; i < end; i++) {
      if (cursor.chars[i] == '\\') {
        i++;
      } else if (cursor.chars[i] == '"') {
        if (!nested && (Cursor.endsWord(cursor.at(i + 1)) || cursor.at(i + 1) == '/')) {
          return i;
        }
        nested = !nested;
      }
    }
    return -1;
  }

  private int likelyEnd() {
    int end = cursor.lineEnd(cursor.index);
    if (end > cursor.index && cursor.chars[end - 1] == '\\') {
      return end - 1;
    }
    for (String tail : TAILS) {
      int from = end - tail.length();
      if (from >= cursor.index && cursor.input.text.startsWith(tail, from)) {
        return from;
      }
    }
    return end;
  }
}
