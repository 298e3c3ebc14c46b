package dev.argwise.lint;

import dev.argwise.host.HostKind;
import dev.argwise.rules.RuleId;
import dev.argwise.text.Edit;
import dev.argwise.text.LineIndex;
import dev.argwise.text.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Writes a suppression comment into a script, or into a file that holds shell code. */
public final class Suppressing {
  private final Source file;
  private final Outcome.Checked checked;
  private final Map<Part, SuppressionEdits> edits = new HashMap<>();

  public Suppressing(Source file, Outcome.Checked checked) {
    this.file = file;
    this.checked = checked;
  }

  /** For the command at an offset: in the code if that has lines of its own, and else above it. */
  public Optional<Edit> here(RuleId rule, int offset) {
    Part part = checked.partAt(offset).orElse(null);
    if (part == null) {
      return Optional.empty();
    }
    Optional<Edit> inCode = inFile(part, editsOf(part).here(rule, part.fromFile(offset)));
    if (inCode.isPresent() || isScript() || checked.kind().orElseThrow() == HostKind.PACKAGE_JSON) {
      return inCode;
    }
    LineIndex lines = file.lines();
    int anchor = part.piece().orElseThrow().line();
    int line = lines.line(anchor < 0 ? offset : anchor);
    String text = file.text().substring(lines.lineStart(line), lines.lineEnd(line));
    // In a Makefile a comment after a tab would be a line of the recipe, which make prints.
    String indent =
        text.startsWith("\t")
            ? ""
            : text.substring(0, text.length() - text.stripLeading().length());
    return anchor < 0 && !text.stripLeading().startsWith("- ")
        ? Optional.empty()
        : Optional.of(
            Edit.insert(
                lines.lineStart(line),
                indent
                    + SuppressionEdits.comment(DirectiveComment.DISABLE, rule)
                    + lines.terminator()));
  }

  /** For the whole file; nothing for JSON, which has no comments. */
  public Optional<Edit> inFile(RuleId rule) {
    if (isScript()) {
      return inFile(
          checked.parts().get(0), Optional.of(editsOf(checked.parts().get(0)).inFile(rule)));
    } else if (checked.kind().orElseThrow() == HostKind.PACKAGE_JSON) {
      return Optional.empty();
    }
    // A #! line, and the directives of a Dockerfile, must stay first.
    LineIndex lines = file.lines();
    int line = 0;
    while (line + 1 < lines.lineCount() && file.text().startsWith("#", lines.lineStart(line))) {
      line++;
    }
    return Optional.of(
        Edit.insert(
            lines.lineStart(line),
            SuppressionEdits.comment(DirectiveComment.DISABLE_FILE, rule) + lines.terminator()));
  }

  private boolean isScript() {
    return checked.kind().map(HostKind::isScript).orElse(true);
  }

  private SuppressionEdits editsOf(Part part) {
    return edits.computeIfAbsent(
        part, key -> new SuppressionEdits(part.facts().source(), part.facts().script()));
  }

  private static Optional<Edit> inFile(Part part, Optional<Edit> edit) {
    return part.piece().isEmpty() ? edit : edit.flatMap(part.piece().get().code()::inHost);
  }
}
