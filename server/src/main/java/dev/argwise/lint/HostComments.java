package dev.argwise.lint;

import dev.argwise.host.HostKind;
import dev.argwise.syntax.Script;
import dev.argwise.text.LineIndex;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The comments of a file that holds shell code: its own, and those in the code. */
final class HostComments implements Coverage {
  private final Source file;
  private final boolean isScript;
  private final TreeMap<Integer, Part> byEnd = new TreeMap<>();
  private final TreeMap<Integer, Script.Comment> comments = new TreeMap<>();
  private final Map<Integer, Part> inCode = new HashMap<>();
  private final Map<Part, CommandLines> commandLines = new HashMap<>();
  private boolean sound = true;

  private HostComments(Source file, boolean isScript) {
    this.file = file;
    this.isScript = isScript;
  }

  static Directives directivesOf(Source file, HostKind kind, List<Part> parts) {
    HostComments host = new HostComments(file, kind.isScript());
    if (file.text().contains("argwise") || file.text().contains("shellcheck")) {
      for (Part part : parts) {
        host.add(part);
      }
      host.addOwn();
    }
    return Directives.of(file, new ArrayList<>(host.comments.values()), host);
  }

  private void add(Part part) {
    sound &= part.facts().script().problems().isEmpty();
    if (!part.facts().script().body().commands().isEmpty()) {
      byEnd.put(part.extent().end(), part);
    }
    for (Script.Comment comment : part.facts().script().comments()) {
      Span span = part.inFile(comment.span());
      if (addComment(span.start(), span.end())
          && !part.facts().script().body().commands().isEmpty()) {
        inCode.put(span.start(), part);
      }
    }
  }

  private void addOwn() {
    String text = file.text();
    for (int line = 0; !isScript && line < file.lines().lineCount(); line++) {
      int start = file.lines().lineStart(line);
      String content = text.substring(start, file.lines().lineEnd(line));
      int hash =
          content.stripLeading().startsWith("#")
              ? content.indexOf('#')
              : content.lastIndexOf(" # ") + 1;
      Map.Entry<Integer, Part> around = byEnd.higherEntry(start + hash);
      boolean quoted =
          !content.substring(0, hash).isBlank()
              && around != null
              && around.getValue().extent().start() <= start + hash;
      if (!quoted && !comments.containsKey(start + hash)) {
        addComment(start + hash, start + content.length());
      }
    }
  }

  private boolean addComment(int start, int limit) {
    int end = Math.min(limit, file.lines().lineEnd(file.lines().line(start)));
    boolean found = start < end && file.text().startsWith("#", start);
    if (found) {
      comments.put(start, new Script.Comment(start, end, file.text().substring(start + 1, end)));
    }
    return found;
  }

  @Override
  public Span of(int offset, boolean endsCode) {
    LineIndex lines = file.lines();
    int line = lines.line(offset);
    Map.Entry<Integer, Part> next = byEnd.ceilingEntry(lines.lineStart(line));
    Part part = inCode.getOrDefault(offset, next == null ? null : next.getValue());
    if (part == null) {
      return Span.at(offset);
    }
    Span extent = part.extent();
    // After a block's header, or above a step, a comment is about all of the code.
    int firstLine = lines.line(extent.start());
    boolean before = extent.start() > offset && !inCode.containsKey(offset);
    if (before
        && (endsCode || firstLine > line + 1 || extent.start() == lines.lineStart(firstLine))) {
      return new Span(offset, extent.end());
    }
    commandLines.putIfAbsent(part, new CommandLines(part.facts().source(), part.facts().script()));
    int inner =
        part.fromFile(
            endsCode && !inCode.containsKey(offset) ? Math.min(offset, extent.end() - 1) : offset);
    Span covered = part.inFile(Objects.requireNonNull(commandLines.get(part)).of(inner, endsCode));
    return endsCode ? covered : new Span(offset, Math.max(offset, covered.end()));
  }

  @Override
  public boolean isAtTop(int offset) {
    Part part = isScript ? inCode.get(offset) : null;
    return part != null
        && new CommandLines(part.facts().source(), part.facts().script())
            .isAtTop(part.fromFile(offset));
  }

  @Override
  public boolean isSound() {
    return sound && !byEnd.isEmpty();
  }
}
