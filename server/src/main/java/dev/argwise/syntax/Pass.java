package dev.argwise.syntax;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One reading of a text from start to end: the parsers of its parts, and the state they share. */
final class Pass {
  final Dialect dialect;
  final Cursor cursor;
  final Budget budget;
  final Lookahead lookahead;
  final NodeStack<WordPart> partStack;
  final NodeStack<Word> wordStack;
  final NodeStack<Command> commandStack;
  final Lines lines;
  final Problems problems;
  final Enclosures enclosures;
  final Blocks blocks;
  final HereDocuments hereDocuments;
  final WordParser words;
  final QuoteParser quotes;
  final ExpansionParser expansions;
  final ParameterParser parameters;
  final RedirectParser redirects;
  final SimpleCommandParser simpleCommands;
  final CompoundParser compounds;
  final ListParser lists;

  /**
   * @param repairs the offsets of openers to take as unclosed, and of closers to take as stray
   * @param suspects where to note what else might be repaired; only recovery wants that
   */
  Pass(Input input, Dialect dialect, Set<Integer> repairs, @Nullable Suspects suspects) {
    this.dialect = dialect;
    cursor = new Cursor(input);
    budget = new Budget(input.chars.length);
    lookahead = new Lookahead(cursor, budget);
    partStack = new NodeStack<>(budget);
    wordStack = new NodeStack<>(budget);
    commandStack = new NodeStack<>(budget);
    lines = new Lines(this, cursor);
    problems = new Problems(cursor, lines, budget, repairs, suspects);
    enclosures = new Enclosures(this, cursor, problems);
    blocks = new Blocks(this, cursor);
    hereDocuments = new HereDocuments(this, cursor);
    words = new WordParser(this, cursor);
    quotes = new QuoteParser(this, cursor);
    expansions = new ExpansionParser(this, cursor);
    parameters = new ParameterParser(this, cursor);
    redirects = new RedirectParser(this, cursor);
    simpleCommands = new SimpleCommandParser(this, cursor);
    compounds = new CompoundParser(this, cursor);
    lists = new ListParser(this, cursor);
  }

  Script run() {
    if (cursor.peek() == '\uFEFF') {
      cursor.index++;
    }
    lines.startLine();
    Command.Sequence body = lists.script();
    return new Script(
        body,
        Items.copyOf(lines.comments),
        problems.inOrder(),
        Items.copyOf(simpleCommands.all),
        Items.copyOf(simpleCommands.dotCommands));
  }
}
