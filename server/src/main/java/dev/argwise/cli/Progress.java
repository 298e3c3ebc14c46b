package dev.argwise.cli;

/** A count on a terminal's last line, once a run has lasted long enough to wonder about. */
final class Progress {
  static final long INTERVAL_MILLIS = 100;
  private static final long DELAY_MILLIS = 700;
  private static final String ERASE_LINE = "\r\033[K";

  private final Context context;
  private final boolean enabled;
  private long nextMillis;
  private boolean shown;

  Progress(Context context, long nowMillis) {
    this.context = context;
    // A pager or a filter at the end of a pipe draws on the same terminal.
    this.enabled = context.understandsEscapes(context.err()) && !context.out().isPipe();
    this.nextMillis = nowMillis + DELAY_MILLIS;
  }

  void show(int finished, int total, long nowMillis) {
    if (enabled && nowMillis >= nextMillis) {
      nextMillis = nowMillis + INTERVAL_MILLIS;
      shown = true;
      context.out().flush();
      context.err().print(ERASE_LINE + "Checking: " + finished + " of " + total + " files");
      context.err().flush();
    }
  }

  /** Makes way for other output. */
  void erase() {
    if (shown) {
      shown = false;
      context.err().print(ERASE_LINE);
      context.err().flush();
    }
  }
}
