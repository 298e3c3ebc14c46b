package dev.argwise.syntax;

import dev.argwise.syntax.WordPart.Origin;
import java.util.ArrayList;
import java.util.List;

/** Reads one {@code $'...'} and decodes its escapes. */
final class DollarQuoteParser {
  private static final String ESCAPES = "abeEfnrtv\\'\"?";
  private static final String MEANINGS = "\007\b\033\033\f\n\r\t\013\\'\"?";

  private final Pass pass;
  private final Cursor cursor;
  private final StringBuilder text = new StringBuilder();
  private final List<Origin> origins = new ArrayList<>();

  DollarQuoteParser(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  WordPart read() {
    int open = cursor.index;
    cursor.take("$'");
    int outerLimit = pass.enclosures.enter(open, false);
    int plain = cursor.index;
    while (cursor.peek() != Cursor.END && cursor.peek() != '\'') {
      int from = cursor.index++;
      int code = cursor.chars[from] == '\\' ? escape() : -1;
      if (code >= 0) {
        addPlain(plain, from);
        text.appendCodePoint(code);
        pass.budget.countNode();
        origins.add(
            new Origin(cursor.input.start(from), cursor.end(), Character.charCount(code), false));
        plain = cursor.index;
      }
    }
    addPlain(plain, cursor.index);
    pass.enclosures.leave(open, "$'", "'", outerLimit);
    return new WordPart.Quoted(
        cursor.input.start(open), cursor.end(), text.toString(), List.copyOf(origins));
  }

  private void addPlain(int from, int to) {
    text.append(cursor.input.text, from, to);
    origins.addAll(cursor.input.origins(from, to));
  }

  /** Reads what follows a backslash and returns its code point, or -1 if it is no escape. */
  private int escape() {
    int c = cursor.peek();
    int simple = ESCAPES.indexOf(c);
    if (simple >= 0) {
      cursor.index++;
      return MEANINGS.charAt(simple);
    }
    if (c >= '0' && c <= '7') {
      return number(8, 3) & 0xff;
    }
    int next = cursor.at(cursor.index + 1);
    if (c == 'c' && next > ' ' && next < 127 && next != '\'' && next != '\\') {
      cursor.index += 2;
      return next == '?' ? 127 : next & 31;
    }
    if ((c == 'x' || c == 'u' || c == 'U') && digit(next, 16) >= 0) {
      cursor.index++;
      int code = number(16, c == 'x' ? 2 : c == 'u' ? 4 : 8);
      return Character.isValidCodePoint(code) ? code : 0xfffd;
    }
    return -1;
  }

  private int number(int radix, int maxDigits) {
    int value = 0;
    for (int i = 0; i < maxDigits && digit(cursor.peek(), radix) >= 0; i++) {
      value = value * radix + digit(cursor.chars[cursor.index++], radix);
    }
    return value;
  }

  private static int digit(int c, int radix) {
    return c > 0 && c < 128 ? Character.digit(c, radix) : -1;
  }
}
