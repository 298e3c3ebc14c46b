package dev.argwise.syntax;

import dev.argwise.syntax.Blocks.Block;
import dev.argwise.syntax.Command.Sequence;
import dev.argwise.syntax.WordPart.Origin;
import java.util.List;

/** Reads what starts with a dollar sign or a backquote, and process substitutions. */
final class ExpansionParser {
  /** How many substitutions of commands have been read. */
  int substitutions;

  private final Pass pass;
  private final Cursor cursor;

  ExpansionParser(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  /** Whether the dollar sign at an index is more than text. */
  boolean startsAt(int dollar, boolean quoted) {
    int next = cursor.joined(dollar + 1);
    int c = cursor.at(next);
    return switch (c) {
      case '{', '(' -> true;
      case '\'', '"' -> !quoted;
      // To other shells this is text, so there it takes more to pass for bash's old arithmetic.
      case '[' ->
          pass.dialect == Dialect.BASH || (!quoted && pass.lookahead.closingBracket(next) >= 0);
      default -> Cursor.isNameCharacter(c) || ParameterParser.isSpecial(c);
    };
  }

  WordPart dollar(boolean quoted) {
    int open = cursor.index;
    int next = cursor.joined(open + 1);
    return switch (cursor.at(next)) {
      case '\'' -> new DollarQuoteParser(pass, cursor).read();
      case '"' -> pass.quotes.doubleQuoted();
      case '(' -> parenthesised(open, next, quoted);
      case '{' -> braced(open, next, quoted);
      case '[' -> {
        cursor.index = next + 1;
        yield arithmetic(open, "$[", "]", quoted);
      }
      default -> pass.parameters.bare();
    };
  }

  private WordPart parenthesised(int open, int parenthesis, boolean quoted) {
    int inside = cursor.match(parenthesis, "((");
    if (inside >= 0
        && (pass.problems.isRepaired(cursor.start()) || pass.lookahead.isArithmetic(inside))) {
      cursor.index = inside;
      return arithmetic(open, "$((", "))", quoted);
    }
    cursor.index = parenthesis + 1;
    return substitution(open, "$(", quoted);
  }

  private WordPart braced(int open, int brace, boolean quoted) {
    cursor.index = brace + 1;
    if (" \t\n|".indexOf(cursor.after(brace)) < 0) {
      return pass.parameters.braced(open, quoted);
    }
    cursor.take("|");
    return substitution(open, "${", quoted);
  }

  /** Reads an expression whose opener lies between an index and the cursor. */
  WordPart.Arithmetic arithmetic(int open, String opener, String closer, boolean quoted) {
    int outerLimit = pass.enclosures.enter(open, quoted);
    pass.budget.descend();
    int mark = pass.partStack.mark();
    pass.words.addParts(
        closer.equals("]") ? WordParser.Context.SUBSCRIPT : WordParser.Context.ARITHMETIC);
    pass.budget.ascend();
    pass.enclosures.leave(open, opener, closer, outerLimit);
    return new WordPart.Arithmetic(
        cursor.input.start(open), cursor.end(), pass.partStack.take(mark));
  }

  WordPart processSubstitution() {
    int open = cursor.index;
    String opener = cursor.peek() == '<' ? "<(" : ">(";
    cursor.take(opener);
    Sequence body = commands(open, opener, false);
    return new WordPart.ProcessSubstitution(cursor.input.start(open), cursor.end(), body);
  }

  private WordPart substitution(int open, String opener, boolean quoted) {
    Sequence body = commands(open, opener, quoted);
    return new WordPart.Substitution(cursor.input.start(open), cursor.end(), body, false);
  }

  private Sequence commands(int open, String opener, boolean quoted) {
    substitutions++;
    Block block = pass.blocks.open(opener, open);
    int outerLimit = cursor.limit;
    if (quoted && pass.problems.isRepaired(block.start)) {
      int quote = pass.enclosures.closingQuote();
      cursor.limit = quote >= 0 ? quote : cursor.lineEnd(cursor.index);
    }
    HereDocuments documents = pass.hereDocuments;
    int outerFloor = documents.raiseFloor();
    boolean outerSubstitution = documents.inSubstitution;
    documents.inSubstitution = true;
    Token closer = opener.equals("${") ? Token.CLOSE_BRACE : Token.CLOSE_PAREN;
    Sequence body = pass.lists.list(block, closer.bit);
    if (closer == Token.CLOSE_PAREN || !cursor.take("}")) {
      pass.blocks.expect(block, closer);
    }
    pass.blocks.leave(block);
    if (quoted && pass.problems.suspects != null) {
      pass.problems.suspects.noteEnclosure(cursor, open, opener);
    }
    documents.inSubstitution = outerSubstitution;
    documents.floor = outerFloor;
    cursor.limit = outerLimit;
    return body;
  }

  /** Reads backquotes; what is left of their text after one level of escapes is a script. */
  WordPart backquoted(boolean inDoubleQuotes) {
    substitutions++;
    int open = cursor.index++;
    int outerLimit = pass.enclosures.enter(open, inDoubleQuotes);
    Input input = cursor.input;
    Input.Builder unescaped = null;
    int plain = cursor.index;
    int i = plain;
    for (; i < cursor.limit && cursor.chars[i] != '`'; i++) {
      int next = cursor.chars[i] == '\\' ? cursor.at(i + 1) : Cursor.END;
      if (next == '$' || next == '`' || next == '\\' || (next == '"' && inDoubleQuotes)) {
        unescaped = unescaped == null ? new Input.Builder() : unescaped;
        unescaped.add(input.text.substring(plain, i), input.origins(plain, i));
        List<Origin> escaped = input.origins(i + 1, i + 2);
        unescaped.add(
            input.text, i + 1, i + 2, input.start(i), input.end(i + 2), escaped.get(0).verbatim());
        plain = ++i + 1;
      }
    }
    int innerLimit = cursor.limit;
    if (unescaped == null) {
      cursor.limit = i;
    } else {
      unescaped.add(input.text.substring(plain, i), input.origins(plain, i));
      Input inner = unescaped.build(input.start(i));
      cursor.moveTo(inner, 0, inner.chars.length);
    }
    Sequence body = separateScript();
    cursor.moveTo(input, i, innerLimit);
    pass.enclosures.leave(open, "`", "`", outerLimit);
    return new WordPart.Substitution(input.start(open), cursor.end(), body, true);
  }

  /** Reads commands up to the limit, apart from the blocks and here-documents around them. */
  private Sequence separateScript() {
    HereDocuments documents = pass.hereDocuments;
    Block outerBlock = pass.blocks.current;
    int outerFloor = documents.raiseFloor();
    boolean outerSubstitution = documents.inSubstitution;
    pass.blocks.current = null;
    documents.inSubstitution = false;
    pass.budget.descend();
    Sequence body = pass.lists.list();
    documents.finish();
    pass.budget.ascend();
    documents.inSubstitution = outerSubstitution;
    documents.floor = outerFloor;
    pass.blocks.current = outerBlock;
    return body;
  }
}
