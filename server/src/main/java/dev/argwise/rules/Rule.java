package dev.argwise.rules;

import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import java.util.List;

/** A check: facts in, findings with their fixes out. A rule keeps no state and does no I/O. */
public interface Rule {
  RuleId id();

  void check(Facts facts, RuleSettings settings, List<Finding> findings);

  /**
   * Whether a call is of a kind that an earlier release reported and this one knows better, so that
   * a suppression of it is not called unused.
   */
  default boolean onceReported(Call call) {
    return false;
  }
}
