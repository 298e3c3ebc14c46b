package dev.argwise.report;

import dev.argwise.rules.Severity;

/** Colours for a terminal, or none. Only the basic ones, which follow the user's theme. */
public record Style(boolean color) {
  static final String BOLD = "1";
  static final String DIM = "2";
  static final String RED = "31";
  static final String GREEN = "32";
  static final String CYAN = "36";

  static String of(Severity severity) {
    return severity == Severity.ERROR ? "1;31" : severity == Severity.WARNING ? "1;33" : "1;36";
  }

  String paint(String code, String text) {
    return color && !text.isEmpty() ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
