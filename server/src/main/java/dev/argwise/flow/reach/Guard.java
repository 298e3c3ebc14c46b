package dev.argwise.flow.reach;

import java.util.HashSet;
import java.util.Set;

/**
 * What holds at a point of a script.
 *
 * @param systems those that get here
 * @param probed the utilities whose features were tried on the way
 * @param lookedUp the utilities whose presence was tested on the way
 */
record Guard(int systems, Set<String> probed, Set<String> lookedUp) {
  static final Guard OPEN = of(Systems.ALL);
  static final Guard CLOSED = of(0);

  /** Keeps each step's cost constant; no script probes more utilities on one path. */
  private static final int MOST_NAMES = 32;

  static Guard of(int systems) {
    return new Guard(systems, Set.of(), Set.of());
  }

  static Guard probing(String utility) {
    return new Guard(Systems.ALL, Set.of(utility), Set.of());
  }

  Guard on(int others) {
    return others == systems ? this : new Guard(others, probed, lookedUp);
  }

  Guard and(Guard other) {
    return merge(systems & other.systems, other);
  }

  Guard or(Guard other) {
    return merge(systems | other.systems, other);
  }

  private Guard merge(int merged, Guard other) {
    if (addsNothing(other.probed, probed) && addsNothing(other.lookedUp, lookedUp)) {
      return on(merged);
    }
    Set<String> allProbed = union(probed, other.probed);
    Set<String> allLookedUp = union(lookedUp, other.lookedUp);
    boolean same = allProbed.size() == probed.size() && allLookedUp.size() == lookedUp.size();
    return same ? on(merged) : new Guard(merged, allProbed, allLookedUp);
  }

  /** Most steps hand the same sets on. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean addsNothing(Set<String> more, Set<String> names) {
    return more == names || more.isEmpty();
  }

  /** Whether this says more than the guard that it was made from by {@link #or}. */
  boolean grewFrom(Guard earlier) {
    return systems != earlier.systems
        || probed.size() != earlier.probed.size()
        || lookedUp.size() != earlier.lookedUp.size();
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    if (addsNothing(second, first)
        || first.size() >= MOST_NAMES
        || (first.size() >= second.size() && first.containsAll(second))) {
      return first;
    }
    if (second.containsAll(first)) {
      // Sharing the set lets later merges see at once that it adds nothing.
      return second;
    }
    Set<String> both = new HashSet<>(first);
    both.addAll(second);
    return both;
  }
}
