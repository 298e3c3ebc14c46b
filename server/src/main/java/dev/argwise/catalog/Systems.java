package dev.argwise.catalog;

import java.util.EnumSet;
import java.util.Set;

/** Sets of systems as bit masks, which cost nothing to intersect at every branch of a script. */
public final class Systems {
  public static final int GNU = of(Platform.GNU);
  public static final int MACOS = of(Platform.MACOS);
  public static final int BUSYBOX = of(Platform.BUSYBOX);
  public static final int FREEBSD = of(Platform.FREEBSD);
  public static final int LINUX = GNU | BUSYBOX;
  public static final int BSD = FREEBSD | of(Platform.OPENBSD) | of(Platform.NETBSD);

  /** A system that a script names and the catalog does not describe, such as Solaris. */
  public static final int OTHER = 1 << Platform.systems().size();

  /** Any system that no test names. A branch that it cannot enter is a branch for the others. */
  public static final int UNNAMED = OTHER << 1;

  public static final int ALL = UNNAMED * 2 - 1;

  private static final Platform[] PLATFORMS = Platform.values();

  private Systems() {}

  @SuppressWarnings("EnumOrdinal") // The masks are never stored, so any order will do.
  public static int of(Platform platform) {
    return 1 << platform.system().ordinal();
  }

  public static int of(Set<Platform> platforms) {
    int systems = 0;
    for (Platform platform : platforms) {
      systems |= of(platform);
    }
    return systems;
  }

  /**
   * The platforms to judge a command against: the targets among the systems that reach it or, in a
   * branch for other platforms only, those. The set is empty in a branch for a system that the
   * catalog does not describe, and in an else branch that no target takes.
   */
  public static Set<Platform> toJudge(int reaching, Set<Platform> targets) {
    int wanted = of(targets);
    int judged = reaching & wanted;
    if (judged == 0 && (reaching & UNNAMED) == 0) {
      judged = usualMember(usualMember(reaching, LINUX, GNU), BSD, FREEBSD);
    }
    // Who sets Linux apart from another target means GNU, and has coped as well as uname allows.
    boolean setApart = (wanted & ~reaching) != 0;
    if (setApart && (judged & LINUX) == LINUX && (reaching & MACOS) == 0) {
      judged &= ~BUSYBOX;
    }
    Set<Platform> platforms = EnumSet.noneOf(Platform.class);
    for (Platform platform : PLATFORMS) {
      boolean meant =
          (wanted & of(platform)) == 0 ? platform == platform.system() : targets.contains(platform);
      if (meant && (judged & of(platform)) != 0) {
        platforms.add(platform);
      }
    }
    return platforms;
  }

  /** The systems that a word of a data file stands for: a platform, or a family of them. */
  static int named(Line line, String word) {
    return switch (word) {
      case "linux" -> LINUX;
      case "bsd" -> BSD;
      case "other" -> OTHER;
      case "unnamed" -> UNNAMED;
      default -> of(line.constant(word, Platform.values()));
    };
  }

  private static int usualMember(int systems, int family, int usual) {
    return (systems & family) == family ? (systems & ~family) | usual : systems;
  }
}
