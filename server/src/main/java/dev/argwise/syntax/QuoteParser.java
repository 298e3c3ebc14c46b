package dev.argwise.syntax;

import dev.argwise.syntax.WordPart.Origin;
import java.util.List;

/** Reads escapes, quotes, and the text of here-documents that expand. */
final class QuoteParser {
  private final Pass pass;
  private final Cursor cursor;

  QuoteParser(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  /** Adds the character after the backslash at the cursor, or skips a line continuation. */
  void addEscape() {
    int from = cursor.index;
    cursor.index += 2;
    if (cursor.chars[from + 1] == '\n') {
      return;
    }
    if (cursor.index < cursor.limit
        && Character.isSurrogatePair(cursor.chars[from + 1], cursor.chars[cursor.index])) {
      cursor.index++;
    }
    Input input = cursor.input;
    int start = input.start(from);
    int length = cursor.index - from - 1;
    List<Origin> origins = List.of();
    if (length > 1 || !input.isUnchanged(from, cursor.index)) {
      List<Origin> pieces = input.origins(from + 1, cursor.index);
      boolean verbatim = pieces.size() == 1 && pieces.get(0).verbatim();
      origins = List.of(new Origin(start, cursor.end(), length, verbatim));
    }
    String text = input.text.substring(from + 1, cursor.index);
    pass.partStack.add(new WordPart.Quoted(start, cursor.end(), text, origins));
  }

  WordPart singleQuoted() {
    int open = cursor.index++;
    int outerLimit = pass.enclosures.enter(open, false);
    char[] chars = cursor.chars;
    int limit = cursor.limit;
    int close = cursor.index;
    while (close < limit && chars[close] != '\'') {
      close++;
    }
    cursor.index = close;
    pass.enclosures.leave(open, "'", "'", outerLimit);
    Input input = cursor.input;
    boolean plain = cursor.index > close && input.isUnchanged(open, cursor.index);
    return new WordPart.Quoted(
        input.start(open),
        cursor.end(),
        input.text.substring(open + 1, close),
        plain ? List.of() : List.copyOf(input.origins(open + 1, close)));
  }

  /** Reads {@code "..."} or {@code $"..."}. */
  WordPart doubleQuoted() {
    int open = cursor.index;
    String opener = cursor.peek() == '$' ? "$\"" : "\"";
    cursor.take(opener);
    int outerLimit = pass.enclosures.enter(open, false);
    int mark = pass.partStack.mark();
    addExpandingText(true);
    pass.enclosures.leave(open, opener, "\"", outerLimit);
    return new WordPart.DoubleQuoted(
        cursor.input.start(open), cursor.end(), pass.partStack.take(mark));
  }

  /** Adds the parts up to a closing double quote, or those of a here-document up to the limit. */
  void addExpandingText(boolean inQuotes) {
    char[] chars = cursor.chars;
    int limit = cursor.limit;
    boolean stripsTabs = pass.hereDocuments.strippingTabs;
    int text = cursor.index;
    int i = text;
    while (i < limit) {
      char c = chars[i];
      if (c == '"' && inQuotes) {
        break;
      }
      if (c == '\n' && stripsTabs && cursor.at(i + 1) == '\t') {
        cursor.input.addLiteral(text, i + 1, pass.partStack);
        i = pass.hereDocuments.afterTabs(i + 1);
        text = i;
      } else if ((c == '$' || c == '`' || c == '\\') && startsPart(i, inQuotes ? "\"" : "")) {
        i = addPart(text, i, inQuotes);
        text = i;
      } else {
        i++;
      }
    }
    cursor.index = i;
    cursor.input.addLiteral(text, i, pass.partStack);
  }

  /**
   * Reads the word of <code>"${name:-word}"</code> and its kin. Single quotes are text there,
   * though in bash a pair of them hides a brace or a double quote.
   */
  Word quotedOperand() {
    int from = cursor.index;
    int mark = pass.partStack.mark();
    int text = from;
    int pairEnd = -1;
    int i = from;
    while (i < cursor.limit && (cursor.chars[i] != '}' || i < pairEnd)) {
      char c = cursor.chars[i];
      if (c == '"' ? i > pairEnd : startsPart(i, "\"}")) {
        i = addPart(text, i, true);
        text = i;
      } else {
        if (c == '\'' && i > pairEnd && pass.dialect == Dialect.BASH) {
          pairEnd = nextSingleQuoteOnLine(i + 1);
        }
        i++;
      }
    }
    cursor.index = i;
    cursor.input.addLiteral(text, i, pass.partStack);
    return pass.words.finish(from, mark);
  }

  private int nextSingleQuoteOnLine(int i) {
    while (i < cursor.limit && cursor.chars[i] != '\'' && cursor.chars[i] != '\n') {
      i++;
    }
    return cursor.at(i) == '\'' ? i : -1;
  }

  private boolean startsPart(int i, String alsoEscaped) {
    int next = cursor.at(i + 1);
    return switch (cursor.chars[i]) {
      case '`' -> true;
      case '$' -> pass.expansions.startsAt(i, true);
      case '\\' -> "$`\\\n".indexOf(next) >= 0 || alsoEscaped.indexOf(next) >= 0;
      default -> false;
    };
  }

  /** Adds the text before i and the part at i, and returns the index after that. */
  private int addPart(int text, int i, boolean inQuotes) {
    cursor.input.addLiteral(text, i, pass.partStack);
    cursor.index = i;
    switch (cursor.chars[i]) {
      case '\\' -> addEscape();
      case '"' -> pass.partStack.add(doubleQuoted());
      case '`' -> pass.partStack.add(pass.expansions.backquoted(inQuotes));
      default -> pass.partStack.add(pass.expansions.dollar(true));
    }
    return cursor.index;
  }
}
