package dev.argwise.flow.value;

import dev.argwise.catalog.CommandName;
import dev.argwise.catalog.Systems;
import java.util.HashSet;
import java.util.Set;

/**
 * What holds at a point of a script, or wherever a value is made.
 *
 * @param systems the {@link Systems} that get here
 * @param probed the utilities whose features were tried on the way
 * @param lookedUp the families of utilities whose presence was tested on the way
 */
@SuppressWarnings("ReferenceEquality") // Most steps hand the same sets on.
public record Reach(int systems, Set<String> probed, Set<String> lookedUp) {
  public static final Reach EVERYWHERE = new Reach(Systems.ALL, Set.of(), Set.of());
  public static final Reach NOWHERE = EVERYWHERE.on(0);

  /** Keeps each step's cost constant; no script probes more utilities on one path. */
  private static final int MOST_NAMES = 32;

  public static Reach probing(String utility) {
    return new Reach(Systems.ALL, Set.of(utility), Set.of());
  }

  /** Who asks for gsed or tac has the ways of sed and tail in mind. */
  public static Reach lookingUp(CommandName program) {
    Set<String> family = Set.of(program.family());
    return new Reach(
        Systems.ALL, program.family().equals(program.text()) ? Set.of() : family, family);
  }

  /** The same probes, on other systems. */
  public Reach on(int others) {
    return others == systems ? this : new Reach(others, probed, lookedUp);
  }

  public Reach and(Reach other) {
    return other == this ? this : merge(systems & other.systems, other);
  }

  /** Either; this very object if the other adds nothing. A probe on one way counts for both. */
  public Reach or(Reach other) {
    return other == this ? this : merge(systems | other.systems, other);
  }

  /** The same systems, with the other's probes too. */
  public Reach withProbesOf(Reach other) {
    return other == this ? this : merge(systems, other);
  }

  private Reach merge(int merged, Reach other) {
    Set<String> allProbed = union(probed, other.probed);
    Set<String> allLookedUp = union(lookedUp, other.lookedUp);
    if (allProbed == probed && allLookedUp == lookedUp && merged == systems) {
      return this;
    }
    return allProbed == other.probed && allLookedUp == other.lookedUp
        ? other.on(merged)
        : new Reach(merged, allProbed, allLookedUp);
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    if (second == first
        || second.isEmpty()
        || first.size() >= MOST_NAMES
        || (first.size() >= second.size() && first.containsAll(second))) {
      return first;
    } else if (second.containsAll(first)) {
      return second;
    }
    Set<String> both = new HashSet<>(first);
    both.addAll(second);
    return both;
  }
}
