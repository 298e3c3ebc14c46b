package dev.argwise.lsp;

import dev.argwise.host.HostKind;
import dev.argwise.lint.Settings;
import dev.argwise.rules.Severity;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** One version of an open document. Versions are told apart by identity. */
final class Document {
  private final String uri;
  private final int version;
  private final Source source;
  private final String language;
  private final boolean lost;
  private final Positions positions;

  private Document(String uri, String language, int version, Source source, boolean lost) {
    this.uri = uri;
    this.language = language;
    this.version = version;
    this.source = source;
    this.lost = lost;
    this.positions = new Positions(source.text());
  }

  /**
   * @param text null if it was too long to receive
   */
  static Document opened(String uri, String language, int version, @Nullable String text) {
    Source source = new Source(Uris.name(uri), Uris.file(uri), text == null ? "" : text, false);
    return new Document(uri, language, version, source, text == null);
  }

  /** Applies changes, each to the text that the one before it makes. */
  Document changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    Document base = this;
    // Editors send the many edits of a fix-all from the last to the first. Such a run leaves the
    // positions before it alone, so the text is copied once for all of it.
    Deque<Edit> run = new ArrayDeque<>();
    for (TextDocumentContentChangeEvent change : changes) {
      String text = change.getText();
      if (text == null || change.getRange() == null) {
        base = opened(uri, language, newVersion, text);
        run.clear();
      } else if (!base.lost) {
        Span span = base.positions.span(change.getRange());
        if (!run.isEmpty() && span.end() >= run.getFirst().span().start()) {
          base = base.edited(newVersion, run);
          run.clear();
          span = base.positions.span(change.getRange());
        }
        run.addFirst(new Edit(span, text));
      }
    }
    return base.edited(newVersion, run);
  }

  private Document edited(int newVersion, Deque<Edit> edits) {
    String text = Edit.apply(source.text(), new ArrayList<>(edits));
    return new Document(uri, language, newVersion, source.withText(text), lost);
  }

  String uri() {
    return uri;
  }

  int version() {
    return version;
  }

  Source source() {
    return source;
  }

  /** What the editor's language for it says, where its name and its #! line do not. */
  Settings.Request request() {
    boolean other =
        List.of("zsh", "fish", "csh", "tcsh", "dotenv").contains(language)
            && Shebang.of(source.text()).isEmpty();
    Optional<HostKind> kind =
        Optional.ofNullable(
            switch (language) {
              case "makefile", "make" -> HostKind.MAKEFILE;
              case "dockerfile" -> HostKind.DOCKERFILE;
              case "bats" -> HostKind.BATS;
              default -> null;
            });
    return new Settings.Request(
        other ? Optional.of(language) : Optional.empty(), kind, false, Severity.INFO);
  }

  Optional<Path> file() {
    return source.file();
  }

  /** Whether the text is unknown, since it or a change of it was too long to receive. */
  boolean lost() {
    return lost;
  }

  Positions positions() {
    return positions;
  }

  /**
   * @param versioned whether to name the version, so that the editor applies it to no other
   */
  WorkspaceEdit edit(List<Edit> edits, boolean versioned) {
    List<TextEdit> converted = positions.edits(edits);
    if (!versioned) {
      return new WorkspaceEdit(Map.of(uri, converted));
    }
    TextDocumentEdit change =
        new TextDocumentEdit(
            new VersionedTextDocumentIdentifier(uri, version),
            converted.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
    return new WorkspaceEdit(List.of(Either.forLeft(change)));
  }
}
