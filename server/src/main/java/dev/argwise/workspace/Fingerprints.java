package dev.argwise.workspace;

import dev.argwise.rules.Finding;
import dev.argwise.text.LineIndex;
import dev.argwise.text.Source;
import java.util.HashMap;
import java.util.Map;

/**
 * Identifies the findings of one script by the text of the line on which they start, without its
 * blanks. Moving or indenting a line changes nothing, and neither does a release that rewords a
 * message. Baselines store these, so the method is fixed: 64-bit FNV-1a over UTF-16 code units.
 */
public final class Fingerprints {
  private static final long OFFSET_BASIS = 0xcbf29ce484222325L;
  private static final long PRIME = 0x100000001b3L;

  private final Source source;
  private final Map<Integer, String> byLine = new HashMap<>();
  private final Map<String, Integer> occurrences = new HashMap<>();

  public Fingerprints(Source source) {
    this.source = source;
  }

  /** The same for all findings on lines that read the same. */
  String ofLine(Finding finding) {
    LineIndex lines = source.lines();
    int line = lines.line(finding.span().start());
    String known = byLine.get(line);
    if (known == null) {
      known = hash(source.text(), lines.lineStart(line), lines.lineEnd(line), true);
      byLine.put(line, known);
    }
    return known;
  }

  /** One that no other finding has, in any script, if they are asked for in the script's order. */
  public String next(String path, Finding finding) {
    String key = finding.rule().id() + ":" + ofLine(finding);
    int occurrence = occurrences.getOrDefault(key, 0) + 1;
    occurrences.put(key, occurrence);
    String identity = path + ":" + key + ":" + occurrence;
    return hash(identity, 0, identity.length(), false);
  }

  private static String hash(String text, int start, int end, boolean skipBlanks) {
    long hash = OFFSET_BASIS;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (!skipBlanks || (c != ' ' && c != '\t' && c != '\r')) {
        hash = (hash ^ c) * PRIME;
      }
    }
    String hex = Long.toHexString(hash);
    return "0".repeat(16 - hex.length()) + hex;
  }
}
