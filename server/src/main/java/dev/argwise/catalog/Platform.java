package dev.argwise.catalog;

import dev.argwise.syntax.Dialect;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** A system whose utilities the catalog describes. */
public enum Platform {
  GNU("gnu", "GNU"),
  MACOS("macos", "macOS"),
  BUSYBOX("busybox", "BusyBox"),
  FREEBSD("freebsd", "FreeBSD"),
  OPENBSD("openbsd", "OpenBSD"),
  NETBSD("netbsd", "NetBSD"),
  POSIX("posix", "POSIX");

  private final String id;
  private final String title;

  Platform(String id, String title) {
    this.id = id;
    this.title = title;
  }

  public static Optional<Platform> byId(String id) {
    for (Platform platform : values()) {
      if (platform.id.equals(id)) {
        return Optional.of(platform);
      }
    }
    return Optional.empty();
  }

  /** The targets when the user names none. */
  public static Set<Platform> defaults() {
    return EnumSet.of(GNU, MACOS, BUSYBOX);
  }

  /** The name in flags and settings. */
  public String id() {
    return id;
  }

  /** The name in messages. */
  public String title() {
    return title;
  }

  /** The shell whose builtins a script of this dialect gets here; SH stands for the standard's. */
  public Dialect shell(Dialect dialect) {
    if (dialect != Dialect.SH) {
      return dialect;
    }
    return switch (this) {
      case GNU -> Dialect.DASH;
      case MACOS -> Dialect.BASH;
      case BUSYBOX -> Dialect.ASH;
      case OPENBSD -> Dialect.KSH;
      case FREEBSD, NETBSD, POSIX -> Dialect.SH;
    };
  }
}
