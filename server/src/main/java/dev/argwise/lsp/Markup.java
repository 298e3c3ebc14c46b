package dev.argwise.lsp;

import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Builds a text as Markdown or as plain text. Text from a script never becomes markup. */
final class Markup {
  private static final int MAX_CODE_POINTS = 60;

  private final boolean markdown;
  private final StringBuilder content = new StringBuilder();

  Markup(boolean markdown) {
    this.markdown = markdown;
  }

  /** Adds words of our own, or Markdown of our own, which reads well enough as plain text. */
  Markup prose(String text) {
    content.append(text);
    return this;
  }

  /** Adds text from a script, shortened to one line. */
  Markup code(String text) {
    StringBuilder line = new StringBuilder();
    text.codePoints()
        .limit(MAX_CODE_POINTS)
        .forEach(c -> line.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    if (line.length() < text.length()) {
      line.append('…');
    }
    if (!markdown) {
      return prose(line.toString());
    }
    String fence = "`";
    while (line.indexOf(fence) >= 0) {
      fence += "`";
    }
    String padding = fence.length() > 1 ? " " : "";
    return prose(fence + padding + line + padding + fence);
  }

  MarkupContent build() {
    return new MarkupContent(
        markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, content.toString().strip());
  }
}
