package dev.argwise.syntax;

import java.util.ArrayList;
import java.util.List;

/** Skips what lies between tokens, and keeps the comments and the indentation that it passes. */
final class Lines {
  final List<Script.Comment> comments = new ArrayList<>();

  /** The offset of the first token on the current line. */
  int first;

  /** The columns before that token. */
  int indent;

  private final Pass pass;
  private final Cursor cursor;

  Lines(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  /** Skips blanks and a comment, and returns the next character. */
  int skipBlanks() {
    cursor.index = cursor.afterBlanks(cursor.index);
    if (cursor.peek() == '#') {
      int from = cursor.index;
      cursor.index = cursor.lineEnd(from);
      String text = cursor.input.text.substring(from + 1, cursor.index);
      pass.budget.countNode();
      comments.add(new Script.Comment(cursor.input.start(from), cursor.end(), text));
    }
    return cursor.peek();
  }

  /**
   * Also skips line ends and the here-documents after them, and returns the next character. That is
   * LF if the current block is one that a repair ends there.
   */
  int skipLines() {
    int c = skipBlanks();
    if (c == '\n' && pass.blocks.endsAtThisLine()) {
      return c;
    }
    while (c == '\n') {
      nextLine();
      c = skipBlanks();
    }
    return c;
  }

  /** Moves past the LF at the cursor and the here-documents that wait for it. */
  void nextLine() {
    cursor.index++;
    pass.hereDocuments.readBodies();
    startLine();
  }

  void startLine() {
    int from = cursor.index;
    cursor.index = cursor.afterBlanks(from);
    indent = width(from, cursor.index);
    first = cursor.start();
  }

  /** The columns before an index, which has only blanks before it on its line. */
  int indentAt(int index) {
    int from = index;
    while (from > 0 && cursor.chars[from - 1] != '\n') {
      from--;
    }
    return width(from, index);
  }

  private int width(int from, int to) {
    int columns = 0;
    for (int i = from; i < to; i++) {
      columns = cursor.chars[i] == '\t' ? (columns | 7) + 1 : columns + 1;
    }
    return columns;
  }
}
