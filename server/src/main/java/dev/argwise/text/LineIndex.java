package dev.argwise.text;

import java.util.Arrays;

/** Converts between offsets and lines and columns, both counted from 0, in logarithmic time. */
public final class LineIndex {
  private final String text;
  private final int[] starts;
  private final int[] surrogatePairs;

  private LineIndex(String text, int firstOffset, boolean loneCrEndsLine) {
    this.text = text;
    int[] lineStarts = new int[64];
    int[] pairs = new int[0];
    int lineCount = 0;
    int pairCount = 0;
    lineStarts[lineCount++] = firstOffset;
    for (int end = endOfLine(text, 0, loneCrEndsLine);
        end >= 0;
        end = endOfLine(text, end + 1, loneCrEndsLine)) {
      lineStarts = withRoom(lineStarts, lineCount);
      lineStarts[lineCount++] = end + 1;
    }
    // Counting takes no time for the many texts that are Latin-1.
    int missing = text.length() - text.codePointCount(0, text.length());
    for (int i = 1; pairCount < missing; i++) {
      if (Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i))) {
        pairs = withRoom(pairs, pairCount);
        pairs[pairCount++] = i;
      }
    }
    this.starts = Arrays.copyOf(lineStarts, lineCount);
    this.surrogatePairs = Arrays.copyOf(pairs, pairCount);
  }

  /**
   * Lines end at LF, as for a shell; at CR only in a text without any LF. A byte-order mark takes
   * no column.
   */
  public static LineIndex ofScript(String text) {
    return new LineIndex(text, text.startsWith("\uFEFF") ? 1 : 0, text.indexOf('\n') < 0);
  }

  /** Lines end at LF, CRLF and CR, as for an editor. */
  public static LineIndex ofDocument(String text) {
    return new LineIndex(text, 0, text.indexOf('\r') >= 0);
  }

  public int lineCount() {
    return starts.length;
  }

  public int line(int offset) {
    return Math.max(0, countBelow(starts, offset + 1) - 1);
  }

  public int lineStart(int line) {
    return starts[line];
  }

  /** The offset of the line's terminator, or the end of the text. */
  public int lineEnd(int line) {
    if (line + 1 == starts.length) {
      return text.length();
    }
    int end = starts[line + 1] - 1;
    return end > starts[line] && text.startsWith("\r\n", end - 1) ? end - 1 : end;
  }

  /** The column in code points. */
  public int column(int offset) {
    int start = starts[line(offset)];
    int pairs = countBelow(surrogatePairs, offset) - countBelow(surrogatePairs, start);
    return Math.max(0, offset - start - pairs);
  }

  /** The terminator of the first line, which is the one to give a new line. */
  public String terminator() {
    return starts.length == 1 ? "\n" : text.substring(lineEnd(0), starts[1]);
  }

  /** The offset of the next terminator's last character, or -1. */
  private static int endOfLine(String text, int from, boolean loneCrEndsLine) {
    if (!loneCrEndsLine) {
      return text.indexOf('\n', from);
    }
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        return i;
      }
    }
    return -1;
  }

  private static int countBelow(int[] sorted, int limit) {
    int found = Arrays.binarySearch(sorted, limit);
    return found >= 0 ? found : -found - 1;
  }

  private static int[] withRoom(int[] array, int used) {
    return used < array.length ? array : Arrays.copyOf(array, used * 2 + 8);
  }
}
