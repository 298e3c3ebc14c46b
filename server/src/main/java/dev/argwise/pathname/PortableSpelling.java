package dev.argwise.pathname;

import java.text.Normalizer;
import java.util.Optional;

/** Suggests a component without flaws in place of one that has some. */
public final class PortableSpelling {
  private PortableSpelling() {}

  /**
   * Drops accents and puts underscores for what is not portable. Unknown text stays in its place.
   * Nothing if the name is too long, or has letters that the portable set cannot spell.
   */
  public static Optional<String> of(String component) {
    String decomposed = Normalizer.normalize(component, Normalizer.Form.NFKD);
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < decomposed.length(); ) {
      int c = decomposed.codePointAt(i);
      i += Character.charCount(c);
      if (c == Pathnames.UNKNOWN || Pathnames.isPortable(c)) {
        name.append((char) c);
      } else if (Character.isLetter(c)) {
        return Optional.empty();
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        name.append('_');
      }
    }
    if (name.isEmpty()) {
      return Optional.empty();
    }
    if (name.charAt(0) == '-') {
      name.setCharAt(0, '_');
    }
    if (name.charAt(name.length() - 1) == '.') {
      name.setCharAt(name.length() - 1, '_');
    }
    int device = WindowsNames.deviceLength(name.toString());
    String spelling = (device > 0 ? name.insert(device, '_') : name).toString();
    return Flaw.of(spelling).isEmpty() ? Optional.of(spelling) : Optional.empty();
  }
}
