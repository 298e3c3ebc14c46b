package dev.argwise.pathname;

import java.util.Locale;
import java.util.Optional;

/** The names that Windows refuses or changes. */
final class WindowsNames {
  private WindowsNames() {}

  static Optional<Flaw> refusal(String component) {
    for (int i = 0; i < component.length(); i++) {
      char c = component.charAt(i);
      if ("<>:\"\\|?*".indexOf(c) >= 0) {
        return refused(i, "contains " + Flaw.describe(c) + ", which Windows refuses");
      }
    }
    int device = deviceLength(component);
    if (device > 0) {
      String name = component.substring(0, device).toUpperCase(Locale.ROOT);
      return refused(0, "is reserved by Windows for the device " + name);
    }
    int last = component.length() - 1;
    return switch (component.charAt(last)) {
      case '.' -> refused(last, "ends with a dot, which Windows drops");
      case ' ' -> refused(last, "ends with a space, which Windows drops");
      default -> Optional.empty();
    };
  }

  /** The length of the device's name if the component is one, with any extension; otherwise 0. */
  static int deviceLength(String component) {
    if (component.isEmpty() || "cpanlCPANL".indexOf(component.charAt(0)) < 0) {
      return 0;
    }
    int dot = component.indexOf('.');
    int end = dot < 0 ? component.length() : dot;
    while (end > 0 && component.charAt(end - 1) == ' ') {
      end--;
    }
    if (end < 3 || end > 7) {
      return 0;
    }
    String stem = component.substring(0, end).toUpperCase(Locale.ROOT);
    boolean device =
        switch (stem) {
          case "CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$" -> true;
          default ->
              stem.length() == 4
                  && (stem.startsWith("COM") || stem.startsWith("LPT"))
                  && "123456789\u00B9\u00B2\u00B3".indexOf(stem.charAt(3)) >= 0;
        };
    return device ? end : 0;
  }

  private static Optional<Flaw> refused(int index, String reason) {
    return Flaw.found(Flaw.Kind.WINDOWS, index, reason);
  }
}
