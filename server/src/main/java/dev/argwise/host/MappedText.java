package dev.argwise.host;

import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A text that is made from a host file, and knows where in the file each part of it stands. */
public final class MappedText {
  /** How a stretch of the text comes from the file. */
  enum Kind {
    VERBATIM,
    /** The file spells it in another way, as $$ for $. */
    ESCAPE,
    /** It stands for something of the host's, such as a variable of make. */
    SUBSTITUTE
  }

  /** From an offset of the text up to the next stretch. */
  private record Stretch(int at, int hostStart, int hostEnd, Kind kind, Quoting quoting) {}

  private final String host;
  private final String text;
  private final List<Stretch> stretches;

  private MappedText(String host, String text, List<Stretch> stretches) {
    this.host = host;
    this.text = text;
    this.stretches = stretches;
  }

  /** A range of the file as it stands. */
  static MappedText of(String host, int start, int end, Quoting quoting) {
    return new MappedText(
        host,
        host.substring(start, end),
        List.of(new Stretch(0, start, end, Kind.VERBATIM, quoting)));
  }

  public String text() {
    return text;
  }

  /** Where a range of the text stands in the file. */
  public Span inHost(Span span) {
    int start = hostStart(span.start());
    return new Span(
        start, span.end() == span.start() ? start : Math.max(start, hostEnd(span.end())));
  }

  public Span extent() {
    return inHost(new Span(0, text.length()));
  }

  /** The offset of the text that stands at an offset of the file, or else the next one. */
  public int fromHost(int offset) {
    for (Stretch stretch : stretches) {
      if (offset < stretch.hostEnd) {
        return stretch.at
            + (stretch.kind == Kind.VERBATIM ? Math.max(0, offset - stretch.hostStart) : 0);
      }
    }
    return text.length();
  }

  /** Whether the host supplies the character at an offset. */
  public boolean isSubstitute(int offset) {
    return stretches.get(indexAt(offset)).kind == Kind.SUBSTITUTE;
  }

  /**
   * The same change of the file, or nothing if it would cut into a substitute or cannot be spelled
   * there. Words that only change places keep their spelling, and so does what is between them.
   */
  public Optional<Edit> inHost(Edit edit) {
    int start = edit.span().start();
    int end = edit.span().end();
    boolean appends =
        start == end
            && start > 0
            && (start == text.length() || text.charAt(start) <= ' ')
            && text.charAt(start - 1) != '\n';
    if (!isBoundary(start) || !isBoundary(end)) {
      return Optional.empty();
    }
    Span place = appends ? Span.at(hostEnd(start)) : inHost(edit.span());
    Map<String, Deque<Span>> old = new HashMap<>();
    for (int at = start, next; at < end; at = next) {
      next = endOfRun(text, at, end);
      while (!isBoundary(next)) {
        next = endOfRun(text, next, end);
      }
      old.putIfAbsent(text.substring(at, next), new ArrayDeque<>());
      Objects.requireNonNull(old.get(text.substring(at, next))).add(new Span(at, next));
    }
    Quoting quoting = stretches.get(indexAt(appends ? start - 1 : start)).quoting;
    StringBuilder written = new StringBuilder();
    for (int at = 0, next; at < edit.text().length(); at = next) {
      next = endOfRun(edit.text(), at, edit.text().length());
      Deque<Span> same = old.get(edit.text().substring(at, next));
      // A blank that a fix adds must not use up one that holds a line break of the host.
      boolean added = at >= 2 && edit.text().startsWith("-- ", at - 2) && !old.containsKey("--");
      Span kept = same == null || added ? null : same.poll();
      Optional<String> run =
          kept == null
              ? quoting.encode(edit.text().substring(at, next))
              : Optional.of(
                  host.substring(
                      hostStart(kept.start()),
                      kept.end() == end ? place.end() : hostStart(kept.end())));
      if (run.isEmpty()) {
        return Optional.empty();
      }
      written.append(run.get());
    }
    for (Deque<Span> lost : old.values()) {
      for (Span run : lost) {
        if (holdsHostText(run, run.end() == end ? place.end() : hostStart(run.end()))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Edit(place, written.toString()));
  }

  /** Whether dropping a run would drop a substitute, or a line break that only the host has. */
  private boolean holdsHostText(Span run, int hostEnd) {
    for (int i = indexAt(run.start()); i <= indexAt(run.end() - 1); i++) {
      if (stretches.get(i).kind == Kind.SUBSTITUTE) {
        return true;
      }
    }
    return host.substring(hostStart(run.start()), hostEnd).indexOf('\n') >= 0
        && text.substring(run.start(), run.end()).indexOf('\n') < 0;
  }

  /** The end of the blanks, or of the other characters, from an offset on. */
  private static int endOfRun(String text, int from, int limit) {
    int end = from + 1;
    while (end < limit && (text.charAt(end) <= ' ') == (text.charAt(from) <= ' ')) {
      end++;
    }
    return end;
  }

  private boolean isBoundary(int offset) {
    Stretch stretch = stretches.get(indexAt(offset));
    return offset == text.length() || stretch.kind == Kind.VERBATIM || stretch.at == offset;
  }

  private int hostStart(int offset) {
    Stretch stretch = stretches.get(indexAt(offset));
    if (offset >= text.length()) {
      return stretch.hostEnd;
    }
    return stretch.hostStart + (stretch.kind == Kind.VERBATIM ? offset - stretch.at : 0);
  }

  private int hostEnd(int offset) {
    Stretch stretch = stretches.get(indexAt(offset - 1));
    return stretch.kind == Kind.VERBATIM
        ? stretch.hostStart + offset - stretch.at
        : stretch.hostEnd;
  }

  private int indexAt(int offset) {
    int low = 0;
    int high = stretches.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (stretches.get(middle).at <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Several texts of one file as the lines of one. */
  static MappedText lines(List<MappedText> parts) {
    StringBuilder text = new StringBuilder();
    List<Stretch> stretches = new ArrayList<>();
    for (MappedText part : parts) {
      for (Stretch stretch : part.stretches) {
        stretches.add(
            new Stretch(
                text.length() + stretch.at,
                stretch.hostStart,
                stretch.hostEnd,
                stretch.kind,
                stretch.quoting));
      }
      text.append(part.text);
      Stretch last = stretches.get(stretches.size() - 1);
      stretches.add(
          new Stretch(text.length(), last.hostEnd, last.hostEnd, Kind.ESCAPE, last.quoting));
      text.append('\n');
    }
    return new MappedText(parts.get(0).host, text.toString(), stretches);
  }

  /** Makes a text from another, by changes from left to right. */
  static final class Rewriter {
    private final MappedText from;
    private final StringBuilder text = new StringBuilder();
    private final List<Stretch> stretches = new ArrayList<>();
    private int copied;

    Rewriter(MappedText from) {
      this.from = from;
    }

    /** The length of the new text at an offset of the old that is not yet passed. */
    int lengthAt(int offset) {
      return text.length() + offset - copied;
    }

    void drop(int start, int end) {
      replace(start, end, "", Kind.ESCAPE);
    }

    void replace(int start, int end, String replacement, Kind kind) {
      copyTo(start);
      if (!replacement.isEmpty()) {
        Span place = from.inHost(new Span(start, end));
        stretches.add(
            new Stretch(
                text.length(),
                place.start(),
                place.end(),
                kind,
                from.stretches.get(from.indexAt(start)).quoting));
        text.append(replacement);
      }
      copied = end;
    }

    private void copyTo(int end) {
      for (int i = from.indexAt(copied); copied < end; i++) {
        Stretch stretch = from.stretches.get(i);
        int stop =
            Math.min(end, i + 1 < from.stretches.size() ? from.stretches.get(i + 1).at : end);
        if (stop > copied) {
          stretches.add(
              new Stretch(
                  text.length(),
                  from.hostStart(copied),
                  from.hostEnd(stop),
                  stretch.kind,
                  stretch.quoting));
          text.append(from.text, copied, stop);
          copied = stop;
        }
      }
    }

    MappedText finish() {
      copyTo(from.text.length());
      if (stretches.isEmpty()) {
        int start = from.hostStart(0);
        return of(from.host, start, start, Quoting.NONE);
      }
      return new MappedText(from.host, text.toString(), stretches);
    }
  }
}
