package dev.argwise.flow.reach;

import dev.argwise.catalog.Platform;

/** Sets of platforms as bit masks, which cost nothing to intersect at every branch. */
final class Systems {
  static final int GNU = of(Platform.GNU);
  static final int MACOS = of(Platform.MACOS);
  static final int BUSYBOX = of(Platform.BUSYBOX);
  static final int FREEBSD = of(Platform.FREEBSD);
  static final int OPENBSD = of(Platform.OPENBSD);
  static final int NETBSD = of(Platform.NETBSD);
  static final int POSIX = of(Platform.POSIX);

  /** Any system that no test names. A branch that it cannot enter is a branch for the others. */
  static final int UNNAMED = 1 << Platform.values().length;

  static final int LINUX = GNU | BUSYBOX;
  static final int BSD = FREEBSD | OPENBSD | NETBSD;
  static final int ALL = UNNAMED * 2 - 1;

  private Systems() {}

  @SuppressWarnings("EnumOrdinal") // The masks are never stored, so any order will do.
  static int of(Platform platform) {
    return 1 << platform.ordinal();
  }
}
