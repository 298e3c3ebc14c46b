package dev.argwise.host;

import java.util.Optional;

/** How a host file spells the shell code that a fix writes into it. */
interface Quoting {
  /** For code that stands in the file as it is. */
  Quoting NONE = new Escaping("", "\n");

  /** The text as the host must have it, or nothing if it cannot stand there. */
  Optional<String> encode(String code);

  /** Replaces some characters, and refuses others. */
  final class Escaping implements Quoting {
    private final String refused;
    private final String newline;
    private final String[] replacements;

    /**
     * @param newline what stands for one; empty if the code must stay on its line
     * @param replacements texts, each followed by what stands for it
     */
    Escaping(String refused, String newline, String... replacements) {
      this.refused = refused;
      this.newline = newline;
      this.replacements = replacements;
    }

    @Override
    public Optional<String> encode(String code) {
      for (int i = 0; i < code.length(); i++) {
        if (refused.indexOf(code.charAt(i)) >= 0 || (code.charAt(i) == '\n' && newline.isEmpty())) {
          return Optional.empty();
        }
      }
      String text = code;
      for (int i = 0; i < replacements.length; i += 2) {
        text = text.replace(replacements[i], replacements[i + 1]);
      }
      return Optional.of(text.replace("\n", newline));
    }
  }
}
