package dev.argwise.syntax;

import dev.argwise.syntax.Blocks.Block;
import java.util.ArrayList;
import java.util.List;

/** Reads one {@code case} command. */
final class CaseParser {
  private final Pass pass;
  private final Cursor cursor;
  private final Block block;
  private Token closer = Token.ESAC;

  /** Opens the command at the cursor. */
  CaseParser(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
    this.block = pass.blocks.open();
  }

  Command command() {
    pass.lines.skipBlanks();
    if (!cursor.atWord()) {
      pass.blocks.report(block, "'case' has no word after it");
    }
    Word subject = pass.words.word();
    pass.lines.skipLines();
    if (pass.blocks.take(block, Token.OPEN_BRACE)) {
      closer = Token.CLOSE_BRACE;
    } else {
      pass.blocks.expect(block, Token.IN);
    }
    block.awaited = Token.END_ARM.bit | closer.bit;
    List<Command.Arm> arms = new ArrayList<>();
    while (atArm()) {
      pass.budget.countNode();
      arms.add(arm());
    }
    return new Command.Case(
        block.start, pass.blocks.close(block, closer), subject, Items.copyOf(arms));
  }

  private boolean atArm() {
    int c = pass.lines.skipLines();
    if (c == Cursor.END || c == '\n') {
      return false;
    }
    Token token = cursor.token();
    if (!token.endsList() || token == Token.END_ARM) {
      return true;
    }
    // Only the closer is reserved here: done) is a pattern.
    int next = cursor.at(cursor.afterBlanks(cursor.tokenEnd()));
    boolean isPattern = token != closer && cursor.atWord() && (next == ')' || next == '|');
    return isPattern || !pass.blocks.awaits(token);
  }

  private Command.Arm arm() {
    int start = cursor.start();
    Items<Word> patterns = patterns();
    int end = Math.max(start, cursor.end());
    Command.Sequence body = pass.lists.list(block, Token.END_ARM.bit | closer.bit);
    if (body.commands().isEmpty()) {
      body = new Command.Sequence(end, end, Items.none());
    }
    if (!pass.blocks.take(block, Token.END_ARM)) {
      return new Command.Arm(start, body.end(), patterns, body, false);
    }
    boolean fallsThrough = cursor.chars[cursor.index - 1] != ';';
    return new Command.Arm(start, cursor.end(), patterns, body, fallsThrough);
  }

  /** Reads up to the parenthesis. What has none is left to be read as a command, if it can be. */
  private Items<Word> patterns() {
    int from = cursor.index;
    int mark = pass.wordStack.mark();
    int substitutions = pass.expansions.substitutions;
    boolean mayBeCommand = !cursor.token().endsList();
    int errors = pass.problems.count;
    cursor.take("(");
    boolean complete;
    do {
      pass.lines.skipBlanks();
      complete = cursor.atWord();
      if (complete) {
        pass.wordStack.add(pass.words.word());
      }
    } while (complete && takeAfterBlanks("|"));
    Items<Word> patterns = pass.wordStack.take(mark);
    if (complete && takeAfterBlanks(")")) {
      return patterns;
    }
    reportPattern(patterns);
    if (!complete && cursor.take(")")) {
      return patterns;
    }
    // Reading nested commands twice at each level would take exponential time.
    if (complete
        && mayBeCommand
        && substitutions == pass.expansions.substitutions
        && errors + 1 >= pass.problems.count) {
      cursor.index = from;
      return Items.none();
    }
    return patterns;
  }

  private boolean takeAfterBlanks(String operator) {
    cursor.index = cursor.afterBlanks(cursor.index);
    return cursor.take(operator);
  }

  private void reportPattern(Items<Word> patterns) {
    if (pass.problems.suspects != null && !pass.problems.isRepaired(block.start)) {
      pass.problems.suspects.noteUnclosed(block.start, false);
    }
    if (patterns.isEmpty() || cursor.peek() == ')') {
      pass.problems.reportHere("A pattern is missing here");
    } else {
      Word last = patterns.get(patterns.size() - 1);
      pass.problems.report(last.start(), last.end(), "This pattern has no ')' after it");
    }
  }
}
