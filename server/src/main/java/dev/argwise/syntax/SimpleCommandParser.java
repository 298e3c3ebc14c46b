package dev.argwise.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads simple commands with their assignments and arrays, and {@code name()} headers. */
final class SimpleCommandParser {
  private final Pass pass;
  private final Cursor cursor;
  private final NodeStack<Assignment> assignmentStack;

  /** All simple commands, and those of them that source a file. */
  final List<Command.Simple> all = new ArrayList<>();

  final List<Command.Simple> dotCommands = new ArrayList<>(0);

  SimpleCommandParser(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
    this.assignmentStack = new NodeStack<>(pass.budget);
  }

  /** Reads the command at the cursor, if there is one. */
  @Nullable Command command() {
    int from = cursor.index;
    int end = -1;
    int assignmentMark = assignmentStack.mark();
    int wordMark = pass.wordStack.mark();
    Redirects redirects = null;
    Word name = null;
    for (; ; pass.lines.skipBlanks()) {
      if (pass.redirects.atRedirect()) {
        redirects = pass.redirects.addTo(redirects);
        end = redirects.end();
      } else if (!cursor.atWord()) {
        break;
      } else if (name != null) {
        end = addWord(argument(name));
      } else {
        Assignment assignment = assignment();
        if (assignment != null) {
          assignmentStack.add(assignment);
          end = assignment.end();
          continue;
        }
        name = pass.words.commandName();
        int headerEnd = end < 0 ? pass.compounds.afterEmptyParentheses(cursor.index) : -1;
        if (headerEnd >= 0) {
          String text = name.literal().orElse(cursor.text(from, cursor.index));
          cursor.index = headerEnd;
          return pass.compounds.definition(name.start(), text, false);
        }

        end = addWord(name);
      }
    }
    if (end < 0) {
      return null;
    }
    Command.Simple command =
        new Command.Simple(
            cursor.input.start(from),
            end,
            assignmentStack.take(assignmentMark),
            pass.wordStack.take(wordMark),
            redirects == null ? Items.none() : redirects.finish());
    all.add(command);
    if (name != null
        && command.words().size() > 1
        && (name.prefix().equals(".") || name.prefix().equals("source"))) {
      dotCommands.add(command);
    }
    return command;
  }

  /** Forgets the commands from an offset on, which turned out not to be code. */
  void abandon(int offset) {
    for (List<Command.Simple> commands : List.of(all, dotCommands)) {
      while (!commands.isEmpty() && commands.get(commands.size() - 1).start() >= offset) {
        commands.remove(commands.size() - 1);
      }
    }
  }

  private int addWord(Word word) {
    pass.wordStack.add(word);
    return word.end();
  }

  private Word argument(Word name) {
    int from = cursor.index;
    int mark = pass.partStack.mark();
    pass.words.addParts(WordParser.Context.COMMAND);
    if (cursor.peek() == '(' && followsEqualsSign(from) && takesArrays(name)) {
      addArray();
    }
    return pass.words.finish(from, mark);
  }

  /** Line continuations may stand between the two. */
  private boolean followsEqualsSign(int wordStart) {
    int end = cursor.index;
    while (end - 2 > wordStart && cursor.chars[end - 1] == '\n' && cursor.chars[end - 2] == '\\') {
      end -= 2;
    }
    return cursor.chars[end - 1] == '=';
  }

  private boolean takesArrays(Word name) {
    return switch (name.prefix()) {
      case "local", "declare", "export", "readonly", "typeset" -> true;
      case "alias", "eval", "let", "command", "builtin", "time" -> true;
      // Any command may be a type that the script declared.
      default -> pass.dialect == Dialect.KSH;
    };
  }

  private @Nullable Assignment assignment() {
    int from = cursor.index;
    boolean allowsDots = pass.dialect == Dialect.KSH;
    if (!Cursor.startsName(cursor.peek()) && !(allowsDots && cursor.peek() == '.')) {
      return null;
    }
    int nameEnd = cursor.afterName(from);
    while (allowsDots && cursor.at(nameEnd) == '.') {
      nameEnd = cursor.afterName(nameEnd + 1);
    }
    int bracket = cursor.joined(nameEnd);
    int close = cursor.at(bracket) == '[' ? pass.lookahead.closingBracket(bracket) : -1;
    if (close < 0
        && cursor.at(bracket) == '['
        && pass.dialect == Dialect.BASH
        && pass.lookahead.isNeverClosed(bracket)) {
      pass.problems.report(
          cursor.input.start(bracket), cursor.input.end(bracket + 1), "'[' has no matching ']'");
    }
    int operator = cursor.joined(close < 0 ? nameEnd : close + 1);
    int valueFrom = pass.lookahead.afterAssignmentOperator(operator);
    if (valueFrom < 0) {
      return null;
    }
    Optional<Word> subscript = Optional.empty();
    if (close >= 0) {
      int mark = pass.partStack.mark();
      cursor.index = bracket + 1;
      addSubscript(close);
      subscript = Optional.of(pass.words.finish(bracket + 1, mark));
    }
    cursor.index = valueFrom;
    int operatorEnd = cursor.end();
    int mark = pass.partStack.mark();
    if (cursor.at(cursor.joined(valueFrom)) == '(') {
      cursor.index = cursor.joined(valueFrom);
      addArray();
    } else {
      pass.words.addParts(WordParser.Context.COMMAND);
    }
    Word value = pass.words.finish(valueFrom, mark);
    return new Assignment(
        cursor.input.start(from),
        Math.max(operatorEnd, value.end()),
        cursor.text(from, nameEnd),
        subscript,
        cursor.at(operator) == '+',
        value);
  }

  /** Adds the parts up to an index, among which blanks and operators are text. */
  private void addSubscript(int to) {
    int outerLimit = cursor.limit;
    cursor.limit = to;
    pass.words.addParts(WordParser.Context.TO_LIMIT);
    cursor.limit = outerLimit;
  }

  /** Adds the parenthesised list at the cursor, and whatever is joined to its end. */
  private void addArray() {
    int open = cursor.index++;
    Blocks.Block block = pass.blocks.open("(", open);
    int mark = pass.wordStack.mark();
    boolean compound = pass.dialect == Dialect.KSH;
    for (int c = pass.lines.skipLines(); ; c = pass.lines.skipLines()) {
      if (cursor.atWord() || (compound && c == '(')) {
        pass.wordStack.add(element(compound));
      } else if (compound && c == ';') {
        cursor.index++;
      } else {
        break;
      }
    }
    int end = pass.blocks.close(block, Token.CLOSE_PAREN);
    pass.partStack.add(new WordPart.Elements(block.start, end, pass.wordStack.take(mark)));
    pass.words.addParts(WordParser.Context.COMMAND);
  }

  private Word element(boolean mayNest) {
    int from = cursor.index;
    int mark = pass.partStack.mark();
    int close = cursor.peek() == '[' ? pass.lookahead.closingBracket(from) : -1;
    int valueFrom = close < 0 ? -1 : pass.lookahead.afterAssignmentOperator(close + 1);
    if (valueFrom >= 0) {
      addSubscript(valueFrom);
    }
    pass.words.addParts(WordParser.Context.COMMAND);
    if (mayNest && cursor.peek() == '(') {
      addArray();
    }
    return pass.words.finish(from, mark);
  }
}
