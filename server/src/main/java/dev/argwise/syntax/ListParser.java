package dev.argwise.syntax;

import dev.argwise.syntax.Blocks.Block;
import dev.argwise.syntax.Command.Connector;
import dev.argwise.syntax.Command.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads sequences, {@code &&} and {@code ||} chains and pipelines, each in a loop. */
final class ListParser {
  private final Pass pass;
  private final Cursor cursor;

  /** Whether the last thing read was the end of a {@code case} arm that has no {@code case}. */
  private boolean afterStrayArm;

  ListParser(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  /** Reads a whole script, up to any payload. */
  Sequence script() {
    int mark = pass.commandStack.mark();
    if (readUntilExit()) {
      new Payload(pass, cursor).readCodeAfterExit();
    }
    pass.hereDocuments.finish();
    return sequence(mark);
  }

  /** Reads top-level commands, and returns true at the end of a line that never lets more run. */
  boolean readUntilExit() {
    boolean exited = false;
    while (!(exited && pass.lines.skipBlanks() == '\n')) {
      if (pass.lines.skipLines() == Cursor.END) {
        return false;
      }
      if (pass.problems.count > 0 && startsUnindentedCommand()) {
        if (!afterStrayArm) {
          pass.problems.regainFooting();
        }
        afterStrayArm = false;
      }
      Command command = item();
      exited |= command != null && Exits.always(command);
    }
    return true;
  }

  private boolean startsUnindentedCommand() {
    return pass.lines.indent == 0
        && pass.lines.first == cursor.start()
        && !cursor.token().endsList();
  }

  /** Reads the commands of a block, up to one of the given tokens or one for an outer block. */
  Sequence list(Block block, int awaited) {
    block.awaited = awaited;
    return list();
  }

  /** Reads commands up to the limit or a token for an open block. */
  Sequence list() {
    int mark = pass.commandStack.mark();
    while (true) {
      int c = pass.lines.skipLines();
      if (c == Cursor.END || c == '\n' || atBraceOfSubstitution()) {
        break;
      }
      Token token = cursor.token();
      if (token.endsList() && pass.blocks.awaits(token)) {
        break;
      }
      item();
    }
    return sequence(mark);
  }

  /** The brace that ends <code>${ commands;}</code> may have more of a word after it. */
  private boolean atBraceOfSubstitution() {
    Block block = pass.blocks.current;
    return cursor.peek() == '}' && block != null && block.opener.equals("${");
  }

  private Sequence sequence(int mark) {
    Items<Command> commands = pass.commandStack.take(mark);
    return commands.isEmpty()
        ? empty()
        : new Sequence(commands.get(0).start(), last(commands).end(), commands);
  }

  Sequence empty() {
    return new Sequence(cursor.end(), cursor.end(), Items.none());
  }

  /** Adds a command with its separator to the stack, or skips a token that starts none. */
  private @Nullable Command item() {
    Command command = chain();
    if (command == null) {
      skipStray();
      return null;
    }
    int c = pass.lines.skipBlanks();
    if (c == ';' && cursor.token() != Token.END_ARM) {
      cursor.index++;
    } else if (cursor.take("&") || cursor.take("|&")) {
      command = new Command.Background(command.start(), cursor.end(), command);
    } else if (c == '(') {
      pass.problems.reportHere("Unexpected '('; quote it if it is text");
    } else if (c == ')' && isInArm() && command.start() == pass.lines.first) {
      cursor.index++;
      pass.problems.report(command.start(), cursor.end(), "';;' is missing before this pattern");
      return null;
    } else if (c != '\n' && c != Cursor.END && c != '}' && !cursor.token().endsList()) {
      pass.problems.reportHere("';' or a new line is missing before this");
    }
    pass.commandStack.add(command);
    return command;
  }

  private boolean isInArm() {
    Block block = pass.blocks.current;
    return block != null && block.opener.equals("case");
  }

  private void skipStray() {
    int from = cursor.index;
    Token token = cursor.token();
    // ksh passes over an empty command, as in "do;".
    if (token == Token.NONE && pass.dialect == Dialect.KSH && cursor.take(";")) {
      return;
    } else if (token != Token.NONE) {
      cursor.skipToken();
    } else if (!cursor.take("&&") && !cursor.take("||")) {
      cursor.index++;
    }
    afterStrayArm = token == Token.END_ARM;
    String reason =
        switch (token) {
          case THEN, ELIF, ELSE, FI -> "no 'if' is waiting for it";
          case DO, DONE -> "no loop is waiting for it";
          case ESAC, END_ARM -> "no 'case' is open";
          case IN -> "no 'for' or 'case' is waiting for it";
          case CLOSE_BRACE -> "no '{' is open";
          case CLOSE_PAREN -> "no '(' is open";
          case CLOSE_TEST -> "no '[[' is open";
          default -> "no command comes before it";
        };
    pass.problems.reportFrom(
        from, "Unexpected '" + cursor.text(from, cursor.index) + "': " + reason);
    if (token != Token.NONE && pass.lines.skipBlanks() == ';' && cursor.token() == Token.NONE) {
      cursor.index++;
    }
  }

  private @Nullable Command chain() {
    Command first = pipeline();
    if (first == null || connector() == null) {
      return first;
    }
    int mark = pass.commandStack.mark();
    pass.commandStack.add(first);
    List<Connector> connectors = new ArrayList<>(2);
    for (Connector connector = connector(); connector != null; connector = connector()) {
      int from = cursor.index;
      String operator = connector == Connector.AND ? "&&" : "||";
      cursor.take(operator);
      int end = cursor.end();
      pass.lines.skipLines();
      Command next = pipeline();
      if (next == null) {
        reportNoCommand(from, end, operator);
      } else {
        connectors.add(connector);
        pass.commandStack.add(next);
      }
    }
    Items<Command> commands = pass.commandStack.take(mark);
    return connectors.isEmpty()
        ? first
        : new Command.AndOr(
            first.start(), last(commands).end(), commands, Items.copyOf(connectors));
  }

  private @Nullable Connector connector() {
    int c = pass.lines.skipBlanks();
    if ((c != '&' && c != '|') || cursor.after(cursor.index) != c) {
      return null;
    }
    return c == '&' ? Connector.AND : Connector.OR;
  }

  private @Nullable Command pipeline() {
    int start = cursor.start();
    int bangEnd = -1;
    boolean negated = false;
    for (skipTime(); cursor.token() == Token.BANG; skipTime()) {
      cursor.skipToken();
      bangEnd = cursor.end();
      negated = !negated;
      pass.lines.skipBlanks();
    }
    Command first = command();
    if (first == null) {
      return bangEnd < 0 ? null : new Command.Pipeline(start, bangEnd, negated, Items.none());
    }
    if (!negated && !atPipe()) {
      return first;
    }
    int mark = pass.commandStack.mark();
    pass.commandStack.add(first);
    while (atPipe()) {
      int from = cursor.index++;
      String operator = cursor.take("&") ? "|&" : "|";
      int end = cursor.end();
      pass.lines.skipLines();
      skipTime();
      skipLateBang();
      Command next = command();
      if (next == null) {
        reportNoCommand(from, end, operator);
      } else {
        pass.commandStack.add(next);
      }
    }
    Items<Command> commands = pass.commandStack.take(mark);
    return commands.size() == 1 && !negated
        ? first
        : new Command.Pipeline(start, last(commands).end(), negated, commands);
  }

  /** Only ksh lets {@code !} stand before a later command of a pipeline. */
  private void skipLateBang() {
    while (cursor.token() == Token.BANG) {
      if (pass.dialect != Dialect.KSH) {
        pass.problems.reportHere("'!' can only stand at the start of a pipeline");
      }
      cursor.skipToken();
      pass.lines.skipBlanks();
    }
  }

  /** In ksh, {@code |&} starts a coprocess instead. */
  private boolean atPipe() {
    if (pass.lines.skipBlanks() != '|') {
      return false;
    }
    int next = cursor.after(cursor.index);
    return next != '|' && !(next == '&' && pass.dialect == Dialect.KSH);
  }

  /** Skips {@code time} and its options, unless they start a simple command. */
  private void skipTime() {
    if (cursor.token() != Token.TIME) {
      return;
    }
    int next = cursor.index;
    while (cursor.tokenAt(next) == Token.TIME) {
      next = cursor.afterBlanks(cursor.match(next, "time"));
      next = afterWord(afterWord(next, "-p"), "--");
    }
    Token token = cursor.tokenAt(next);
    if ((token.opensCompound() || token == Token.BANG || token == Token.FUNCTION)
        && pass.compounds.afterEmptyParentheses(next) < 0) {
      cursor.index = next;
    }
  }

  private int afterWord(int index, String word) {
    int end = cursor.match(index, word);
    return end >= 0 && Cursor.endsWord(cursor.at(end)) ? cursor.afterBlanks(end) : index;
  }

  /** Reads one simple or compound command, if one starts here. */
  @Nullable Command command() {
    Token token = cursor.token();
    if (token.endsList() || atBraceOfSubstitution()) {
      return null;
    }
    Command compound = token == Token.NONE ? null : pass.compounds.command(token);
    return compound == null ? pass.simpleCommands.command() : pass.redirects.attachTo(compound);
  }

  private void reportNoCommand(int from, int end, String operator) {
    pass.problems.report(
        cursor.input.start(from), end, "'" + operator + "' has no command after it");
  }

  private static Command last(Items<Command> commands) {
    return commands.get(commands.size() - 1);
  }
}
