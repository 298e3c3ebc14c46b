package dev.argwise.syntax;

/** A place in an input. It sees through line continuations, which may split any token. */
final class Cursor {
  /** What is read at the limit. */
  static final int END = -1;

  Input input;
  char[] chars;
  int index;

  /** The index at which the text ends for now: a here-document or a repair may narrow it. */
  int limit;

  private int tokenIndex = -1;
  private int tokenLimit;
  private int tokenEnd;
  private Token token = Token.NONE;

  Cursor(Input input) {
    this.input = input;
    this.chars = input.chars;
    this.limit = chars.length;
  }

  void moveTo(Input newInput, int newIndex, int newLimit) {
    input = newInput;
    chars = newInput.chars;
    index = newIndex;
    limit = newLimit;
    tokenIndex = -1;
  }

  /** The offset at which the next character starts. */
  int start() {
    return input.start(index);
  }

  /** The offset at which the last character ended. */
  int end() {
    return input.end(index);
  }

  int at(int i) {
    return i < limit ? chars[i] : END;
  }

  int peek() {
    return index < limit ? chars[index] : END;
  }

  /** The first index from i on that is not part of a line continuation. */
  int joined(int i) {
    while (i + 1 < limit && chars[i] == '\\' && chars[i + 1] == '\n') {
      i += 2;
    }
    return i;
  }

  /** The character that follows the one at i. */
  int after(int i) {
    return at(joined(i + 1));
  }

  /** The index after the given text if that stands at i, or else -1. */
  int match(int i, String text) {
    for (int k = 0; k < text.length(); k++) {
      i = joined(i);
      if (at(i++) != text.charAt(k)) {
        return -1;
      }
    }
    return i;
  }

  /** Moves past the given text if it comes next. */
  boolean take(String text) {
    int first = peek();
    if (first != text.charAt(0) && first != '\\') {
      return false;
    }
    int end = match(index, text);
    if (end >= 0) {
      index = end;
    }
    return end >= 0;
  }

  /** The first index from i on that is not a blank. */
  int afterBlanks(int i) {
    while (i < limit) {
      char c = chars[i];
      if (c == ' ' || c == '\t') {
        i++;
      } else if (c == '\\' && at(i + 1) == '\n') {
        i += 2;
      } else {
        break;
      }
    }
    return i;
  }

  /** The index of the next LF from i on, or the limit. */
  int lineEnd(int i) {
    while (i < limit && chars[i] != '\n') {
      i++;
    }
    return i;
  }

  /** The index after the letters, digits and underscores at i. */
  int afterName(int i) {
    while (i < limit && isNameCharacter(chars[i])) {
      i++;
    }
    return at(i) == '\\' ? afterContinuedName(i) : i;
  }

  private int afterContinuedName(int i) {
    for (int next = joined(i); isNameCharacter(at(next)); next = joined(i)) {
      i = next + 1;
    }
    return i;
  }

  /** The text of a range without its line continuations. */
  String text(int from, int to) {
    for (int i = from; i < to; i++) {
      if (chars[i] == '\n') {
        return input.text.substring(from, to).replace("\\\n", "");
      }
    }
    return input.string(from, to);
  }

  /** Whether a word starts here. */
  boolean atWord() {
    return !endsWord(peek()) || atProcessSubstitution(index);
  }

  boolean atProcessSubstitution(int i) {
    return (at(i) == '<' || at(i) == '>') && after(i) == '(';
  }

  /** The token that comes next, were a command to start here. */
  Token token() {
    if (tokenIndex != index || tokenLimit != limit) {
      token = tokenAt(index);
      tokenIndex = index;
      tokenLimit = limit;
      tokenEnd = token == Token.NONE ? index : match(index, token.text);
      if (token == Token.END_ARM) {
        int doubled = Math.max(tokenEnd, match(index, ";;&"));
        tokenEnd = doubled >= 0 ? doubled : joined(index + 1) + 1;
      }
    }
    return token;
  }

  /** The index after the token that comes next. */
  int tokenEnd() {
    token();
    return tokenEnd;
  }

  void skipToken() {
    index = tokenEnd();
  }

  Token tokenAt(int i) {
    int first = at(i);
    return switch (first) {
      case '(' -> Token.OPEN_PAREN;
      case ')' -> Token.CLOSE_PAREN;
      case ';' -> ";&|".indexOf(after(i)) >= 0 ? Token.END_ARM : Token.NONE;
      case 'c', 'd', 'e', 'f', 'i', 'n', 's', 't', 'u', 'w', '{', '}', '[', ']', '!' ->
          reservedWordAt(i, first);
      default -> Token.NONE;
    };
  }

  private Token reservedWordAt(int i, int first) {
    int length = 0;
    for (int k = i; length < 10 && !endsWord(at(k)); k = joined(k + 1)) {
      length++;
    }
    for (Token candidate : Token.shaped(first, length)) {
      if (match(i, candidate.text) >= 0) {
        return candidate;
      }
    }
    return Token.NONE;
  }

  static boolean endsWord(int c) {
    return switch (c) {
      case END, ' ', '\t', '\n', ';', '&', '|', '(', ')', '<', '>' -> true;
      default -> false;
    };
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean startsName(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  static boolean isNameCharacter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= '0' && c <= '9');
  }
}
