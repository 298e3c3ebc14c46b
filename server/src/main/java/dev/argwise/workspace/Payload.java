package dev.argwise.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Finds where a self-extracting script ends and the archive that is appended to it begins. */
final class Payload {
  private Payload() {}

  /** The offset after the line on which the script exits for good, or -1. */
  static int start(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    int exit = text.indexOf("\nexit");
    return exit < 0 ? -1 : text.indexOf('\n', exit + 1) + 1;
  }
}
