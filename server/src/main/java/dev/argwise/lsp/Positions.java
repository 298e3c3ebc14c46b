package dev.argwise.lsp;

import dev.argwise.lint.Edits;
import dev.argwise.text.Edit;
import dev.argwise.text.LineIndex;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Converts between the offsets of a text and the protocol's lines and UTF-16 columns. */
final class Positions {
  private final String text;
  private final LineIndex lines;

  Positions(String text) {
    this.text = text;
    this.lines = LineIndex.ofDocument(text);
  }

  /** A position past the end of its line, or of the text, means that end. */
  int offset(Position position) {
    if (position.getLine() >= lines.lineCount()) {
      return text.length();
    }
    int line = Math.max(0, position.getLine());
    int start = lines.lineStart(line);
    return start + Math.max(0, Math.min(position.getCharacter(), lines.lineEnd(line) - start));
  }

  Span span(Range range) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  private Position position(int offset) {
    int line = lines.line(offset);
    return new Position(line, Math.min(offset, lines.lineEnd(line)) - lines.lineStart(line));
  }

  /** No position lies between CR and LF, so an edit that ends or starts there takes in both. */
  List<TextEdit> edits(List<Edit> edits) {
    List<TextEdit> converted = new ArrayList<>();
    for (Edit edit : Edits.joined(edits)) {
      boolean afterCr = text.startsWith("\r\n", edit.span().start() - 1);
      boolean beforeLf = text.startsWith("\r\n", edit.span().end() - 1);
      Span span =
          new Span(edit.span().start() - (afterCr ? 1 : 0), edit.span().end() + (beforeLf ? 1 : 0));
      String newText = (afterCr ? "\r" : "") + edit.text() + (beforeLf ? "\n" : "");
      converted.add(new TextEdit(range(span), newText));
    }
    return converted;
  }
}
