package dev.argwise.syntax;

/** Reads words: the text outside quotes, and where it ends. */
final class WordParser {
  /** Where a word stands, which decides what ends it. */
  enum Context {
    /** In a command. */
    COMMAND(" \t\n;&|()<>", ' ', ' '),
    /** After {@code =~}; within parentheses nothing ends it. */
    REGEX(" \t\n;&)<>", '(', ')'),
    /** In an extended glob. */
    ALTERNATIVE("|)", '(', ')'),
    ARITHMETIC(")", '(', ')'),
    /** In <code>${name[...]}</code> or {@code $[...]}. */
    SUBSCRIPT("]}", '[', ']'),
    /** The last operand in <code>${...}</code>. */
    OPERAND("}", ' ', ' '),
    /** The pattern in <code>${name/.../...}</code>. */
    PATTERN("/}", ' ', ' '),
    /** The offset in <code>${name:...:...}</code>. */
    OFFSET(":}", '(', ')'),
    /** In a range whose end is known. */
    TO_LIMIT("", ' ', ' ');

    private final String enders;
    private final char open;
    private final char close;

    /** The characters that are more than text here, as bits: codes 0 to 63, and 64 to 127. */
    private final long low;

    private final long high;

    /** A pair of blanks for the brackets means that nothing nests. */
    Context(String enders, char open, char close) {
      this.enders = enders;
      this.open = open;
      this.close = close;
      String special = enders + "\\'\"`$(" + (open == ' ' ? "" : "" + open + close);
      this.low = bits(special, 0);
      this.high = bits(special, 64);
    }

    private static long bits(String characters, int first) {
      long bits = 0;
      for (int i = 0; i < characters.length(); i++) {
        int bit = characters.charAt(i) - first;
        bits |= bit >= 0 && bit < 64 ? 1L << bit : 0;
      }
      return bits;
    }
  }

  private final Pass pass;
  private final Cursor cursor;

  WordParser(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  /** Reads a word of a command; it has no parts if none starts here. */
  Word word() {
    return read(Context.COMMAND);
  }

  /** Reads the first word of a command, which in {@code valid?()} ends before the parentheses. */
  Word commandName() {
    int end = cursor.index;
    while (isInFunctionName(cursor.at(end))) {
      end++;
    }
    if (end == cursor.index || cursor.at(end) != '(' || cursor.at(end + 1) != ')') {
      return word();
    }
    int outerLimit = cursor.limit;
    cursor.limit = end;
    Word name = word();
    cursor.limit = outerLimit;
    return name;
  }

  Word read(Context context) {
    int from = cursor.index;
    int mark = pass.partStack.mark();
    addParts(context);
    return finish(from, mark);
  }

  /** The word that starts at an index and has the parts since the mark. */
  Word finish(int from, int mark) {
    Items<WordPart> parts = pass.partStack.take(mark);
    if (parts.isEmpty()) {
      return new Word(cursor.input.end(from), cursor.input.end(from), parts);
    }
    int start = cursor.input.start(from);
    return parts.size() == 1 && parts.get(0) instanceof WordPart.Literal only
        ? new Word(start, only.end(), parts, only.text(), true, false)
        : new Word(start, parts.get(parts.size() - 1).end(), parts);
  }

  Word empty() {
    return new Word(cursor.end(), cursor.end(), Items.none());
  }

  /** Adds parts to the stack, up to the end of the word. */
  void addParts(Context context) {
    char[] chars = cursor.chars;
    int limit = cursor.limit;
    long low = context.low;
    long high = context.high;
    int text = cursor.index;
    int depth = 0;
    int i = text;
    while (i < limit) {
      char c = chars[i];
      if (c >= 128 || ((c < 64 ? low : high) >>> c & 1) == 0) {
        i++;
        continue;
      }
      if (context == Context.COMMAND && (c == ' ' || c == '\n' || c == ';')) {
        break;
      }
      int glob = c == '(' ? globOperator(context, text, i) : -1;
      if (glob >= 0 || startsPart(context, c, i)) {
        cursor.index = glob >= 0 ? glob : i;
        cursor.input.addLiteral(text, cursor.index, pass.partStack);
        addPart(chars[cursor.index]);
        i = cursor.index;
        text = i;
      } else if (depth == 0 && context.enders.indexOf(c) >= 0) {
        break;
      } else {
        depth += c == context.open ? 1 : c == context.close ? -1 : 0;
        i++;
      }
    }
    cursor.index = i;
    cursor.input.addLiteral(text, i, pass.partStack);
  }

  private boolean startsPart(Context context, char c, int i) {
    return switch (c) {
      case '\'', '"', '`' -> true;
      case '\\' -> i + 1 < cursor.limit;
      case '$' -> pass.expansions.startsAt(i, false);
      case '<', '>' -> context == Context.COMMAND && cursor.atProcessSubstitution(i);
      default -> false;
    };
  }

  /** The index of the operator if the parenthesis at i is an extended glob's, or else -1. */
  private int globOperator(Context context, int text, int i) {
    boolean globs = context == Context.COMMAND || context == Context.ALTERNATIVE;
    if (!globs || i == text) {
      return -1;
    }
    char before = cursor.chars[i - 1];
    return "?*+@!".indexOf(before) >= 0 ? i - 1 : -1;
  }

  private void addPart(char first) {
    switch (first) {
      case '\\' -> pass.quotes.addEscape();
      case '\'' -> pass.partStack.add(pass.quotes.singleQuoted());
      case '"' -> pass.partStack.add(pass.quotes.doubleQuoted());
      case '`' -> pass.partStack.add(pass.expansions.backquoted(false));
      case '$' -> pass.partStack.add(pass.expansions.dollar(false));
      case '<', '>' -> pass.partStack.add(pass.expansions.processSubstitution());
      default -> pass.partStack.add(extendedGlob(first));
    }
  }

  private WordPart extendedGlob(char operator) {
    int open = cursor.index;
    cursor.index += 2;
    int outerLimit = pass.enclosures.enter(open, false);
    pass.budget.descend();
    int mark = pass.wordStack.mark();
    do {
      pass.wordStack.add(read(Context.ALTERNATIVE));
    } while (cursor.take("|"));
    pass.budget.ascend();
    pass.enclosures.leave(open, operator + "(", ")", outerLimit);
    return new WordPart.ExtendedGlob(
        cursor.input.start(open), cursor.end(), operator, pass.wordStack.take(mark));
  }

  private static boolean isInFunctionName(int c) {
    return c > ' ' && (Cursor.isNameCharacter(c) || "-:.?*+@!".indexOf(c) >= 0);
  }
}
