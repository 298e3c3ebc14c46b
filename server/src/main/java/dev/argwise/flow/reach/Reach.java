package dev.argwise.flow.reach;

import dev.argwise.catalog.Platform;
import dev.argwise.syntax.Command;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a command runs, and what the script has done about its failing there. */
public final class Reach {
  /** A command that runs on every platform, with nothing to catch its failure. */
  public static final Reach EVERYWHERE = new Reach(Systems.ALL, false, Set.of(), null);

  private final int systems;
  private final boolean coped;
  private final Set<String> lookedUp;
  private final @Nullable Command fork;

  Reach(int systems, boolean coped, Set<String> lookedUp, @Nullable Command fork) {
    this.systems = systems;
    this.coped = coped;
    this.lookedUp = lookedUp;
    this.fork = fork;
  }

  /**
   * The platforms to judge the command against: the targets that get this far or, in a branch for
   * other platforms only, those. The set is empty in a branch for a system that the catalog does
   * not describe, and in an else branch that no target takes.
   */
  public Set<Platform> platforms(Set<Platform> targets) {
    int wanted = 0;
    for (Platform target : targets) {
      wanted |= Systems.of(target);
    }
    int judged = systems & wanted;
    if (judged == 0 && (systems & Systems.UNNAMED) == 0) {
      judged = oneOfFamily(systems, Systems.LINUX, Systems.GNU);
      judged = oneOfFamily(judged, Systems.BSD, Systems.FREEBSD);
    }
    // Who sets Linux apart from another target means GNU, and has coped as well as uname allows.
    boolean setApart = (wanted & ~systems) != 0;
    if (setApart && (judged & Systems.LINUX) == Systems.LINUX && (systems & Systems.MACOS) == 0) {
      judged &= ~Systems.BUSYBOX;
    }
    Set<Platform> platforms = EnumSet.noneOf(Platform.class);
    for (Platform platform : Platform.values()) {
      if ((judged & Systems.of(platform)) != 0) {
        platforms.add(platform);
      }
    }
    return platforms;
  }

  /** A branch for a whole family stands for its usual member. */
  private static int oneOfFamily(int systems, int family, int usual) {
    return (systems & family) == family ? (systems & ~family) | usual : systems;
  }

  /** Whether the command is a feature probe, depends on one, or is one side of a fallback. */
  public boolean coped() {
    return coped;
  }

  /** The first few commands in the other branches of the if or case around an offset. */
  public List<Command.Simple> alternativesTo(int offset) {
    return fork == null ? List.of() : Commands.inOtherBranches(fork, offset);
  }

  /** Whether the script has asked, as with {@code command -v}, for the utility or a stand-in. */
  public boolean lookedUp(String utility) {
    return lookedUp.contains(Probes.family(utility));
  }
}
