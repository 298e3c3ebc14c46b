package dev.argwise.rules;

import dev.argwise.flow.Facts;
import dev.argwise.host.FileType;
import dev.argwise.pathname.Pathnames;
import dev.argwise.rules.safety.Fix;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Edit;
import dev.argwise.text.LineIndex;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A shebang that does not start the shell that it names. The way the file is stored gives at most
 * one finding, and the line's text at most one. Every fix is unsafe: a script that works in spite
 * of its shebang is run by another shell today.
 */
final class BrokenShebang implements Rule {
  private static final String ENV = "/usr/bin/env";
  private static final String IGNORED = ", so whichever shell starts the script reads it";
  private static final Set<String> WRONG_ENV =
      Set.of("/bin/env", "/sbin/env", "/usr/env", "/usr/sbin/env");

  @Override
  public RuleId id() {
    return RuleId.BROKEN_SHEBANG;
  }

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    Source source = facts.source();
    Optional<Shebang> atTop = Shebang.of(source.text());
    Shebang shebang = (atTop.isPresent() ? atTop : belowCode(facts)).orElse(null);
    // What stands before the line in a template is for the program that fills it in.
    if (shebang == null
        || (FileType.isTemplate(source.name()) && shebang.start() > firstOffset(source))) {
      return;
    }
    add(storage(source, shebang), findings);
    Optional<Finding> fault = markerOrPath(source, shebang);
    add(fault.isPresent() ? fault : words(source, shebang), findings);
  }

  /** Whether the line fails before the place of the shell matters. */
  static boolean startsNoShell(Source source, Shebang shebang) {
    return markerOrPath(source, shebang).isPresent();
  }

  /** Only the parser can tell a comment from a line of a here-document or a string. */
  private static Optional<Shebang> belowCode(Facts facts) {
    String text = facts.source().text();
    for (Script.Comment comment : facts.script().comments()) {
      if (comment.text().startsWith("!") && text.startsWith("\n", comment.start() - 1)) {
        Optional<Shebang> meant = Shebang.meantAt(text, comment.start());
        if (meant.isPresent()) {
          return meant;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> storage(Source source, Shebang shebang) {
    if (source.utf16()) {
      return found(
          shebang.span(),
          "The file is stored as UTF-16, which neither the kernel nor a shell reads; save it as"
              + " UTF-8 without a byte-order mark");
    }
    String text = source.text();
    boolean mark = firstOffset(source) > 0;
    int lineEnd = shebang.end();
    while (text.startsWith(" ", lineEnd) || text.startsWith("\t", lineEnd)) {
      lineEnd++;
    }
    List<Edit> edits = new ArrayList<>(mark ? List.of(Edit.delete(0, 1)) : List.of());
    String hidden = "A byte-order mark hides the #! from the kernel";
    if (!text.startsWith("\r", lineEnd)) {
      Fix removal = new Fix("Remove the byte-order mark", false, edits);
      return mark ? found(shebang.span(), hidden + IGNORED, removal) : Optional.empty();
    }
    String message =
        mark
            ? hidden + ", and the line ends in a carriage return; save the file with LF and no mark"
            : "The line ends in a carriage return, which the kernel takes as part of its last"
                + " word; save the file with LF line endings";
    if (text.indexOf('\0') >= 0) {
      // The carriage returns of a binary payload are data.
      return found(shebang.span(), message);
    }
    convertLineEndings(text, edits);
    String title = "Convert all line endings to LF" + (mark ? " and remove the mark" : "");
    return found(shebang.span(), message, new Fix(title, false, edits));
  }

  /** All lines, since the shell stumbles over a carriage return just as the kernel does. */
  private static void convertLineEndings(String text, List<Edit> edits) {
    boolean onlyReturns = text.indexOf('\n') < 0;
    for (int start = text.indexOf('\r'); start >= 0; ) {
      int end = start + 1;
      while (!onlyReturns && text.startsWith("\r", end)) {
        end++;
      }
      if (onlyReturns || end == text.length()) {
        edits.add(new Edit(new Span(start, end), "\n"));
      } else if (text.charAt(end) == '\n') {
        edits.add(new Edit(new Span(start, end + 1), "\n"));
      }
      start = text.indexOf('\r', end);
    }
  }

  private static Optional<Finding> markerOrPath(Source source, Shebang shebang) {
    if (!shebang.marker().equals("#!")) {
      Span marker = new Span(shebang.start(), shebang.fields().get(0).start());
      return ignored(
          shebang,
          "The line starts with " + Pathnames.quote(shebang.marker()) + " and not #!" + IGNORED,
          new Fix("Start the line with #!", false, new Edit(marker, "#!")));
    }
    if (shebang.start() > firstOffset(source)) {
      return ignored(
          shebang,
          "The kernel sees #! only as the first two bytes of the file" + IGNORED,
          moveToTop(source, shebang));
    }
    String line = source.text(shebang.span());
    if (line.indexOf('\u00A0') >= 0) {
      Edit spaced = new Edit(shebang.span(), line.replace('\u00A0', ' '));
      return found(
          shebang.span(),
          "The kernel takes the no-break space in this line as part of a name",
          new Fix("Use a plain space", false, spaced));
    }
    return shebang.interpreter().isEmpty()
        ? found(shebang.span(), "The #! line names no shell")
        : path(source, shebang);
  }

  private static Optional<Finding> path(Source source, Shebang shebang) {
    Shebang.Field first = shebang.fields().get(0);
    String path = first.text();
    String quoted = Pathnames.quote(path);
    String message;
    if (path.equals(Shebang.PLACEHOLDER) || path.startsWith("@") || path.startsWith("%")) {
      return Optional.empty();
    } else if (!path.startsWith("/")) {
      message =
          "The kernel looks for " + quoted + " in the caller's working directory, not in PATH";
    } else if (path.endsWith("/") || path.contains("/bin/env/")) {
      message = "The kernel cannot run " + quoted + ": a slash follows the name of a program";
    } else if (WRONG_ENV.contains(path)) {
      message = "macOS and the BSDs have no " + path + "; env is at " + ENV;
    } else if (path.startsWith("/user/bin/")) {
      message = "The kernel will not find " + quoted + ": the directory is /usr, not /user";
    } else {
      return Optional.empty();
    }
    Fix fix =
        first.baseName().equals("env")
            ? new Fix("Use " + ENV, false, new Edit(first.span(), ENV))
            : HardcodedShebang.throughEnv(source, shebang);
    Optional<Finding> found = found(first.span(), message, fix);
    if (path.startsWith("/") || found.isEmpty()) {
      return found;
    }
    // A bare name often only tells editors the language of a file that is sourced, and who writes
    // ./ knows where the script is run from.
    boolean meant = path.startsWith(".") || source.name().endsWith(".bash");
    boolean lostItsSlash = path.contains("bin/") && !meant;
    Grounds.Chance chance =
        meant
            ? Grounds.Chance.REMOTE
            : lostItsSlash ? Grounds.Chance.LIKELY : Grounds.Chance.IN_NEW_FILE;
    return Optional.of(
        found
            .get()
            .withSeverity(lostItsSlash ? Severity.ERROR : Severity.WARNING)
            .on(Grounds.of(chance, "")));
  }

  private static Optional<Finding> words(Source source, Shebang shebang) {
    List<Shebang.Field> fields = shebang.fields();
    boolean comment = fields.size() > 1 && fields.get(1).text().startsWith("#");
    if ((fields.size() <= 2 && !comment) || shebang.splitsWords()) {
      return Optional.empty();
    }
    Shebang.Field first = fields.get(0);
    Span words = new Span(fields.get(1).start(), shebang.end());
    String message =
        "Linux gives "
            + Pathnames.quote(source.text(words))
            + " to "
            + Pathnames.quote(first.baseName())
            + " as one argument, so the script does not start";
    List<Fix> fixes = new ArrayList<>();
    Shebang.Field shell = fields.get(shebang.program());
    List<Shebang.Field> arguments = shebang.arguments();
    if (shebang.program() <= 1 && !arguments.isEmpty() && arguments.get(0).text().startsWith("#")) {
      Span gap = new Span(shell.end(), arguments.get(0).start());
      Edit newline = new Edit(gap, source.lines().terminator());
      fixes.add(new Fix("Move the comment to the next line", false, newline));
    } else if (shebang.program() <= 1) {
      String command = source.text(new Span(first.start(), shell.end()));
      Optional<List<Edit>> edits = SetLine.rewrite(source, shebang, command);
      if (edits.isPresent()) {
        fixes.add(new Fix("Move the flags to set", false, edits.get()));
      }
    }
    if (first.baseName().equals("env")) {
      String title = "Have env split the words with -S (BusyBox and OpenBSD lack it)";
      fixes.add(new Fix(title, false, Edit.insert(words.start(), "-S ")));
    }
    return Optional.of(
        new Finding(RuleId.BROKEN_SHEBANG, Severity.WARNING, words, message, fixes)
            .on(Grounds.of(Grounds.Chance.OFF_MACS, "")));
  }

  private static Fix moveToTop(Source source, Shebang shebang) {
    int first = firstOffset(source);
    String title = "Move the #! to the start of the file";
    if (source.text().substring(first, shebang.start()).isBlank()) {
      return new Fix(title, false, Edit.delete(first, shebang.start()));
    }
    LineIndex lines = source.lines();
    int line = lines.line(shebang.start());
    Edit top = Edit.insert(first, source.text(shebang.span()) + lines.terminator());
    int from = line > 0 ? lines.lineEnd(line - 1) : shebang.start();
    return new Fix(title, false, List.of(top, Edit.delete(from, lines.lineEnd(line))));
  }

  private static int firstOffset(Source source) {
    return source.text().startsWith("\uFEFF") ? 1 : 0;
  }

  /**
   * A script that a shell reads by itself, or that some system starts, does not fail for certain.
   */
  private static Optional<Finding> found(Span span, String message, Fix... fixes) {
    boolean mayRun =
        message.endsWith(IGNORED) || message.endsWith(ENV) || message.endsWith("names no shell");
    return Optional.of(
        new Finding(
                RuleId.BROKEN_SHEBANG,
                mayRun ? Severity.WARNING : Severity.ERROR,
                span,
                message,
                List.of(fixes))
            .on(
                Grounds.of(
                    message.endsWith(ENV) ? Grounds.Chance.OFF_LINUX : Grounds.Chance.WHEN_EXECUTED,
                    "")));
  }

  /** Any shell can read a script that is written for sh, and ##! is commented out on purpose. */
  private static Optional<Finding> ignored(Shebang shebang, String message, Fix fix) {
    Finding finding = found(shebang.span(), message, fix).orElseThrow();
    return Optional.of(
        shebang.dialect().orElse(null) == Dialect.SH || shebang.marker().lastIndexOf('#') > 0
            ? finding.on(Grounds.of(Grounds.Chance.IN_SCRATCH_FOLDER, ""))
            : finding);
  }

  private static void add(Optional<Finding> finding, List<Finding> findings) {
    if (finding.isPresent()) {
      findings.add(finding.get());
    }
  }
}
