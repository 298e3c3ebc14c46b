package dev.argwise.text;

import java.util.List;

/** Replaces a range of a text. */
public record Edit(Span span, String text) {
  public static Edit insert(int offset, String text) {
    return new Edit(Span.at(offset), text);
  }

  public static Edit delete(int start, int end) {
    return new Edit(new Span(start, end), "");
  }

  /** Applies edits that are sorted by position and do not overlap. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder result = new StringBuilder(text.length() + 16);
    int copied = 0;
    for (Edit edit : edits) {
      result.append(text, copied, edit.span.start()).append(edit.text);
      copied = edit.span.end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
