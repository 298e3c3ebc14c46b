package dev.argwise.report;

import dev.argwise.rules.Finding;
import dev.argwise.text.Source;
import java.util.List;

/** Checkstyle's XML, which Jenkins and reviewdog read. */
final class CheckstyleReport implements Report {
  @Override
  public String start() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<checkstyle version=\"4.3\">\n";
  }

  @Override
  public String script(Source source, List<Finding> findings) {
    StringBuilder out = new StringBuilder("  <file name=\"" + escape(source.name()) + "\">\n");
    for (Finding finding : findings) {
      Place place = Place.of(source, finding.span());
      out.append("    <error line=\"").append(place.line());
      out.append("\" column=\"").append(place.column());
      out.append("\" severity=\"").append(finding.severity().id());
      out.append("\" message=\"").append(escape(finding.message()));
      out.append("\" source=\"argwise.").append(finding.rule().id()).append("\"/>\n");
    }
    return out.append("  </file>\n").toString();
  }

  @Override
  public String end(Summary summary) {
    return "</checkstyle>\n";
  }

  /** XML has no way at all to write most control characters. */
  private static String escape(String text) {
    return Visible.text(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
