package dev.argwise.flow.command;

import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import java.util.List;
import java.util.Optional;

/**
 * Where a command stands: in the script itself, or in a string that a shell reads as code.
 *
 * @param host the command that has the string as an argument
 * @param forbidden the characters that an edit must not insert, as the quotes would change them
 * @param editable whether the code is one string, so that an edit falls within its quotes
 * @param seesFunctions whether the script's own shell runs it
 */
public record Embedding(
    Dialect dialect,
    Optional<Site> host,
    int depth,
    String forbidden,
    boolean editable,
    boolean seesFunctions) {
  public static final int DEEPEST = 4;

  public static Embedding none(Dialect dialect) {
    return new Embedding(dialect, Optional.empty(), 0, "", true, true);
  }

  /** The code that these words of a command make, run by another shell if one is given. */
  public Embedding within(Site site, List<Word> words, Optional<Dialect> shell) {
    Source source = site.source();
    boolean onePart = true;
    boolean single = words.size() == 1;
    boolean bare = true;
    for (Word word : words) {
      onePart &= word.parts().size() == 1;
      single &= source.text().startsWith("'", word.start());
      bare &= word.parts().get(0) instanceof WordPart.Literal;
    }
    boolean quotedWhole =
        words.size() == 1 && (single || source.text().startsWith("\"", words.get(0).start()));
    return new Embedding(
        shell.orElse(dialect),
        Optional.of(site),
        depth + 1,
        forbidden + (single ? "'" : "'\"\\$`"),
        editable && onePart && (quotedWhole || (bare && shell.isEmpty() && words.size() > 1)),
        seesFunctions && shell.isEmpty());
  }

  public boolean permits(List<Edit> edits) {
    for (Edit edit : edits) {
      for (int i = 0; i < forbidden.length(); i++) {
        if (edit.text().indexOf(forbidden.charAt(i)) >= 0) {
          return false;
        }
      }
    }
    return editable;
  }
}
