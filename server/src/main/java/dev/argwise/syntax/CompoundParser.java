package dev.argwise.syntax;

import dev.argwise.syntax.Blocks.Block;
import dev.argwise.syntax.Command.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the commands that start with a reserved word or a parenthesis, and function bodies. */
final class CompoundParser {
  private static final int AFTER_THEN = Token.ELIF.bit | Token.ELSE.bit | Token.FI.bit;

  private final Pass pass;
  private final Cursor cursor;

  CompoundParser(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  /** Reads the command that the token at the cursor opens; none if it is an ordinary word here. */
  @Nullable Command command(Token token) {
    return switch (token) {
      case IF -> choice();
      case CASE -> new CaseParser(pass, cursor).command();
      case FOR -> forLoop();
      case SELECT -> isSelectLoop() ? forLoop() : null;
      case WHILE, UNTIL -> whileLoop(token == Token.UNTIL);
      case OPEN_BRACE -> group();
      case OPEN_PAREN -> parenthesised();
      case OPEN_TEST -> new ConditionParser(pass, cursor).command();
      case FUNCTION -> hasWordAfterToken() || hasKeywords() ? function() : null;
      case COPROC -> coprocess();
      case NAMESPACE -> namespace();
      default -> null;
    };
  }

  /** Whether the shell is sure to reserve {@code function} and {@code select}. */
  private boolean hasKeywords() {
    return pass.dialect == Dialect.BASH || pass.dialect == Dialect.KSH;
  }

  private boolean hasWordAfterToken() {
    return !Cursor.endsWord(cursor.at(cursor.afterBlanks(cursor.tokenEnd())));
  }

  /** The index of what follows the token at the cursor and one name. */
  private int afterTokenAndName() {
    return cursor.afterBlanks(cursor.afterName(cursor.afterBlanks(cursor.tokenEnd())));
  }

  private boolean isSelectLoop() {
    int next = pass.lookahead.nextCode(afterTokenAndName());
    Token token = cursor.tokenAt(cursor.at(next) == ';' ? pass.lookahead.nextCode(next + 1) : next);
    return hasKeywords() || token == Token.IN || token == Token.DO;
  }

  private Command choice() {
    Block block = pass.blocks.open();
    List<Command.Branch> branches = new ArrayList<>(2);
    String keyword = "if";
    do {
      int start = cursor.input.start(cursor.index - keyword.length());
      int end = cursor.end();
      Sequence condition = body(block, keyword, Token.THEN.bit | AFTER_THEN);
      boolean hasThen = pass.blocks.take(block, Token.THEN);
      if (!hasThen) {
        pass.blocks.report(block, start, end, "'" + keyword + "' has no matching 'then'");
      }
      Sequence body = hasThen ? body(block, "then", AFTER_THEN) : pass.lists.empty();
      branches.add(new Command.Branch(condition, body));
      keyword = "elif";
    } while (pass.blocks.take(block, Token.ELIF));
    Sequence otherwise =
        pass.blocks.take(block, Token.ELSE)
            ? body(block, "else", Token.FI.bit)
            : pass.lists.empty();
    int end = pass.blocks.close(block, Token.FI);
    return new Command.If(block.start, end, Items.copyOf(branches), otherwise);
  }

  /** Reads the list after the keyword that was just read, which must hold a command. */
  private Sequence body(Block block, String keyword, int awaited) {
    int start = cursor.input.start(cursor.index - keyword.length());
    int end = cursor.end();
    int errors = pass.problems.count;
    Sequence body = pass.lists.list(block, awaited);
    if (body.commands().isEmpty()
        && (cursor.token().bit & awaited) != 0
        && errors == pass.problems.count
        && pass.dialect != Dialect.KSH) {
      pass.problems.report(start, end, "'" + keyword + "' has no command after it; ':' will do");
    }
    return body;
  }

  private Command whileLoop(boolean until) {
    Block block = pass.blocks.open();
    Sequence condition = body(block, block.opener, Token.DO.bit | Token.DONE.bit);
    Sequence body = loopBody(block);
    return new Command.While(block.start, pass.blocks.leave(block), until, condition, body);
  }

  private Command forLoop() {
    Block block = pass.blocks.open();
    block.awaited = Token.DO.bit;
    pass.lines.skipBlanks();
    int open = cursor.index;
    if (cursor.take("((")) {
      WordPart.Arithmetic header = pass.expansions.arithmetic(open, "((", "))", false);
      Sequence body = forBody(block);
      return new Command.ArithmeticFor(block.start, pass.blocks.leave(block), header, body);
    }
    if (!cursor.atWord()) {
      pass.blocks.report(block, "'" + block.opener + "' has no variable after it");
    }
    Word variable = pass.words.word();
    pass.lines.skipLines();
    Optional<List<Word>> words = Optional.empty();
    if (pass.blocks.take(block, Token.IN)) {
      int mark = pass.wordStack.mark();
      for (pass.lines.skipBlanks(); cursor.atWord(); pass.lines.skipBlanks()) {
        pass.wordStack.add(pass.words.word());
      }
      words = Optional.of(pass.wordStack.take(mark));
    }
    Sequence body = forBody(block);
    return new Command.For(block.start, pass.blocks.leave(block), variable, words, body);
  }

  private Sequence forBody(Block block) {
    if (pass.lines.skipBlanks() == ';' && cursor.token() == Token.NONE) {
      cursor.index++;
    }
    pass.lines.skipLines();
    if (!pass.blocks.take(block, Token.OPEN_BRACE)) {
      return loopBody(block);
    }
    Sequence body = body(block, "{", Token.CLOSE_BRACE.bit);
    pass.blocks.expect(block, Token.CLOSE_BRACE);
    return body;
  }

  private Sequence loopBody(Block block) {
    Sequence body =
        pass.blocks.expect(block, Token.DO)
            ? body(block, "do", Token.DONE.bit)
            : pass.lists.list(block, Token.DONE.bit);
    pass.blocks.expect(block, Token.DONE);
    return body;
  }

  private Command group() {
    Block block = pass.blocks.open();
    Sequence body = body(block, "{", Token.CLOSE_BRACE.bit);
    return new Command.Group(block.start, pass.blocks.close(block, Token.CLOSE_BRACE), body);
  }

  private Command parenthesised() {
    int open = cursor.index;
    int inside = cursor.match(open, "((");
    // These shells have no arithmetic command, so what can be two subshells is.
    boolean prefersSubshells = pass.dialect == Dialect.DASH || pass.dialect == Dialect.ASH;
    if (inside >= 0
        && pass.lookahead.isArithmetic(inside)
        && !(prefersSubshells && pass.lookahead.isAlsoCommands(inside))) {
      cursor.index = inside;
      WordPart.Arithmetic expression = pass.expansions.arithmetic(open, "((", "))", false);
      return new Command.Calculation(expression.start(), expression.end(), expression);
    }
    Block block = pass.blocks.open();
    Sequence body = body(block, "(", Token.CLOSE_PAREN.bit);
    return new Command.Subshell(block.start, pass.blocks.close(block, Token.CLOSE_PAREN), body);
  }

  private Command function() {
    int from = cursor.index;
    cursor.skipToken();
    int keywordEnd = cursor.end();
    pass.lines.skipBlanks();
    int nameFrom = cursor.index;
    if (!cursor.atWord()) {
      pass.problems.report(cursor.input.start(from), keywordEnd, "'function' has no name after it");
    }
    Word name = pass.words.commandName();
    String text = name.literal().orElse(cursor.text(nameFrom, cursor.index));
    cursor.index = Math.max(cursor.index, afterEmptyParentheses(cursor.index));
    return definition(cursor.input.start(from), text, true);
  }

  /** The index after {@code ()} if that is the next thing from an index on, or else -1. */
  int afterEmptyParentheses(int index) {
    int open = cursor.afterBlanks(index);
    return cursor.at(open) == '(' ? cursor.match(cursor.afterBlanks(open + 1), ")") : -1;
  }

  /** Reads the body of a function whose header lies between an offset and the cursor. */
  Command definition(int start, String name, boolean hasKeyword) {
    int headerEnd = cursor.end();
    // Only bash insists on a compound command. Taking another there would hide a half-typed header.
    boolean takesAny = !hasKeyword && pass.dialect != Dialect.BASH;
    Token token = cursor.tokenAt(pass.lookahead.nextCode(cursor.index));
    Command body = null;
    if (token == Token.OPEN_BRACE) {
      pass.lines.skipLines();
      body = pass.lists.command();
    } else if (token.opensCompound() || takesAny) {
      pass.lines.skipLines();
      pass.budget.descend();
      body = pass.lists.command();
      pass.budget.ascend();
    }
    if (body == null) {
      pass.problems.report(start, headerEnd, "This function has no body in braces");
      body = new Sequence(headerEnd, headerEnd, Items.none());
    }
    return new Command.Definition(start, body.end(), name, body);
  }

  private @Nullable Command coprocess() {
    int start = cursor.start();
    int next = cursor.afterBlanks(cursor.tokenEnd());
    if (!cursor.tokenAt(next).opensCompound()) {
      if (!hasWordAfterToken() || cursor.at(next) == '#' || cursor.tokenAt(next).endsList()) {
        if (pass.dialect == Dialect.BASH && " \n;&|)".indexOf(cursor.at(next)) >= 0) {
          pass.problems.reportHere("'coproc' has no command after it");
        }
        return null;
      }
      int afterName = cursor.afterBlanks(afterCoprocessName(next));
      next = cursor.tokenAt(afterName).opensCompound() ? afterName : next;
    } else if (afterEmptyParentheses(next) >= 0) {
      return null;
    }
    cursor.index = next;
    pass.budget.descend();
    Command command = pass.lists.command();
    pass.budget.ascend();
    return command == null ? null : new Command.Background(start, command.end(), command);
  }

  /** The name may have quotes and variables in it. */
  private int afterCoprocessName(int from) {
    int end = from;
    while (!Cursor.endsWord(cursor.at(end))) {
      end++;
    }
    return end;
  }

  /** A ksh name space runs its commands at once, like a group. */
  private @Nullable Command namespace() {
    int brace = pass.lookahead.nextCode(afterTokenAndName());
    if (pass.dialect != Dialect.KSH || cursor.tokenAt(brace) != Token.OPEN_BRACE) {
      return null;
    }
    cursor.index = brace;
    return group();
  }
}
