package dev.argwise.lint;

import dev.argwise.flow.Facts;
import dev.argwise.rules.Finding;
import java.util.List;

/** What became of linting a text. */
public sealed interface Outcome {
  /** The findings, in the order of the text. */
  record Checked(Facts facts, List<Finding> findings) implements Outcome {}

  /** The text is for another interpreter, such as zsh. */
  record Skipped(String reason) implements Outcome {}

  /** The text is past a limit. */
  record Refused(String reason) implements Outcome {}
}
