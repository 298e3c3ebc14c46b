package dev.argwise.lint;

import dev.argwise.flow.Facts;
import dev.argwise.flow.Libraries;
import dev.argwise.flow.source.SourcedFiles;
import dev.argwise.host.FileType;
import dev.argwise.host.HostKind;
import dev.argwise.host.Piece;
import dev.argwise.host.Presets;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.LimitExceeded;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A file as the shell code that it is, or holds.
 *
 * @param kind nothing for a plain script
 */
record Parts(List<Part> all, Optional<HostKind> kind, Directives directives) {
  private static final int MOST_PIECES = 20_000;

  /** The file is not for argwise to read. */
  static final class Skip extends Exception {
    private static final long serialVersionUID = 1;

    Skip(String reason) {
      super(reason, null, false, false);
    }
  }

  /** Whether the file is one script, whose first line may be a #! line. */
  boolean isScript() {
    return kind.isEmpty() || kind.get().isScript();
  }

  static Parts of(Source file, Settings settings, Libraries libraries, SourcedFiles files)
      throws Skip {
    String path =
        file.file().isPresent() ? file.file().get().toString().replace('\\', '/') : file.name();
    Optional<HostKind> kind = FileType.hostOf(path, file.text());
    kind =
        kind.isPresent() || Shebang.of(file.text()).isPresent() ? kind : settings.request().kind();
    if (kind.isPresent()) {
      return ofHost(file, kind.get(), settings, libraries, files);
    }
    Dialect dialect = Interpreter.dialectOf(file, path, settings.request().shell());
    Script script = Parser.parse(file.text(), dialect);
    if (!script.problems().isEmpty() && Interpreter.mayBeZsh(file, script)) {
      throw Interpreter.skip("a zsh script");
    } else if (!script.problems().isEmpty() && hasPlaceholder(file, script)) {
      return ofHost(file, HostKind.TEMPLATE, settings, libraries, files);
    }
    Facts facts = Facts.of(file, script, dialect, Presets.NONE, libraries, files);
    return new Parts(
        List.of(new Part(file, facts, Optional.empty())), kind, Directives.of(file, script));
  }

  private static Parts ofHost(
      Source file, HostKind kind, Settings settings, Libraries libraries, SourcedFiles files)
      throws Skip {
    if (settings.skippedKinds().contains(kind)) {
      throw new Skip("skip-kinds has " + kind.id());
    }
    List<Piece> pieces = kind.pieces(file, libraries.catalog());
    long length = 0;
    for (Piece piece : pieces) {
      length += piece.code().text().length();
    }
    if (!kind.isScript() && (pieces.size() > MOST_PIECES || length > Linter.MAX_LENGTH / 5)) {
      throw new LimitExceeded("it holds more than 20,000 pieces of shell code, or more than 2 MiB");
    }
    List<Part> parts = new ArrayList<>();
    for (Piece piece : pieces) {
      Source code = file.withText(piece.code().text());
      Dialect dialect =
          kind.isScript()
              ? Interpreter.chosen(code, settings.request().shell()).orElse(piece.dialect())
              : piece.dialect();
      Facts facts =
          Facts.of(
              code, Parser.parse(code.text(), dialect), dialect, piece.presets(), libraries, files);
      parts.add(new Part(file, facts, Optional.of(piece)));
    }
    return new Parts(parts, Optional.of(kind), HostComments.directivesOf(file, kind, parts));
  }

  /** A script that does not parse is a template if the line of an error has a placeholder. */
  private static boolean hasPlaceholder(Source file, Script script) {
    int number = file.lines().line(script.problems().get(0).start());
    String line =
        file.text().substring(file.lines().lineStart(number), file.lines().lineEnd(number));
    boolean braces =
        line.contains("{{")
            && line.contains("}}")
            && !line.contains("'{{")
            && !line.contains("\"{{");
    boolean filledIn =
        file.name().contains("template") && line.contains("{{") && line.contains("}}");
    return braces
        || filledIn
        || (file.text().contains("<%") && file.text().contains("%>"))
        || line.contains("{{!")
        || ((file.text().contains("{% ") || file.text().contains("{%- "))
            && file.text().contains("%}"));
  }
}
