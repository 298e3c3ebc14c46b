package dev.argwise.host;

import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Systems;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A piece in the making: code in which the host's own constructs are being replaced. */
final class Draft {
  private static final int LONGEST_NAME = 40;

  final Map<String, String> values = new HashMap<>();
  final Map<String, String> outside = new HashMap<>();
  int systems = Systems.ALL;
  boolean withoutShell;
  int group;
  String target = "";

  private final MappedText written;
  private final MappedText.Rewriter code;
  private final Map<String, String> placeholders = new LinkedHashMap<>();
  private final List<Span> placed = new ArrayList<>();
  private Piece.Certainty certainty = Piece.Certainty.SURE;

  Draft(MappedText written) {
    this.written = written;
    this.code = new MappedText.Rewriter(written);
  }

  String text() {
    return written.text();
  }

  void drop(int start, int end) {
    code.drop(start, end);
  }

  void unescape(int start, int end, String text) {
    code.replace(start, end, text, MappedText.Kind.ESCAPE);
  }

  /** Puts in the text that the host is known to. */
  void substitute(int start, int end, String text) {
    doubt(Piece.Certainty.LIKELY);
    code.replace(start, end, text, MappedText.Kind.SUBSTITUTE);
  }

  /** Puts in a variable for a text that is not known, and returns its name. */
  String placeholder(int start, int end) {
    String spelling = text().substring(start, end);
    // Its own words stay in the name, since a name such as CFLAGS says what it holds.
    StringBuilder name = new StringBuilder("_");
    for (int i = 0; i < spelling.length() && name.length() < LONGEST_NAME; i++) {
      char c = spelling.charAt(i);
      if (c < 128 && Character.isLetterOrDigit(c)) {
        name.append(c);
      } else if (name.charAt(name.length() - 1) != '_'
          && i + 1 < spelling.length()
          && Character.isLetter(spelling.charAt(i + 1))) {
        name.append('_');
      }
    }
    if (!placeholders.getOrDefault(name.toString(), spelling).equals(spelling)) {
      name.append(start);
    }
    placeholders.put(name.toString(), spelling);
    String variable = "${" + name + "}";
    placed.add(new Span(code.lengthAt(start), code.lengthAt(start) + variable.length()));
    substitute(start, end, variable);
    return name.toString();
  }

  void doubt(Piece.Certainty most) {
    certainty = most.compareTo(certainty) < 0 ? most : certainty;
  }

  Piece finish(Dialect dialect, Optional<RunsOn> runsOn, int line) {
    return new Piece(
        unquoted(code.finish(), dialect),
        dialect,
        runsOn,
        new Presets(systems, values, outside, withoutShell),
        certainty,
        line,
        group,
        target,
        placeholders);
  }

  /** The host fills a placeholder in between single quotes too, so those are closed around it. */
  private MappedText unquoted(MappedText text, Dialect dialect) {
    if (placed.isEmpty() || text.text().indexOf('\'') < 0) {
      return text;
    }
    BitSet quoted = new BitSet();
    new Visitor() {
      @Override
      public void part(WordPart part) {
        if (part instanceof WordPart.Quoted && text.text().startsWith("'", part.start())) {
          quoted.set(part.start(), part.end());
        }
        super.part(part);
      }
    }.command(Parser.parse(text.text(), dialect).body());
    MappedText.Rewriter result = new MappedText.Rewriter(text);
    for (Span span : placed) {
      if (quoted.get(span.start())) {
        result.replace(
            span.start(),
            span.end(),
            "'\"" + text.text().substring(span.start(), span.end()) + "\"'",
            MappedText.Kind.SUBSTITUTE);
      }
    }
    return result.finish();
  }
}
