package dev.argwise.cli;

import dev.argwise.report.Summary;

/** What checking one file gave, ready to print. It holds on to nothing of the script. */
final class FileResult {
  final Summary summary = new Summary();

  /** Its piece of the report. */
  String report = "";

  byte[] patch = new byte[0];

  /** Why it was not checked, where that is no error; empty if it was. */
  String skipped = "";

  /** Something to say on standard error that is no error; empty if there is nothing. */
  String note = "";

  static FileResult error(String message) {
    FileResult result = new FileResult();
    result.summary.addError(message);
    return result;
  }
}
