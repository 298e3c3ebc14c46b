package dev.argwise.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses POSIX sh, dash, BusyBox ash, bash and ksh. Each dialect accepts the syntax of the others;
 * the dialect only decides what two shells read differently.
 *
 * <p>A syntax error becomes a {@link Script.Problem} at its likely cause, and the commands around
 * it are still in the tree. A leading byte-order mark is skipped and CRLF reads as LF. Data after a
 * top-level {@code exit} or {@code exec} is left out.
 */
public final class Parser {
  /** How deep compound commands, substitutions and expansions may be nested, all taken together. */
  public static final int MAX_NESTING = 200;

  /** How many commands, words, parts of words and comments a script may have. */
  public static final int MAX_NODES = 2_000_000;

  private Parser() {}

  /**
   * Parses a whole file.
   *
   * @throws LimitExceeded past {@link #MAX_NESTING} or {@link #MAX_NODES}
   */
  public static Script parse(String text, Dialect dialect) {
    return parse(Input.ofFile(text), dialect);
  }

  /**
   * Parses the code in the arguments of {@code eval}, {@code trap} or {@code sh -c}: the words
   * after quote removal, joined by spaces. Offsets are those of the file that the words are in.
   *
   * @return nothing if there is no word, or one has an expansion
   * @throws LimitExceeded past {@link #MAX_NESTING} or {@link #MAX_NODES}
   */
  public static Optional<Script> parseEmbedded(List<Word> words, Dialect dialect) {
    Input.Builder code = new Input.Builder();
    for (int i = 0; i < words.size(); i++) {
      if (i > 0) {
        int gapStart = words.get(i - 1).end();
        int gapEnd = words.get(i).start();
        code.add(" ", 0, 1, gapStart, gapEnd, false);
      }
      if (!addText(words.get(i).parts(), code)) {
        return Optional.empty();
      }
    }
    return words.isEmpty()
        ? Optional.empty()
        : Optional.of(parse(code.build(words.get(0).start()), dialect));
  }

  private static boolean addText(List<WordPart> parts, Input.Builder code) {
    for (WordPart part : parts) {
      if (part instanceof WordPart.Literal literal) {
        code.add(literal.text(), 0, literal.text().length(), part.start(), part.end(), true);
      } else if (part instanceof WordPart.Quoted quoted) {
        addQuoted(quoted, code);
      } else if (!(part instanceof WordPart.DoubleQuoted quoted && addText(quoted.parts(), code))) {
        return false;
      }
    }
    return true;
  }

  private static void addQuoted(WordPart.Quoted quoted, Input.Builder code) {
    String text = quoted.text();
    int quoting = quoted.end() - quoted.start() - text.length();
    if (!quoted.origins().isEmpty()) {
      code.add(text, quoted.origins());
    } else if (quoting == 2) {
      code.add(text, 0, text.length(), quoted.start() + 1, quoted.end() - 1, true);
    } else {
      code.add(text, 0, text.length(), quoted.start(), quoted.end(), quoting <= 1);
    }
  }

  private static Script parse(Input input, Dialect dialect) {
    Script script = parseIfSound(input, dialect);
    return script != null ? script : new Recovery(input, dialect).parse();
  }

  private static @Nullable Script parseIfSound(Input input, Dialect dialect) {
    Pass pass = new Pass(input, dialect, Set.of(), null);
    try {
      Script script = pass.run();
      return script.problems().isEmpty() ? script : null;
    } catch (LimitExceeded e) {
      if (pass.budget.isTooDeep()) {
        return null;
      }
      throw e;
    }
  }
}
