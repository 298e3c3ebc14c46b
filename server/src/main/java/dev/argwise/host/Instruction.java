package dev.argwise.host;

import dev.argwise.syntax.Declarations;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * An instruction of a Dockerfile.
 *
 * @param keyword in capitals, after any ONBUILD
 * @param flags those that follow the keyword, as written
 * @param code the rest on one line, with its here-documents; or the here-document that is all of it
 */
record Instruction(int start, String keyword, String flags, MappedText code) {
  private static final Set<String> KEYWORDS =
      Set.of(
          "ADD",
          "ARG",
          "CMD",
          "COPY",
          "ENTRYPOINT",
          "ENV",
          "EXPOSE",
          "FROM",
          "HEALTHCHECK",
          "LABEL",
          "MAINTAINER",
          "RUN",
          "SHELL",
          "STOPSIGNAL",
          "USER",
          "VOLUME",
          "WORKDIR");

  /** None if any line is no instruction, or the file is for Windows by its escape character. */
  static List<Instruction> all(String text, Quoting quoting) {
    List<Instruction> instructions = new ArrayList<>();
    int at = skipIdleLines(text, text.startsWith("\uFEFF") ? 1 : 0);
    if (text.substring(0, at).replace(" ", "").contains("#escape=`")) {
      return List.of();
    }
    while (at < text.length()) {
      int start = at;
      List<Span> breaks = new ArrayList<>();
      int end = endOfCode(text, at);
      while (text.startsWith("\\", end - 1) && at < text.length()) {
        at = skipIdleLines(text, nextLine(text, end));
        breaks.add(new Span(end - 1 - start, at - start));
        end = Math.max(at, endOfCode(text, at));
      }
      MappedText.Rewriter joined =
          new MappedText.Rewriter(MappedText.of(text, start, end, quoting));
      for (Span dropped : breaks) {
        joined.drop(dropped.start(), dropped.end());
      }
      Instruction instruction = split(start, joined.finish());
      int body = nextLine(text, end);
      at = instruction.afterHereDocuments(text, body);
      if (!KEYWORDS.contains(instruction.keyword) || at < 0) {
        return List.of();
      }
      instructions.add(at == body ? instruction : instruction.withHereDocuments(text, body, at));
      at = skipIdleLines(text, at);
    }
    return instructions;
  }

  boolean isExecForm() {
    String text = code.text();
    return text.startsWith("[")
        && text.endsWith("]")
        && text.substring(1).stripLeading().startsWith("\"");
  }

  /** The words of either form, without their quotes. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    String separators = isExecForm() ? " \t[]," : " \t";
    char quote = 0;
    for (char c : (code.text() + " ").toCharArray()) {
      if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
        quote = quote == 0 ? c : 0;
      } else if (quote != 0 || separators.indexOf(c) < 0) {
        word.append(c);
      } else if (word.length() > 0) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    return words;
  }

  private static Instruction split(int start, MappedText line) {
    String text = line.text();
    String keyword = "";
    StringBuilder flags = new StringBuilder();
    int at = 0;
    while (true) {
      while (at < text.length() && text.charAt(at) <= ' ') {
        at++;
      }
      int end = at;
      while (end < text.length() && text.charAt(end) > ' ') {
        end++;
      }
      String word = text.substring(at, end).toUpperCase(Locale.ROOT);
      if (end > at && (keyword.isEmpty() || keyword.equals("ONBUILD"))) {
        keyword = word;
      } else if (word.startsWith("--") || (keyword.equals("HEALTHCHECK") && word.equals("CMD"))) {
        flags.append(text, at, end);
      } else {
        break;
      }
      at = end;
    }
    MappedText.Rewriter rest = new MappedText.Rewriter(line);
    rest.drop(0, at);
    return new Instruction(start, keyword, flags.toString(), rest.finish());
  }

  /** The offset after the bodies that start at an offset, or -1 if one has no end. */
  private int afterHereDocuments(String text, int body) {
    int at = body;
    boolean takesAny = keyword.equals("RUN") || keyword.equals("COPY") || keyword.equals("ADD");
    for (String word : takesAny && code.text().contains("<<") ? words() : List.<String>of()) {
      String delimiter =
          word.startsWith("<<") ? word.substring(word.startsWith("<<-") ? 3 : 2) : "";
      for (boolean open = Declarations.nameLength(delimiter) > 0; open; at = nextLine(text, at)) {
        if (at == text.length()) {
          return -1;
        }
        open = !text.substring(at, nextLine(text, at)).strip().equals(delimiter);
      }
    }
    return at;
  }

  private Instruction withHereDocuments(String text, int body, int end) {
    if (words().size() > 1) {
      return new Instruction(
          start,
          keyword,
          flags,
          MappedText.lines(List.of(code, MappedText.of(text, body, end, Quoting.NONE))));
    }
    int delimiter = Math.max(body, text.lastIndexOf('\n', end - 2) + 1);
    MappedText script = MappedText.of(text, body, delimiter, Quoting.NONE);
    MappedText.Rewriter stripped = new MappedText.Rewriter(script);
    for (int at = 0;
        code.text().startsWith("<<-") && at < script.text().length();
        at = nextLine(script.text(), at)) {
      int indented = at;
      while (script.text().startsWith("\t", indented)) {
        indented++;
      }
      stripped.drop(at, indented);
    }
    return new Instruction(start, keyword, flags, stripped.finish());
  }

  /** Passes over blank lines and comments, which may also stand within an instruction. */
  private static int skipIdleLines(String text, int from) {
    int at = from;
    while (at < text.length()) {
      String line = text.substring(at, nextLine(text, at)).strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        break;
      }
      at = nextLine(text, at);
    }
    return at;
  }

  private static int endOfCode(String text, int from) {
    int end = nextLine(text, from);
    while (end > from && text.charAt(end - 1) <= ' ') {
      end--;
    }
    return end;
  }

  private static int nextLine(String text, int from) {
    int newline = text.indexOf('\n', from);
    return newline < 0 ? text.length() : newline + 1;
  }
}
