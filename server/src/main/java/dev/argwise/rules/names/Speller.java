package dev.argwise.rules.names;

import static dev.argwise.pathname.Pathnames.UNKNOWN;

import dev.argwise.flow.Facts;
import dev.argwise.flow.value.Text;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns one text of a word into pathnames, in which only the characters of names remain. */
final class Speller {
  /** From this index of the text on, characters come from the origin, or from nowhere in sight. */
  private record Run(int at, @Nullable WrittenAt origin, boolean advances) {}

  private final NameUse use;
  private final StringBuilder text = new StringBuilder();
  private final List<Run> runs = new ArrayList<>(4);

  /** The characters that the shell splits at and matches with. */
  private final BitSet unquoted = new BitSet();

  Speller(NameUse use, Text spelled, Facts facts) {
    this.use = use;
    boolean expansionDue = false;
    for (Text.Piece piece : spelled.pieces()) {
      if (piece instanceof Text.Known known && known.isWritten()) {
        if (!known.text().isEmpty()) {
          appendKnown(known, expansionDue);
          expansionDue = !known.text().endsWith("/") && precedesExpansion(known);
        }
      } else {
        WordPart part = piece instanceof Text.Opaque opaque ? opaque.part() : null;
        if (part == null || !DateOutput.append(part, facts, this)) {
          appendUnknown();
        }
        expansionDue = false;
      }
    }
    if (expansionDue) {
      appendUnknown();
    }
  }

  /**
   * A variable that starts out empty is seldom still so when it is part of a name: "$a-b.$c" does
   * not start with a hyphen or end with a dot.
   */
  private void appendKnown(Text.Known known, boolean expansionDue) {
    boolean atStart = text.isEmpty() || text.charAt(text.length() - 1) == '/';
    if (known.text().startsWith("/") ? expansionDue : atStart && followsExpansion(known)) {
      appendUnknown();
    }
    if (known.pattern()) {
      unquoted.set(text.length(), text.length() + known.text().length());
    }
    runs.add(new Run(text.length(), new WrittenAt(known, 0, 1), true));
    text.append(known.text());
  }

  /** Appends characters that all come from one place. */
  void append(String characters, @Nullable WrittenAt origin) {
    runs.add(new Run(text.length(), origin, false));
    text.append(characters);
  }

  void append(String characters) {
    append(characters, null);
  }

  /** Adds a name for each field. */
  void addNames(List<WrittenName> names) {
    String whole = text.toString();
    if (isPlain(whole) && (use.placeholder().equals("{}") || !whole.contains(use.placeholder()))) {
      if (whole.length() > use.skipped()) {
        names.add(new WrittenName(use, whole.substring(use.skipped()), this, null));
      }
      return;
    }
    hidePlaceholders();
    if (!unquoted.isEmpty()) {
      hideWildcards();
    }
    if (text.indexOf("{") < 0) {
      addFields(new BitSet(0), names);
      return;
    }
    Braces braces = new Braces(text);
    BitSet hidden = braces.unexpanded();
    for (int at = hidden.nextSetBit(0); at >= 0; at = hidden.nextSetBit(at + 1)) {
      hide(at, at + 1);
    }
    for (BitSet omitted : braces.results()) {
      addFields(omitted, names);
    }
  }

  /** Whether nothing in a text can split it, or stand for other text. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ' ? c != UNKNOWN : c == '*' || c == '?' || c == '[' || c == ']' || c == '{') {
        return false;
      }
    }
    return true;
  }

  /**
   * A list may have been split before other text was joined to its items, as in a for loop. So
   * where there is such text, a field may go on beyond the blank.
   */
  private void addFields(BitSet omitted, List<WrittenName> names) {
    boolean joined = unquoted.nextClearBit(0) < text.length();
    char[] field = new char[text.length()];
    int[] indexes = new int[text.length()];
    int length = 0;
    for (int at = omitted.nextClearBit(use.skipped());
        at < text.length();
        at = omitted.nextClearBit(at + 1)) {
      boolean blank = unquoted.get(at) && " \t\n".indexOf(text.charAt(at)) >= 0;
      if (!blank || joined) {
        field[length] = blank ? UNKNOWN : text.charAt(at);
        indexes[length++] = at;
      }
      if (blank) {
        addField(field, indexes, length, names);
        field[0] = UNKNOWN;
        length = joined ? 1 : 0;
      }
    }
    addField(field, indexes, length, names);
  }

  private void addField(char[] field, int[] indexes, int length, List<WrittenName> names) {
    if (length > 0) {
      String name = new String(field, 0, length);
      names.add(new WrittenName(use, name, this, Arrays.copyOf(indexes, length)));
    }
  }

  /** Adds the starts of the parts of a source that come from outside the word. */
  void addPartsFromElsewhere(Source source, Set<Integer> starts) {
    for (Run run : runs) {
      WrittenAt origin = run.origin();
      if (origin != null
          && origin.piece().source() == source
          && !use.word().span().touches(origin.piece().part().start())) {
        starts.add(origin.piece().part().start());
      }
    }
  }

  Optional<WrittenAt> origin(int index) {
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
    WrittenAt first = run.origin();
    return first != null && run.advances()
        ? Optional.of(new WrittenAt(first.piece(), index - run.at(), 1))
        : Optional.ofNullable(first);
  }

  private void appendUnknown() {
    runs.add(new Run(text.length(), null, false));
    text.append(UNKNOWN);
  }

  static boolean followsExpansion(Text.Known known) {
    char c = besideQuotes(known, known.part().start() - 1, -1);
    return Character.isLetterOrDigit(c) || "_})`$@".indexOf(c) >= 0;
  }

  private static boolean precedesExpansion(Text.Known known) {
    return besideQuotes(known, known.part().end(), 1) == '$';
  }

  private static char besideQuotes(Text.Known known, int from, int step) {
    String source = known.source().text();
    for (int at = from; at >= 0 && at < source.length(); at += step) {
      if (source.charAt(at) != '"') {
        return source.charAt(at);
      }
    }
    return ' ';
  }

  private void hidePlaceholders() {
    String placeholder = use.placeholder();
    for (int at = text.indexOf(placeholder); at >= 0; at = text.indexOf(placeholder, at + 1)) {
      hide(at, at + placeholder.length());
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
