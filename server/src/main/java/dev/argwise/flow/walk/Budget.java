package dev.argwise.flow.walk;

import dev.argwise.syntax.LimitExceeded;
import dev.argwise.text.Source;

/** Bounds the memory of an analysis, and the one cost that is not linear: variables times calls. */
final class Budget {
  /** Work so small that it is always allowed, since it is bounded by the number of calls. */
  static final int FREE = 4;

  /** What the analysis and the rules keep for each construct, in units of about 50 bytes. */
  static final int PART = 3;

  static final int WORD = 4;
  static final int COMMENT = 16;
  static final int ASSIGNMENT = 14;
  static final int CALL = 28;
  static final int COMMAND = 8;
  static final int SCOPE = 40;

  /** Among very many variables, each assignment, test and merge copies a long path. */
  static final int MANY_VARIABLES = 20_000;

  static final int DEEP_BINDING = 55;

  /** Fits a heap of 512 MB, with room for the tree and the report. */
  private static final int MOST_HELD = 8_000_000;

  private static final int MOST_WORK = 300_000;

  /** How many assignments of functions may be applied, and cells evaluated for single calls. */
  final int granted;

  private int held;
  private int spent;

  Budget(Source source) {
    granted = Math.min(MOST_WORK, 50_000 + source.text().length() / 4);
  }

  /** Counts memory, and refuses the script before it can fill the heap. */
  void hold(int units) {
    held += units;
    if (held > MOST_HELD) {
      throw new LimitExceeded(
          "the script is too large to analyse: the limit is about 200,000 short commands");
    }
  }

  /** Whether so many of a function's assignments may be applied at one more call. */
  boolean afford(int work) {
    boolean affordable = work <= FREE || spent + work <= granted;
    spent += affordable && work > FREE ? work : 0;
    return affordable;
  }
}
