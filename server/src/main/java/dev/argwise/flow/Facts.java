package dev.argwise.flow;

import dev.argwise.invocation.CommandReader;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that the analysis has found out about a script. An instance is for one thread at a time. */
public final class Facts {
  private final Source source;
  private final Script script;
  private final Analysis analysis;
  private final List<Call> calls = new ArrayList<>();
  private final List<Call> sourcedCalls = new ArrayList<>(0);

  /** A redirection of the script, also within a string that is read as code. */
  public static final class Redirection {
    private final Redirect redirect;
    private final Embedding embedding;

    Redirection(Redirect redirect, Embedding embedding) {
      this.redirect = redirect;
      this.embedding = embedding;
    }

    public Redirect redirect() {
      return redirect;
    }

    /** As {@link Call#permits}. */
    public boolean permits(List<Edit> edits) {
      return embedding.permits(edits);
    }
  }

  private Facts(Source source, Script script, Analysis analysis) {
    this.source = source;
    this.script = script;
    this.analysis = analysis;
    for (Call call : analysis.calls) {
      call.settle();
      (call.source() == source ? calls : sourcedCalls).add(call);
    }
  }

  public static Facts of(
      Source source, Script script, Dialect dialect, CommandReader reader, SourcedFiles files) {
    Analysis analysis = new Analysis(reader, dialect, script);
    analysis.run(source, script, files);
    return new Facts(source, script, analysis);
  }

  public Source source() {
    return source;
  }

  public Script script() {
    return script;
  }

  public Dialect dialect() {
    return analysis.dialect;
  }

  /** The script's commands, in no particular order, but a wrapper before the command it runs. */
  public List<Call> calls() {
    return calls;
  }

  /** The commands of the files that the script sources. */
  public List<Call> sourcedCalls() {
    return sourcedCalls;
  }

  /** In no particular order. */
  public List<Redirection> redirects() {
    return analysis.redirects;
  }

  /**
   * Texts that an argument or a redirection's target may expand to, through variables and calls; a
   * few at most. They are not split into fields, and a tilde is opaque with all its literal part.
   */
  public List<Text> texts(Word word) {
    Cell cell = analysis.cells.get(word);
    if (cell != null) {
      return Texts.of(cell);
    }
    List<Text.Piece> pieces = new ArrayList<>();
    addPieces(word.parts(), false, pieces);
    return List.of(new Text(pieces));
  }

  private void addPieces(List<WordPart> parts, boolean quoted, List<Text.Piece> pieces) {
    for (WordPart part : parts) {
      if (part instanceof WordPart.DoubleQuoted inner) {
        addPieces(inner.parts(), true, pieces);
      } else if (part instanceof WordPart.Literal literal) {
        pieces.add(
            new Text.Known(
                literal.text(), source, part, !quoted && Patterns.hasWildcard(literal.text())));
      } else {
        pieces.add(
            part instanceof WordPart.Quoted text
                ? new Text.Known(text.text(), source, part, false)
                : new Text.Opaque(Optional.of(part)));
      }
    }
  }
}
