package dev.argwise.report;

import dev.argwise.text.LineIndex;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import dev.argwise.workspace.FileNames;
import java.nio.file.Path;

/** A range as reports give it: from 1, with columns in code points and the end exclusive. */
record Place(int line, int column, int endLine, int endColumn) {
  static Place of(Source source, Span span) {
    LineIndex lines = source.lines();
    return new Place(
        lines.line(span.start()) + 1,
        lines.column(span.start()) + 1,
        lines.line(span.end()) + 1,
        lines.column(span.end()) + 1);
  }

  /** Such as {@code a.sh:2:10}, which terminals and editors turn into a link. */
  static String label(Source source, Span span) {
    Place place = of(source, span);
    return Visible.text(source.name()) + ":" + place.line + ":" + place.column;
  }

  /** A script's path as a CI service knows it, however the user spelled it. */
  static String pathFrom(Path directory, Source source) {
    return source.file().isPresent()
        ? FileNames.nameFrom(directory, source.file().get())
        : source.name();
  }
}
