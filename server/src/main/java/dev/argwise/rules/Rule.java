package dev.argwise.rules;

import dev.argwise.flow.Facts;
import java.util.List;

/** A check: facts in, findings with their fixes out. A rule keeps no state and does no I/O. */
public interface Rule {
  RuleId id();

  void check(Facts facts, RuleSettings settings, List<Finding> findings);
}
