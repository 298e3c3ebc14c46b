package dev.argwise.rules.programs;

import dev.argwise.flow.Call;
import dev.argwise.flow.value.Text;
import dev.argwise.invocation.Argument;
import dev.argwise.program.Use;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One text of a program, with the place in the script of each of its characters. */
public final class Passage {
  private final Call call;
  private final StringBuilder text = new StringBuilder();
  private final List<Stretch> stretches = new ArrayList<>();

  /**
   * @param piece null for text that the script does not spell out
   */
  private record Stretch(int at, Argument word, Text.@Nullable Known piece) {}

  Passage(Call call) {
    this.call = call;
  }

  Passage add(Argument word, Text value) {
    return add(word, value, 0);
  }

  /** Leaves out so many characters, which spell the option that the program is attached to. */
  Passage add(Argument word, Text value, int skipped) {
    int left = skipped;
    for (Text.Piece piece : value.pieces()) {
      Text.Known known = piece instanceof Text.Known written ? written : null;
      if (known != null && left > 0) {
        int length = known.text().length();
        left -= length;
        if (left >= 0) {
          continue;
        }
        known = known.slice(length + left, length);
      }
      stretches.add(new Stretch(text.length(), word, known));
      text.append(known == null ? String.valueOf(Use.UNKNOWN) : known.text());
    }
    return this;
  }

  void add(char separator) {
    text.append(separator);
  }

  String text() {
    return text.toString();
  }

  /** Where a range is written; the word that brings it in, if that is not in this file. */
  Span place(int start, int end) {
    Stretch first = stretchAt(start);
    Stretch last = stretchAt(Math.max(start, end - 1));
    if (!isHere(first)) {
      return first.word.span();
    }
    int from = offset(first, start, false);
    int to = offset(isHere(last) ? last : first, end, true);
    return new Span(
        from,
        to > from && call.source().lines().line(to) <= call.source().lines().line(from) + 1
            ? to
            : offset(first, end, true));
  }

  /** The change of a range to other text, where the quotes around it leave that as it is. */
  Optional<Edit> replace(int start, int end, String replacement) {
    Stretch first = stretchAt(start);
    Span place = place(start, end);
    String written = call.source().text(place);
    String plain = text.substring(start, end);
    if (!isHere(first) || replacement.isEmpty()) {
      return Optional.empty();
    }
    WordPart part = Objects.requireNonNull(first.piece).part();
    boolean single =
        call.source().text().startsWith("'", part.start())
            && part instanceof WordPart.Quoted
            && written.equals(plain);
    boolean doubled = false;
    for (WordPart outer : first.word.word().parts()) {
      doubled |=
          outer instanceof WordPart.DoubleQuoted
              && outer.start() < place.start()
              && place.end() < outer.end()
              && written.replace("\\\\", "\\").equals(plain);
    }
    // Backquotes take a backslash away once more.
    boolean escapes = call.source().text().startsWith("\\", place.start() - 1) && !single;
    return (single || doubled) && !escapes
        ? Optional.of(new Edit(place, replacement))
        : Optional.empty();
  }

  private boolean isHere(Stretch stretch) {
    return stretch.piece != null && stretch.piece.source() == call.source();
  }

  private static int offset(Stretch stretch, int index, boolean end) {
    Text.Known piece = Objects.requireNonNull(stretch.piece);
    int verbatim = piece.offset();
    return verbatim >= 0
        ? verbatim + Math.min(index - stretch.at, piece.text().length())
        : end ? piece.part().end() : piece.part().start();
  }

  private Stretch stretchAt(int index) {
    int found = 0;
    while (found + 1 < stretches.size() && stretches.get(found + 1).at <= index) {
      found++;
    }
    return stretches.get(found);
  }
}
