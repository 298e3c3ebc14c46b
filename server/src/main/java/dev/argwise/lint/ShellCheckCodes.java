package dev.argwise.lint;

/** The values of ShellCheck's {@code disable} directive. */
final class ShellCheckCodes {
  /** ShellCheck's own check of a glob that can become an option. */
  static final int BARE_GLOB = 2035;

  private ShellCheckCodes() {}

  /** Whether a value is the code, {@code all}, or a range with it; a range leaves out its end. */
  static boolean includes(String value, int code) {
    int hyphen = value.indexOf('-');
    if (hyphen < 0) {
      return value.equals("all") || number(value) == code;
    }
    int from = number(value.substring(0, hyphen));
    return from >= 0 && from <= code && code < number(value.substring(hyphen + 1));
  }

  private static int number(String code) {
    try {
      return Integer.parseInt(code.startsWith("SC") ? code.substring(2) : code);
    } catch (NumberFormatException notACode) {
      return -1;
    }
  }
}
