package dev.argwise.syntax;

import dev.argwise.syntax.WordParser.Context;
import java.util.Optional;

/**
 * Reads parameter expansions. A shell finds fault with what is between the braces only when it
 * expands them, and scripts keep other shells' forms behind tests, so an unknown form is no error:
 * it has the operator {@code @}, which promises nothing about its value.
 */
final class ParameterParser {
  /** Each operator comes before those that it starts with. */
  private static final String[] OPERATORS = {
    ":-", ":=", ":+", ":?", "-", "=", "+", "?", "##", "#", "%%", "%", "//", "/#", "/%", "/", ":",
    "^^", "^", ",,", ",", "@"
  };

  private final Pass pass;
  private final Cursor cursor;

  ParameterParser(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  static boolean isSpecial(int c) {
    return c == '@' || c == '*' || c == '#' || c == '?' || c == '-' || c == '$' || c == '!';
  }

  /** Reads {@code $name}. */
  WordPart bare() {
    int start = cursor.start();
    int from = cursor.joined(cursor.index + 1);
    cursor.index = Cursor.startsName(cursor.at(from)) ? cursor.afterName(from) : from + 1;
    String name = cursor.text(from, cursor.index);
    return new WordPart.Parameter(
        start, cursor.end(), "", name, Optional.empty(), "", Items.none());
  }

  /** Reads an expansion whose opening brace lies before the cursor. */
  WordPart braced(int open, boolean quoted) {
    int outerLimit = pass.enclosures.enter(open, quoted);
    pass.budget.descend();
    String prefix = prefix();
    String name = name();
    Optional<Word> subscript = Optional.empty();
    if (cursor.take("[")) {
      subscript = Optional.of(pass.words.read(Context.SUBSCRIPT));
      cursor.take("]");
    }
    cursor.index = cursor.joined(cursor.index);
    String operator = "";
    Items<Word> operands = Items.none();
    if (cursor.peek() != '}' && cursor.peek() != Cursor.END) {
      operator = operator();
      operands = operands(operator, quoted);
    }
    pass.budget.ascend();
    pass.enclosures.leave(open, "${", "}", outerLimit);
    return new WordPart.Parameter(
        cursor.input.start(open), cursor.end(), prefix, name, subscript, operator, operands);
  }

  /**
   * Tells the prefix in <code>${#x}</code> and <code>${#-}</code> from the name in <code>${#-1}
   * </code>.
   */
  private String prefix() {
    cursor.index = cursor.joined(cursor.index);
    int c = cursor.peek();
    if (c != '#' && c != '!') {
      return "";
    }
    int next = cursor.joined(cursor.index + 1);
    int first = cursor.at(next);
    if (Cursor.isNameCharacter(first)
        || first == '.'
        || (isSpecial(first) && (cursor.after(next) == '}' || (c == '!' && first == '#')))) {
      cursor.index = next;
      return c == '#' ? "#" : "!";
    }
    return "";
  }

  private String name() {
    int from = cursor.index;
    if (isSpecial(cursor.peek())
        && !(cursor.peek() == '$' && "{(".indexOf(cursor.after(from)) >= 0)) {
      cursor.index++;
    } else {
      cursor.index = cursor.afterName(from);
      // The names of ksh have dots, as in ${.sh.file}.
      while (cursor.take(".")) {
        cursor.index = cursor.afterName(cursor.index);
      }
    }
    return cursor.text(from, cursor.index);
  }

  private String operator() {
    for (String operator : OPERATORS) {
      if (cursor.peek() == operator.charAt(0) && cursor.take(operator)) {
        return operator;
      }
    }
    return "@";
  }

  private Items<Word> operands(String operator, boolean quoted) {
    if (operator.charAt(0) == '/') {
      return pair(pattern(operator), "/");
    }
    if (operator.equals(":")) {
      return pair(pass.words.read(Context.OFFSET), ":");
    }
    boolean givesValue = "-=+?".indexOf(operator.charAt(operator.length() - 1)) >= 0;
    return Items.of(
        quoted && givesValue ? pass.quotes.quotedOperand() : pass.words.read(Context.OPERAND));
  }

  /** In <code>${x///}</code> the third slash is the pattern. */
  private Word pattern(String operator) {
    int from = cursor.index;
    int mark = pass.partStack.mark();
    if (operator.equals("//") && cursor.peek() == '/') {
      cursor.input.addLiteral(from, ++cursor.index, pass.partStack);
    }
    pass.words.addParts(Context.PATTERN);
    return pass.words.finish(from, mark);
  }

  private Items<Word> pair(Word first, String separator) {
    return cursor.take(separator)
        ? new Items<>(new Object[] {first, pass.words.read(Context.OPERAND)})
        : Items.of(first);
  }
}
