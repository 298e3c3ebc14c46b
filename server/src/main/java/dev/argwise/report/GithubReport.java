package dev.argwise.report;

import dev.argwise.rules.Finding;
import dev.argwise.rules.Severity;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Source;
import java.nio.file.Path;
import java.util.List;

/** Workflow commands that make GitHub Actions annotate the lines. */
final class GithubReport implements Report {
  private final Path directory;

  GithubReport(Path directory) {
    this.directory = directory;
  }

  @Override
  public String script(Source source, List<Finding> findings) {
    String file = property(Place.pathFrom(directory, source));
    StringBuilder out = new StringBuilder();
    for (Finding finding : findings) {
      Place place = Place.of(source, finding.span());
      out.append("::");
      out.append(finding.severity() == Severity.INFO ? "notice" : finding.severity().id());
      out.append(" file=").append(file).append(",line=").append(place.line());
      out.append(",endLine=").append(place.endLine());
      // GitHub refuses columns for a range of several lines.
      if (place.line() == place.endLine()) {
        out.append(",col=").append(place.column()).append(",endColumn=").append(place.endColumn());
      }
      out.append(",title=argwise (").append(finding.rule().id()).append(")::");
      // The log shows only the message, and a pull request only the first few annotations.
      out.append(escape(Place.label(source, finding.span()) + ": " + finding.message()));
      for (Finding.Related related : finding.related()) {
        out.append("%0A");
        out.append(
            escape(Place.label(related.source(), related.span()) + ": " + related.message()));
      }
      if (!finding.fixes().isEmpty()) {
        out.append("%0AFix: ").append(escape(Fix.best(finding.fixes()).title()));
      }
      out.append('\n');
    }
    return out.toString();
  }

  private static String escape(String text) {
    return Visible.text(text).replace("%", "%25");
  }

  /** A file that could not be checked must not pass for a clean one. */
  @Override
  public String end(Summary summary) {
    StringBuilder out = new StringBuilder();
    for (String error : summary.errors()) {
      int colon = error.indexOf(':');
      String file = colon > 0 ? "file=" + property(error.substring(0, colon)) + "," : "";
      out.append("::error ")
          .append(file)
          .append("title=argwise::")
          .append(escape(error))
          .append('\n');
    }
    return out.toString();
  }

  private static String property(String text) {
    return escape(text).replace(":", "%3A").replace(",", "%2C");
  }
}
