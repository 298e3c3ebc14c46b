package dev.argwise.report;

import dev.argwise.rules.Finding;
import dev.argwise.text.Source;
import dev.argwise.workspace.Fingerprints;
import dev.argwise.workspace.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** GitLab's code quality report. */
final class GitlabReport implements Report {
  private final Path directory;

  GitlabReport(Path directory) {
    this.directory = directory;
  }

  @Override
  public String start() {
    return "[";
  }

  @Override
  public String script(Source source, List<Finding> findings) {
    String path = Place.pathFrom(directory, source);
    Fingerprints fingerprints = new Fingerprints(source);
    List<String> lines = new ArrayList<>();
    for (Finding finding : findings) {
      Place place = Place.of(source, finding.span());
      String severity =
          switch (finding.severity()) {
            case INFO -> "info";
            case WARNING -> "minor";
            case ERROR -> "major";
          };
      Json json = new Json().object().field("description", Visible.text(finding.message()));
      json.field("check_name", finding.rule().id());
      json.field("fingerprint", fingerprints.next(path, finding)).field("severity", severity);
      json.object("location").field("path", Visible.text(path));
      json.object("lines").field("begin", place.line()).field("end", place.endLine());
      lines.add("\n  " + json.end().end().end());
    }
    return String.join(separator(), lines);
  }

  @Override
  public String separator() {
    return ",";
  }

  @Override
  public String end(Summary summary) {
    return summary.findings() > 0 ? "\n]\n" : "]\n";
  }
}
