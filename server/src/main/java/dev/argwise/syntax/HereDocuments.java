package dev.argwise.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the bodies of here-documents, which start on the line after their operators. */
final class HereDocuments {
  static final String NO_END = "This here-document has no line that ends it";
  static final String MISTYPED_END =
      "This does not end the here-document: the delimiter must be alone on its line, without"
          + " spaces before or after it";

  /** A redirection, by its place in its command's list, whose body is still to come. */
  private record Pending(
      Redirects redirects,
      int position,
      String delimiter,
      boolean quoted,
      boolean stripsTabs,
      int depth) {}

  /** The pending documents before this one belong to a line outside the current substitution. */
  int floor;

  /** Whether the cursor is in <code>$(...)</code>, whose end may follow a delimiter. */
  boolean inSubstitution;

  /** Whether the cursor is in a body whose lines lose their leading tabs. */
  boolean strippingTabs;

  private final Pass pass;
  private final Cursor cursor;
  private final List<Pending> pending = new ArrayList<>();
  private boolean anyUnended;

  HereDocuments(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  /** Notes that the next redirection of a list has the delimiter from an index to the cursor. */
  void await(Redirects redirects, int from, boolean stripsTabs) {
    String written = cursor.text(from, cursor.index);
    String delimiter = withoutQuotes(written);
    boolean quoted = delimiter.length() < written.length();
    pending.add(
        new Pending(
            redirects,
            redirects.size(),
            delimiter,
            quoted,
            stripsTabs || strippingTabs,
            pass.budget.depth));
  }

  private static String withoutQuotes(String word) {
    StringBuilder text = new StringBuilder();
    char quote = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      char next = i + 1 < word.length() ? word.charAt(i + 1) : ' ';
      if (c == '\\' && (quote == 0 || (quote == '"' && "$`\"\\".indexOf(next) >= 0))) {
        text.append(next);
        i++;
      } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else if (c != '$' || quote != 0 || (next != '\'' && next != '"')) {
        text.append(c);
      }
    }
    return text.toString();
  }

  boolean arePending() {
    return pending.size() > floor;
  }

  /** Hides the pending documents from the line ends to come, and returns the floor to restore. */
  int raiseFloor() {
    int outer = floor;
    floor = pending.size();
    return outer;
  }

  /** Reads the pending bodies; the cursor is at the start of a line. */
  void readBodies() {
    if (!arePending()) {
      return;
    }
    int first = raiseFloor();
    for (int i = first; i < floor; i++) {
      read(pending.get(i));
    }
    pending.subList(first, floor).clear();
    floor = first;
  }

  /** Ends a text; a document that is still pending has no body and no end. */
  void finish() {
    cursor.index = cursor.limit;
    readBodies();
  }

  /** Forgets the pending documents of a text that turned out not to be code. */
  void abandon() {
    pending.clear();
    floor = 0;
  }

  private void read(Pending document) {
    Redirect redirect = document.redirects().get(document.position());
    int from = cursor.index;
    boolean givenUp = anyUnended && !pass.budget.mayLookAhead();
    boolean repaired = pass.problems.isRepaired(redirect.start());
    int to = givenUp || repaired ? -1 : findEnd(document);
    int next;
    if (to >= 0) {
      next = afterDelimiter(document, to);
      next += cursor.at(next) == '\n' ? 1 : 0;
      if (pass.problems.suspects != null) {
        pass.problems.suspects.noteHereDocument(
            redirect.start(), cursor, from, to, document.delimiter());
      }
    } else {
      anyUnended = true;
      to = givenUp ? -1 : findMistypedEnd(document, repaired);
      next = to < 0 ? from : Math.min(cursor.lineEnd(to) + 1, cursor.limit);
      reportUnended(redirect, to);
      to = Math.max(from, to);
    }
    Word body = body(document, to);
    cursor.index = next;
    document
        .redirects()
        .set(
            document.position(),
            new Redirect(
                redirect.start(),
                redirect.end(),
                redirect.descriptor(),
                redirect.operator(),
                redirect.target(),
                Optional.of(body)));
  }

  private void reportUnended(Redirect redirect, int mistypedEnd) {
    if (mistypedEnd >= 0) {
      pass.problems.report(
          cursor.input.start(mistypedEnd),
          cursor.input.end(cursor.lineEnd(mistypedEnd)),
          MISTYPED_END);
    } else {
      pass.problems.report(redirect.start(), redirect.end(), NO_END);
      pass.problems.silence();
    }
  }

  /** The index of the line that ends the document, or -1. */
  private int findEnd(Pending document) {
    int line = cursor.index;
    while (line < cursor.limit) {
      if (afterDelimiter(document, line) >= 0) {
        return line;
      }
      int end = cursor.lineEnd(line);
      while (!document.quoted() && end < cursor.limit && isEscaped(end)) {
        end = cursor.lineEnd(end + 1);
      }
      line = end + 1;
    }
    pass.budget.lookedAhead(cursor.limit - cursor.index);
    return document.delimiter().isEmpty() ? cursor.limit : -1;
  }

  private boolean isEscaped(int index) {
    int i = index;
    while (i > cursor.index && cursor.chars[i - 1] == '\\') {
      i--;
    }
    return (index - i) % 2 == 1;
  }

  /** The index after the delimiter if the line at an index ends the document, or else -1. */
  private int afterDelimiter(Pending document, int line) {
    String delimiter = document.delimiter();
    int i = document.stripsTabs() && !delimiter.startsWith("\t") ? afterTabs(line) : line;
    if (!document.quoted()) {
      i = cursor.match(i, delimiter);
    } else {
      int end = i + delimiter.length();
      i = end <= cursor.limit && cursor.input.text.startsWith(delimiter, i) ? end : -1;
    }
    if (i < 0) {
      return -1;
    }
    boolean closesSubstitution = inSubstitution && cursor.at(cursor.afterBlanks(i)) == ')';
    return i == cursor.limit || cursor.at(i) == '\n' || closesSubstitution ? i : -1;
  }

  /** The index of the first line that has the delimiter with blanks or an operator, or -1. */
  private int findMistypedEnd(Pending document, boolean beforeNextDocument) {
    int stop = beforeNextDocument ? cursor.input.text.indexOf("<<", cursor.index) : -1;
    stop = stop < 0 ? cursor.limit : Math.min(stop, cursor.limit);
    for (int line = cursor.index; line < stop; line = cursor.lineEnd(line) + 1) {
      int i = line;
      while (cursor.at(i) == ' ' || cursor.at(i) == '\t') {
        i++;
      }
      i = cursor.at(i) == '\\' ? -1 : cursor.match(i, document.delimiter());
      int next = i < 0 ? 0 : cursor.at(cursor.afterBlanks(i));
      if (Cursor.endsWord(next) || next == '#') {
        return line;
      }
    }
    pass.budget.lookedAhead(cursor.limit - cursor.index);
    return -1;
  }

  int afterTabs(int i) {
    while (cursor.at(i) == '\t') {
      i++;
    }
    return i;
  }

  /** Reads the body from the cursor to an index. */
  private Word body(Pending document, int to) {
    int start = cursor.start();
    int end = Math.max(start, cursor.input.end(to));
    if (document.quoted()) {
      return new Word(start, end, List.of(new WordPart.Quoted(start, end, text(document, to))));
    }
    int outerLimit = cursor.limit;
    int outerDepth = pass.budget.depth;
    boolean outerStripping = strippingTabs;
    Blocks.Block outerBlock = pass.blocks.current;
    int outerFloor = raiseFloor();
    cursor.limit = to;
    // The body hangs in the tree at its operator, which may be deeper than the end of its line.
    pass.budget.depth = Math.max(outerDepth, document.depth());
    strippingTabs = document.stripsTabs();
    pass.blocks.current = null;
    int mark = pass.partStack.mark();
    cursor.index = strippingTabs ? afterTabs(cursor.index) : cursor.index;
    pass.quotes.addExpandingText(false);
    finish();
    floor = outerFloor;
    pass.blocks.current = outerBlock;
    strippingTabs = outerStripping;
    pass.budget.depth = outerDepth;
    cursor.limit = outerLimit;
    return new Word(start, end, pass.partStack.take(mark));
  }

  private String text(Pending document, int to) {
    if (!document.stripsTabs()) {
      return cursor.input.text.substring(cursor.index, to);
    }
    StringBuilder text = new StringBuilder();
    int line = cursor.index;
    while (line < to) {
      int next = Math.min(to, cursor.lineEnd(line) + 1);
      text.append(cursor.input.text, Math.min(next, afterTabs(line)), next);
      line = next;
    }
    return text.toString();
  }
}
