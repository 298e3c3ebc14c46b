package dev.argwise.text;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The text of a script. A byte-order mark stays in it as U+FEFF, and a byte that could not be
 * decoded as the lone surrogate U+DC00 plus its value, so that the file can be written back whole.
 */
public final class Source {
  private final String name;
  private final Optional<Path> file;
  private final String text;
  private final boolean utf16;
  private @Nullable LineIndex lines;

  /**
   * @param name what reports call the script
   * @param file where it is stored, which locates the files that it sources
   * @param utf16 whether it is stored as UTF-16, which no shell reads
   */
  public Source(String name, Optional<Path> file, String text, boolean utf16) {
    this.name = name;
    this.file = file;
    this.text = text;
    this.utf16 = utf16;
  }

  /** A text that is stored nowhere. */
  public static Source of(String name, String text) {
    return new Source(name, Optional.empty(), text, false);
  }

  public Source withText(String newText) {
    return new Source(name, file, newText, utf16);
  }

  public String name() {
    return name;
  }

  public Optional<Path> file() {
    return file;
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  public boolean has(Span span, char wanted) {
    for (int i = span.start(); i < span.end(); i++) {
      if (text.charAt(i) == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Whether there is only white space between two offsets. */
  public boolean isBlank(int from, int to) {
    return from <= to && text.substring(from, to).isBlank();
  }

  public boolean utf16() {
    return utf16;
  }

  /** The lines as a shell counts them. */
  public LineIndex lines() {
    LineIndex index = lines;
    if (index == null) {
      index = LineIndex.ofScript(text);
      lines = index;
    }
    return index;
  }
}
