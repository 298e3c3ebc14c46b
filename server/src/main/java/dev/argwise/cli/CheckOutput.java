package dev.argwise.cli;

import dev.argwise.report.Format;
import dev.argwise.report.Patch;
import dev.argwise.report.Report;
import dev.argwise.report.Style;
import dev.argwise.report.Summary;
import dev.argwise.report.Visible;
import dev.argwise.rules.Severity;
import java.util.Optional;

/** Prints the results of a check as they come, each on its stream, and keeps the totals. */
final class CheckOutput {
  /** More would bury the findings in a project that is mostly zsh. */
  private static final int MAX_SKIPS_NAMED = 10;

  private final CheckOptions options;
  private final Context context;
  private final Output stream;
  private final Report report;
  private final Severity failOn;
  private final Progress progress;
  private final Summary summary = new Summary();
  private boolean reported;
  private int skipped;

  /**
   * @param file where the report goes, if not to a standard stream
   */
  CheckOutput(CheckOptions options, Context context, Optional<Output> file) {
    this.options = options;
    this.context = context;
    boolean outIsTaken = options.diffs() || (options.fixes() && options.readsStandardInput());
    this.stream = file.orElse(outIsTaken ? context.err() : context.out());
    this.report = options.format().report(style(stream), context.directory(), Main.VERSION);
    this.failOn = options.failOn();
    this.progress = new Progress(context, nowMillis());
  }

  Report report() {
    return report;
  }

  void start() {
    if (options.checksNames()) {
      summary.countNames();
    }
    stream.print(options.printsStatistics() ? "" : report.start());
  }

  void add(FileResult result) {
    summary.add(result.summary);
    for (String error : result.summary.errors()) {
      if (summary.addError(error)) {
        complain(error);
      }
    }
    if (!result.skipped.isEmpty() && !options.quiet() && ++skipped <= MAX_SKIPS_NAMED) {
      complain(result.skipped);
    }
    if (!result.note.isEmpty()) {
      complain(result.note);
    }
    if (result.patch.length > 0) {
      progress.erase();
      Output out = context.out();
      // FORCE_COLOR, which CI jobs set for all their tools, must not spoil a saved patch.
      boolean forReading = out.isTerminal() || options.insistsOnColor();
      out.write(forReading ? Patch.forReading(result.patch, style(out)) : result.patch);
    }
    if (result.report.length > 0 && !options.printsOnlyPatch()) {
      progress.erase();
      stream.print(reported ? report.separator() : "");
      stream.write(result.report);
      reported = true;
    }
    if (context.out().isTerminal()) {
      context.out().flush();
    }
  }

  void progress(int finished, int total) {
    try {
      // The count would overwrite a line of JSON that is not ended yet.
      if (!options.readsStandardInput()
          && !options.quiet()
          && (options.format() == Format.TEXT || !stream.isTerminal())) {
        progress.show(finished, total, nowMillis());
      }
    } catch (OutOfMemoryError full) {
      // The file that fills the heap is about to fail and free it; the run goes on.
    }
  }

  void end() {
    endNotes();
    if (options.printsStatistics()) {
      stream.print(summary.statistics(options.format() == Format.JSON));
    } else if (!options.quiet() || options.format() != Format.TEXT) {
      stream.print(options.printsOnlyPatch() ? summary.patchText() : report.end(summary));
    }
    Output err = context.err();
    // Someone who sends a report to a file still wants to know what came of it.
    if (options.format() != Format.TEXT
        && !options.quiet()
        && err.isTerminal()
        && !stream.isTerminal()
        && !stream.isPipe()) {
      err.print(summary.text(style(err)));
    }
  }

  /** Ends with a line in place of the summary. */
  void end(String line) {
    endNotes();
    boolean text = options.format() == Format.TEXT;
    stream.print(text ? "" : report.end(summary));
    (text ? stream : context.err()).println(Visible.text(line));
  }

  int status() {
    if (!summary.errors().isEmpty()) {
      return Main.TROUBLE;
    }
    return summary.hasFindingsAtOrAbove(failOn) && !options.exitsZero() ? 1 : 0;
  }

  private void endNotes() {
    progress.erase();
    context.out().flush();
    if (skipped > MAX_SKIPS_NAMED) {
      complain("skipped " + Summary.count(skipped - MAX_SKIPS_NAMED, "more file"));
    }
  }

  private void complain(String message) {
    progress.erase();
    context.complain(message);
  }

  private Style style(Output output) {
    return new Style(options.colors(output));
  }

  private static long nowMillis() {
    return System.nanoTime() / 1_000_000;
  }
}
