package dev.argwise.flow.names;

import static dev.argwise.pathname.Pathnames.UNKNOWN;

import dev.argwise.flow.Facts;
import dev.argwise.flow.Text;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns one text of a word into pathnames, in which only the characters of names remain. */
final class Speller {
  /** From this index of the text on, characters come from the origin, or from nowhere in sight. */
  private record Run(int at, @Nullable Origin origin, boolean advances) {}

  private final NameUse use;
  private final StringBuilder text = new StringBuilder();
  private final List<Run> runs = new ArrayList<>();

  /** The characters that the shell splits at and matches with. */
  private final BitSet unquoted = new BitSet();

  Speller(NameUse use, Text spelled, Facts facts) {
    this.use = use;
    List<WordPart> own = new ArrayList<>();
    boolean split = flatten(use.word().parts(), own) && !use.isRedirection();
    int next = 0;
    boolean foreign = false;
    for (Text.Piece piece : spelled.pieces()) {
      if (!(piece instanceof Text.Known known)) {
        Optional<WordPart> part = ((Text.Opaque) piece).part();
        if (part.isEmpty() || !DateOutput.append(part.get(), facts, this)) {
          appendUnknown();
        }
        foreign = true;
        continue;
      }
      int found = next;
      while (found < own.size() && !isText(own.get(found))) {
        found++;
      }
      boolean isOwn = found < own.size() && own.get(found) == known.part();
      // A variable that may be empty is seldom so by the time it is part of a name.
      if ((isOwn && found > next && !foreign) || known.text().isEmpty()) {
        appendUnknown();
      }
      next = isOwn ? found + 1 : next;
      foreign = !isOwn;
      if (known.pattern() || (split && !isOwn)) {
        unquoted.set(text.length(), text.length() + known.text().length());
      }
      runs.add(new Run(text.length(), new Origin(known, 0, 1), true));
      text.append(known.text());
    }
    if (next < own.size() && !foreign) {
      appendUnknown();
    }
  }

  /** Appends characters that all come from one place. */
  void append(String characters, @Nullable Origin origin) {
    runs.add(new Run(text.length(), origin, false));
    text.append(characters);
  }

  void append(String characters) {
    append(characters, null);
  }

  /** Adds a name for each field. */
  void addNames(List<WrittenName> names) {
    hidePlaceholders();
    hideBraces();
    hideWildcards();
    int start = Math.min(use.skipped(), text.length());
    for (int at = start; at <= text.length(); at++) {
      if (at == text.length() || (unquoted.get(at) && " \t\n".indexOf(text.charAt(at)) >= 0)) {
        if (at > start) {
          names.add(new WrittenName(use, text.substring(start, at), this, start));
        }
        start = at + 1;
      }
    }
  }

  Optional<Origin> origin(int index) {
    int low = 0;
    int high = runs.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (runs.get(middle).at() <= index) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    Run run = runs.get(low);
    Origin first = run.origin();
    return first != null && run.advances()
        ? Optional.of(new Origin(first.piece(), index - run.at(), 1))
        : Optional.ofNullable(first);
  }

  private void appendUnknown() {
    append(String.valueOf(UNKNOWN));
  }

  /** Lists the parts, looking through double quotes, and says whether the shell splits any. */
  private static boolean flatten(List<WordPart> parts, List<WordPart> flat) {
    boolean split = false;
    for (WordPart part : parts) {
      if (part instanceof WordPart.DoubleQuoted quoted) {
        flat.addAll(quoted.parts());
      } else {
        flat.add(part);
        split |= part instanceof WordPart.Parameter;
      }
    }
    return split;
  }

  private static boolean isText(WordPart part) {
    return part instanceof WordPart.Literal || part instanceof WordPart.Quoted;
  }

  private void hidePlaceholders() {
    String placeholder = use.placeholder();
    for (int at = text.indexOf(placeholder); at >= 0; at = text.indexOf(placeholder, at + 1)) {
      hide(at, at + placeholder.length());
    }
  }

  /** Hides {a,b} and {1..9}. */
  private void hideBraces() {
    int open = 0;
    int depth = 0;
    boolean expands = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '{' && depth++ == 0) {
        open = at;
        expands = false;
      } else if (c == ',' || (c == '.' && at > 0 && text.charAt(at - 1) == '.')) {
        expands = true;
      } else if (c == '}' && depth > 0 && --depth == 0 && expands) {
        hide(open, at + 1);
      }
    }
  }

  private void hideWildcards() {
    int open = -1;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '[' && open < 0 && unquoted.get(at)) {
        open = at;
      } else if (c == ']' && open >= 0) {
        // The second bracket of [[:digit:]] is hidden as a lone one.
        hide(open, at + 1);
        open = -1;
      } else if ((c == '*' || c == '?' || c == ']') && unquoted.get(at)) {
        hide(at, at + 1);
      }
    }
  }

  private void hide(int start, int end) {
    for (int at = start; at < end; at++) {
      text.setCharAt(at, UNKNOWN);
    }
  }
}
