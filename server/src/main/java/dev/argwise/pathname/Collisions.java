package dev.argwise.pathname;

import java.text.Normalizer;
import java.util.Locale;

/** Tells when two names are one file on a file system that ignores case or normalization. */
public final class Collisions {
  private static final int DOTLESS_I = 0x131;

  private Collisions() {}

  /** A text that is the same for names that collide. */
  public static String key(String name) {
    if (isAscii(name)) {
      return name.toLowerCase(Locale.ROOT);
    }
    String decomposed = decompose(name);
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < decomposed.length(); ) {
      int c = decomposed.codePointAt(i);
      i += Character.charCount(c);
      // Going through upper case joins the two sigmas, but would also join the two Turkish i's.
      key.appendCodePoint(c == DOTLESS_I ? c : Character.toLowerCase(Character.toUpperCase(c)));
    }
    return key.toString();
  }

  /** Completes "the name ..." for a name that collides with another, which it calls as told. */
  public static String reason(String name, String other, String otherDescribed) {
    return !isAscii(name + other) && decompose(name).equals(decompose(other))
        ? "differs from " + otherDescribed + " only in Unicode normalization, which macOS ignores"
        : "differs from " + otherDescribed + " only in case, which macOS and Windows ignore";
  }

  private static String decompose(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFD);
  }

  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
