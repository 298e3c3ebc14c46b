package dev.argwise.lint;

import dev.argwise.flow.Facts;
import dev.argwise.host.HostKind;
import dev.argwise.rules.Finding;
import dev.argwise.rules.Grounds;
import dev.argwise.rules.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What became of linting a text. */
public sealed interface Outcome {
  /**
   * The findings, in the order of the text.
   *
   * @param borrowed whether the file is vendored or generated, so that --fix leaves it alone
   */
  record Checked(
      Optional<HostKind> kind,
      List<Part> parts,
      List<Finding> findings,
      boolean borrowed,
      Directives directives,
      Whereabouts whereabouts)
      implements Outcome {
    /** Those of a file that is one script. */
    public Facts facts() {
      return parts.get(0).facts();
    }

    /** The innermost part at an offset of the file. */
    public Optional<Part> partAt(int offset) {
      Part found = null;
      for (Part part : parts) {
        if (part.extent().touches(offset)
            && (found == null || part.extent().start() > found.extent().start())) {
          found = part;
        }
      }
      return Optional.ofNullable(found);
    }

    /** The findings that --fix is for. A further use of a value has the level of its first. */
    public List<Finding> fixable(Severity least) {
      List<Finding> fixable = new ArrayList<>();
      for (Finding finding : borrowed ? List.<Finding>of() : findings) {
        Severity level =
            finding.grounds().chance() == Grounds.Chance.REPEATED
                ? Severity.WARNING
                : finding.severity();
        if (level.compareTo(least) >= 0 && !finding.fixes().isEmpty()) {
          fixable.add(finding);
        }
      }
      return fixable;
    }

    int syntaxErrors() {
      int count = 0;
      for (Part part : parts) {
        count += part.facts().script().problems().size();
      }
      return count;
    }
  }

  /** The text is for another interpreter, such as zsh, or of a kind that is turned off. */
  record Skipped(String reason) implements Outcome {}

  /** The text is past a limit. */
  record Refused(String reason) implements Outcome {}
}
