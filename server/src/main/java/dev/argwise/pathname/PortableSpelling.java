package dev.argwise.pathname;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Suggests a component without flaws in place of one that has some. */
public final class PortableSpelling {
  private PortableSpelling() {}

  /**
   * What to write for each char of the component: letters lose their accents, all else that is not
   * portable becomes an underscore, and unknown text stays. Nothing if the name is too long, or has
   * letters that the portable set cannot spell.
   */
  public static Optional<List<String>> of(String component) {
    List<String> spelling = new ArrayList<>();
    for (int i = 0; i < component.length(); ) {
      int c = component.codePointAt(i);
      i += Character.charCount(c);
      Optional<String> replacement = replacement(c);
      if (replacement.isEmpty()) {
        return Optional.empty();
      }
      spelling.add(replacement.get());
      if (spelling.size() < i) {
        spelling.add("");
      }
    }
    if (component.startsWith("-")) {
      spelling.set(0, "_");
    }
    if (component.endsWith(".")) {
      spelling.set(component.length() - 1, "_");
    }
    int device = WindowsNames.deviceLength(component);
    if (device > 0) {
      spelling.set(device - 1, spelling.get(device - 1) + "_");
    }
    String name = String.join("", spelling);
    return name.isEmpty() || Flaw.of(name).isPresent() ? Optional.empty() : Optional.of(spelling);
  }

  private static Optional<String> replacement(int c) {
    if (c == Pathnames.UNKNOWN || Pathnames.isPortable(c)) {
      return Optional.of(Character.toString(c));
    }
    if (!Character.isLetterOrDigit(c)) {
      return Optional.of(Character.getType(c) == Character.NON_SPACING_MARK ? "" : "_");
    }
    char base = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD).charAt(0);
    return Pathnames.isPortable(base) ? Optional.of(String.valueOf(base)) : Optional.empty();
  }
}
