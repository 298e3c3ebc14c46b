package dev.argwise.syntax;

import dev.argwise.syntax.WordPart.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The characters that a shell would parse, and where each lies in the file. They differ from the
 * file's in backquotes, in quoted code, and where lines end in CR. An <i>index</i> counts these
 * characters; an <i>offset</i> counts the file's.
 */
final class Input {
  final String text;
  final char[] chars;

  /** The runs of characters that lie together in the file; none if indexes are offsets. */
  private final Builder runs;

  private final boolean direct;

  private final Strings strings;

  private Input(String text, Builder runs) {
    this.text = text;
    this.chars = text.toCharArray();
    this.runs = runs;
    this.direct = runs.count == 0;
    this.strings = new Strings(text, chars);
  }

  /** A whole file, with every line ending in LF. */
  static Input ofFile(String text) {
    Builder runs = new Builder();
    boolean crOnly = text.indexOf('\n') < 0;
    String lineEnd = crOnly ? "\r" : "\r\n";
    int cr = text.indexOf('\r') < 0 ? -1 : text.indexOf(lineEnd);
    if (cr < 0) {
      return new Input(text, runs);
    }
    int from = 0;
    for (; cr >= 0; cr = text.indexOf(lineEnd, from)) {
      runs.add(text, from, cr, from, cr, true);
      from = cr + lineEnd.length();
      runs.add("\n", 0, 1, cr, from, !crOnly);
    }
    runs.add(text, from, text.length(), from, text.length(), true);
    return runs.build(0);
  }

  /** The offset at which the character at an index starts, with any escape before it. */
  int start(int index) {
    if (direct) {
      return index;
    }
    if (index >= chars.length) {
      return runs.ends[runs.count - 1];
    }
    int run = runAt(index);
    return index == runs.indexes[run] || !runs.verbatim[run]
        ? runs.starts[run]
        : runs.ends[run] - (runs.indexes[run + 1] - index);
  }

  /** The offset at which the character before an index ends. */
  int end(int index) {
    if (direct) {
      return index;
    }
    if (index == 0) {
      return runs.starts[0];
    }
    int run = runAt(index - 1);
    return runs.ends[run] - (runs.verbatim[run] ? runs.indexes[run + 1] - index : 0);
  }

  /** Whether the file has exactly these characters between their start and end. */
  boolean isUnchanged(int from, int to) {
    return direct
        || (end(to) - start(from) == to - from
            && runs.verbatim[runAt(from)]
            && to <= runs.indexes[runAt(from) + 1]);
  }

  String string(int from, int to) {
    return strings.of(from, to);
  }

  /** Where the characters of a range come from. */
  List<Origin> origins(int from, int to) {
    List<Origin> origins = new ArrayList<>(1);
    while (from < to) {
      int run = direct ? 0 : runAt(from);
      int next = direct ? to : Math.min(to, runs.indexes[run + 1]);
      origins.add(new Origin(start(from), end(next), next - from, direct || runs.verbatim[run]));
      from = next;
    }
    return origins;
  }

  /** Adds plain characters to a word, in as many parts as keep each literal true to the file. */
  void addLiteral(int from, int to, NodeStack<WordPart> parts) {
    if (from >= to) {
      return;
    }
    if (direct) {
      parts.add(new WordPart.Literal(from, to, strings.of(from, to)));
      return;
    }
    for (Origin origin : origins(from, to)) {
      String piece = text.substring(from, from + origin.length());
      from += origin.length();
      parts.add(
          origin.verbatim()
              ? new WordPart.Literal(origin.end() - origin.length(), origin.end(), piece)
              : new WordPart.Quoted(origin.start(), origin.end(), piece, List.of(origin)));
    }
  }

  private int runAt(int index) {
    int found = Arrays.binarySearch(runs.indexes, 0, runs.count, index);
    return found >= 0 ? found : -found - 2;
  }

  /** Puts an input together from pieces of the file. */
  static final class Builder {
    private final StringBuilder text = new StringBuilder();
    private int[] indexes = new int[4];
    private int[] starts = new int[4];
    private int[] ends = new int[4];
    private boolean[] verbatim = new boolean[4];
    private int count;

    /** Adds a range of a string, which comes from the file as an {@link Origin} describes. */
    void add(String piece, int from, int to, int start, int end, boolean isVerbatim) {
      if (from == to) {
        return;
      }
      text.append(piece, from, to);
      boolean adjoins = count > 0 && verbatim[count - 1] && ends[count - 1] == start;
      if (!(adjoins && isVerbatim && end - start == to - from)) {
        if (count + 2 > indexes.length) {
          int capacity = count + count / 2 + 4;
          indexes = Arrays.copyOf(indexes, capacity);
          starts = Arrays.copyOf(starts, capacity);
          ends = Arrays.copyOf(ends, capacity);
          verbatim = Arrays.copyOf(verbatim, capacity);
        }
        starts[count] = start;
        verbatim[count++] = isVerbatim;
      }
      ends[count - 1] = end;
      indexes[count] = text.length();
    }

    /** Adds a text whose pieces have the given origins. */
    void add(String whole, List<Origin> origins) {
      int from = 0;
      for (Origin origin : origins) {
        int to = from + origin.length();
        add(whole, from, to, origin.start(), origin.end(), origin.verbatim());
        from = to;
      }
    }

    /** The input; if it has no characters, it lies at the given offset. */
    Input build(int offsetIfEmpty) {
      if (count == 0) {
        starts[0] = offsetIfEmpty;
        ends[0] = offsetIfEmpty;
        count = 1;
      }
      Input input = new Input(text.toString(), this);
      text.setLength(0);
      text.trimToSize();
      return input;
    }
  }
}
