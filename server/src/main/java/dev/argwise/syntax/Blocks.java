package dev.argwise.syntax;

import org.jspecify.annotations.Nullable;

/**
 * The compound commands and substitutions that are open, and the tokens that each waits for. An
 * unclosed one would take the closer of the one around it, so its repair ends it by indentation.
 */
final class Blocks {
  /** An open compound command or substitution. */
  static final class Block {
    final int start;
    final String opener;
    private final int openerEnd;
    private final int line;
    private final int indent;
    private final boolean repaired;
    private final @Nullable Block outer;

    /** The tokens that may end the list that is being read. */
    int awaited;

    private boolean ended;
    private boolean reported;

    private Block(String opener, int start, int openerEnd, Pass pass, @Nullable Block outer) {
      this.opener = opener;
      this.start = start;
      this.openerEnd = openerEnd;
      this.line = pass.lines.first;
      this.indent = pass.lines.indent;
      this.repaired = pass.problems.isRepaired(start);
      this.outer = outer;
    }
  }

  private static final int DIVIDERS =
      Token.THEN.bit | Token.ELIF.bit | Token.ELSE.bit | Token.DO.bit | Token.END_ARM.bit;

  /** The innermost open block; none at the top of a script, a backquote or a here-document. */
  @Nullable Block current;

  private final Pass pass;
  private final Cursor cursor;

  Blocks(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  /** Opens a block at the token that comes next, and moves past that. */
  Block open() {
    int from = cursor.index;
    String opener = cursor.token().text;
    cursor.skipToken();
    return open(opener, from);
  }

  /** Opens a block whose opener lies between an index and the cursor. */
  Block open(String opener, int from) {
    pass.budget.descend();
    Block block = new Block(opener, cursor.input.start(from), cursor.end(), pass, current);
    current = block;
    return block;
  }

  /** Moves past a token of the block if it comes next. */
  boolean take(Block block, Token token) {
    if (cursor.token() != token) {
      return false;
    }
    Suspects suspects = pass.problems.suspects;
    Lines lines = pass.lines;
    if (suspects != null && lines.first != block.line && token != Token.END_ARM) {
      int here = cursor.start();
      if (lines.indent < block.indent) {
        suspects.noteMisaligned(block.start, here);
      } else if (lines.indent > block.indent && lines.first == here) {
        suspects.noteMisaligned(here, here);
      } else if (token == Token.CLOSE_PAREN && lines.first != here) {
        suspects.noteMisaligned(block.start, here);
      }
    }
    cursor.skipToken();
    return true;
  }

  /** Moves past a token that the block needs, or reports that it is missing. */
  boolean expect(Block block, Token token) {
    if (take(block, token)) {
      return true;
    }
    report(block, "'" + block.opener + "' has no matching '" + token.text + "'");
    return false;
  }

  /** Reports what is wrong with a block at its opener, unless something else was. */
  void report(Block block, String message) {
    report(block, block.start, block.openerEnd, message);
  }

  void report(Block block, int start, int end, String message) {
    if (block.reported) {
      return;
    }
    block.reported = true;
    pass.problems.report(start, end, message, block.line);
    if (pass.problems.suspects != null && !block.repaired) {
      pass.problems.suspects.noteUnclosed(block.start, false);
    }
  }

  /** A line that breaks off in a quote may also lack the closers of the blocks that it opens. */
  void suspectThoseOfThisLine() {
    Suspects suspects = pass.problems.suspects;
    for (Block block = current; block != null; block = block.outer) {
      if (suspects != null && block.line == pass.lines.first) {
        suspects.companions.add(block.start);
      }
    }
  }

  /** Closes a block at its last token, and returns the offset of its end. */
  int close(Block block, Token closer) {
    expect(block, closer);
    return leave(block);
  }

  /** Closes a block whose last token has been read, and returns the offset of its end. */
  int leave(Block block) {
    current = block.outer;
    pass.budget.ascend();
    return cursor.end();
  }

  /** Whether the token at the cursor is for an open block, and so ends the current list. */
  boolean awaits(Token token) {
    if (pass.problems.suspects != null && pass.problems.isRepaired(cursor.start())) {
      return false;
    }
    for (Block block = current; block != null; block = block.outer) {
      if ((block.awaited & token.bit) != 0) {
        if (block != current && pass.problems.suspects != null) {
          pass.problems.suspects.noteMisaligned(cursor.start(), cursor.start());
        }
        return true;
      }
    }
    return false;
  }

  /** Whether the current block is repaired, and the code after the LF at the cursor is outside. */
  boolean endsAtThisLine() {
    Block block = current;
    if (block == null || !block.repaired || pass.hereDocuments.arePending()) {
      return false;
    }
    if (!block.ended) {
      int next = pass.lookahead.nextCode(cursor.index);
      int indent = pass.lines.indentAt(next);
      boolean divides = (cursor.tokenAt(next).bit & block.awaited & DIVIDERS) != 0;
      block.ended = indent < block.indent || (indent == block.indent && !divides && !isArm(next));
    }
    return block.ended;
  }

  /** Patterns are often indented no more than their {@code case}. */
  private boolean isArm(int index) {
    if (current == null || !current.opener.equals("case")) {
      return false;
    }
    while (!Cursor.endsWord(cursor.at(index)) || " |".indexOf(cursor.at(index)) >= 0) {
      index++;
    }
    return cursor.at(index) == ')';
  }
}
