package dev.argwise.syntax;

import java.util.List;

/**
 * Decides whether what follows a top-level {@code exit} or {@code exec} is shell code. No shell
 * reads it, so it may be anything: an archive, a Perl or Tcl program, a manual.
 */
final class Payload {
  private static final int SAMPLE_LENGTH = 4096;

  /** First words that are common in shell scripts and rare in prose and other languages. */
  private static final String SHELL_WORDS =
      " then fi done esac elif ;; [ [[ . echo printf cd rm cp mv ls ln mkdir cat chmod grep sed"
          + " tar touch test local export unset shift trap ";

  private enum Kind {
    CODE,
    DATA,
    /** Code if it parses. */
    UNSURE
  }

  private final Pass pass;
  private final Cursor cursor;

  Payload(Pass pass, Cursor cursor) {
    this.pass = pass;
    this.cursor = cursor;
  }

  /** Reads on from the end of an exit's line, for as long as there is shell code. */
  void readCodeAfterExit() {
    boolean exited = true;
    while (exited) {
      pass.lines.nextLine();
      Kind kind = classify();
      if (kind == Kind.DATA) {
        pass.lines.skipLines();
        return;
      }
      exited = kind == Kind.CODE ? pass.lists.readUntilExit() : readIfSound();
    }
  }

  private boolean readIfSound() {
    int commandMark = pass.commandStack.mark();
    int commentMark = pass.lines.comments.size();
    Problems.Mark problemMark = pass.problems.mark();
    Input input = cursor.input;
    int start = cursor.start();
    try {
      boolean exited = pass.lists.readUntilExit();
      if (!exited) {
        pass.hereDocuments.finish();
      }
      if (pass.problems.count == problemMark.count()) {
        return exited;
      }
    } catch (LimitExceeded e) {
      if (!pass.budget.isTooDeep() && pass.problems.count == problemMark.count()) {
        throw e;
      }
    }
    pass.commandStack.take(commandMark);
    pass.lines.comments.subList(commentMark, pass.lines.comments.size()).clear();
    pass.problems.reset(problemMark);
    pass.hereDocuments.abandon();
    pass.simpleCommands.abandon(start);
    cursor.moveTo(input, input.chars.length, input.chars.length);
    return false;
  }

  /** Judges by the first lines, up to the next exit. */
  private Kind classify() {
    int lines = 0;
    int shellLines = 0;
    int from = pass.lookahead.nextCode(cursor.index);
    if (handsOverOwnFile() || hasShebang(from)) {
      return Kind.DATA;
    }
    int sampleEnd = Math.min(cursor.limit, from + SAMPLE_LENGTH);
    while (from < sampleEnd) {
      int to = from;
      for (; to < sampleEnd && cursor.chars[to] != '\n'; to++) {
        if (cursor.chars[to] == 0) {
          return Kind.DATA;
        }
      }
      String line = cursor.input.text.substring(from, to);
      if (lines == 0 && startsData(line)) {
        return Kind.DATA;
      }
      if (line.startsWith("exit") || line.startsWith("exec")) {
        break;
      }
      lines++;
      shellLines += isShellLike(line) ? 1 : 0;
      from = pass.lookahead.nextCode(to);
    }
    return shellLines * 4 >= lines ? Kind.CODE : Kind.UNSURE;
  }

  /** Whether the comments up to an index start another program, as for {@code perl -x}. */
  private boolean hasShebang(int to) {
    for (int line = cursor.index; line < to; line = cursor.lineEnd(line) + 1) {
      if (cursor.input.text.startsWith("#!", line)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the exit is like {@code exec tclsh "$0"}. */
  private boolean handsOverOwnFile() {
    if (!(pass.commandStack.last() instanceof Command.Simple simple)) {
      return false;
    }
    List<Word> words = simple.words();
    for (int i = 1; i < words.size(); i++) {
      Word word = words.get(i);
      if (word.prefix().contains("$0")
          || (word.parameter().isPresent() && word.parameter().get().name().equals("0"))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a line is a marker such as {@code __ARCHIVE__}, encoded data, binary, or the start of a
   * batch file.
   */
  private static boolean startsData(String line) {
    boolean marker = true;
    boolean encoded = line.length() >= 40;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c < 7 || (c > 13 && c < ' ' && c != 27)) {
        return true;
      }
      marker &= (c >= 'A' && c <= 'Z') || c == '_' || c == '-' || (c == ':' && i > 0);
      encoded &= (Cursor.isNameCharacter(c) && c != '_') || c == '+' || c == '/';
    }
    return marker
        || encoded
        || line.startsWith("--")
        || line.startsWith("=")
        || line.regionMatches(true, 0, "@echo off", 0, "@echo off".length())
        || line.startsWith("begin ")
        || line.startsWith("begin-base64 ");
  }

  private static boolean isShellLike(String line) {
    int nameEnd = 0;
    while (nameEnd < line.length() && Cursor.isNameCharacter(line.charAt(nameEnd))) {
      nameEnd++;
    }
    int blank = line.indexOf(' ');
    String first = blank < 0 ? line : line.substring(0, blank);
    return SHELL_WORDS.contains(" " + first + " ")
        || (nameEnd > 0 && (line.startsWith("=", nameEnd) || line.startsWith("() {", nameEnd)))
        || line.endsWith("; then")
        || line.endsWith("; do")
        || line.endsWith(";;");
  }
}
