package dev.argwise.report;

import java.nio.file.Path;

/** The output formats, by the names that users see. */
public enum Format {
  TEXT,
  JSON,
  GCC,
  SARIF,
  GITHUB,
  GITLAB,
  CHECKSTYLE;

  /**
   * A new report in this format.
   *
   * @param directory the working directory, to which CI services expect paths to be relative
   * @param version the release of argwise
   */
  public Report report(Style style, Path directory, String version) {
    return switch (this) {
      case TEXT -> new TextReport(style);
      case JSON -> new JsonReport();
      case GCC -> new GccReport();
      case SARIF -> new SarifReport(directory, version);
      case GITHUB -> new GithubReport(directory);
      case GITLAB -> new GitlabReport(directory);
      case CHECKSTYLE -> new CheckstyleReport();
    };
  }
}
