package dev.argwise.cli;

import dev.argwise.report.Summary;
import java.nio.charset.StandardCharsets;

/** What checking one file gave, ready to print. It holds on to nothing of the script. */
final class FileResult {
  final Summary summary = new Summary();

  /** Its piece of the report. */
  byte[] report = new byte[0];

  byte[] patch = new byte[0];

  /** Why it was not checked, where that is no error; empty if it was. */
  String skipped = "";

  /** Something to say on standard error that is no error; empty if there is nothing. */
  String note = "";

  /** Encoded here, on the file's own thread, which is the one to fail if there is no room. */
  void setReport(String piece) {
    report = piece.getBytes(StandardCharsets.UTF_8);
  }

  static FileResult error(String message) {
    FileResult result = new FileResult();
    result.summary.addError(message);
    return result;
  }
}
