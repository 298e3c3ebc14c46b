package dev.argwise.host;

import dev.argwise.catalog.Catalog;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Node;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.Word;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A file of bats tests, which is bash once each test is a function. */
final class Bats implements Host {
  @Override
  public List<Piece> pieces(Source file, Catalog catalog) {
    String text = file.text();
    MappedText.Rewriter functions =
        new MappedText.Rewriter(MappedText.of(text, 0, text.length(), Quoting.NONE));
    for (int at = text.indexOf("@test"); at >= 0; at = text.indexOf("@test", at + 1)) {
      int brace =
          text.substring(text.lastIndexOf('\n', at) + 1, at).isBlank()
              ? openingBrace(text, at)
              : -1;
      if (brace > 0) {
        // bats puts a command of its own first, so a test may be empty.
        functions.replace(
            at, brace + 1, "bats_test_" + at + "() { :; ", MappedText.Kind.SUBSTITUTE);
        at = brace;
      }
    }
    Draft draft = new Draft(functions.finish());
    List<Command.Simple> helpers = new ArrayList<>();
    new Visitor() {
      @Override
      public void command(Command command) {
        if (command instanceof Command.Simple simple && simple.words().size() > 1) {
          helpers.add(simple);
        }
        super.command(command);
      }
    }.command(Parser.parse(draft.text(), Dialect.BASH).body());
    helpers.sort(Node.IN_TEXT_ORDER);
    int done = 0;
    for (Command.Simple helper : helpers) {
      done = helper.words().get(0).start() < done ? done : unwrap(helper.words(), draft, done);
    }
    return List.of(draft.finish(Dialect.BASH, Optional.empty(), -1));
  }

  /**
   * bats takes the last brace after a blank, but a quoted name may hold one and a body may follow.
   */
  private static int openingBrace(String text, int test) {
    char quote = 0;
    int last = -1;
    for (int at = test; at < text.length() && text.charAt(at) != '\n'; at++) {
      char c = text.charAt(at);
      if (c == '{' && text.charAt(at - 1) <= ' ') {
        if (quote == 0) {
          return at;
        }
        last = at;
      } else if (c == '\\' && quote != '\'') {
        at++;
      } else if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
        quote = quote == 0 ? c : 0;
      }
    }
    return last;
  }

  /** Leaves of run the command that it runs, and makes load the dot command that it is. */
  private static int unwrap(List<Word> words, Draft draft, int done) {
    Word name = words.get(0);
    if (name.isLiteral() && name.prefix().equals("run")) {
      int command = 1;
      while (command < words.size() - 1
          && (words.get(command).prefix().startsWith("-")
              || words.get(command).prefix().equals("!"))) {
        command++;
      }
      draft.drop(name.start(), words.get(command).start());
      return words.get(command).start();
    } else if (name.isLiteral() && name.prefix().equals("load") && words.get(1).isLiteral()) {
      String file = words.get(1).prefix().replace("'", "");
      draft.unescape(
          name.start(),
          words.get(1).end(),
          ". './" + file + (FileType.isScript(file) ? "'" : ".bash'"));
      return words.get(1).end();
    }
    return done;
  }
}
