package dev.argwise.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * A rule's page of the manual, which the build copies from docs/rules.
 *
 * @param markdown the whole page, from its title on
 * @param summary the paragraph after the title, as one line of Markdown
 */
public record RulePage(String markdown, String summary) {
  public static RulePage of(RuleId rule) {
    String resource = "pages/" + rule.id() + ".md";
    try (InputStream page = RulePage.class.getResourceAsStream(resource)) {
      if (page == null) {
        throw new IllegalStateException("this build lacks the page of " + rule.id());
      }
      return parse(new String(page.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static RulePage parse(String page) {
    // A checkout on Windows may have changed the line ends.
    String markdown = page.replace("\r\n", "\n");
    String body = markdown.substring(markdown.indexOf('\n') + 1).strip();
    int end = body.indexOf("\n\n");
    return new RulePage(markdown, (end < 0 ? body : body.substring(0, end)).replace('\n', ' '));
  }

  /** The page for use outside the manual, where its links to other pages would lead nowhere. */
  public String withoutLinks() {
    return markdown.replaceAll("\\[([^\\]]+)\\]\\((?!https?:)[^)\\s]+\\)", "$1");
  }
}
