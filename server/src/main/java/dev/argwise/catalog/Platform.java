package dev.argwise.catalog;

import dev.argwise.syntax.Dialect;
import dev.argwise.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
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
  POSIX("posix", "POSIX"),
  MACOS_12("macos-12", "macOS 12"),
  MACOS_13("macos-13", "macOS 13"),
  MACOS_14("macos-14", "macOS 14"),
  MACOS_15("macos-15", "macOS 15");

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

  /** The platforms that are no older release of another. */
  public static List<Platform> systems() {
    return List.of(GNU, MACOS, BUSYBOX, FREEBSD, OPENBSD, NETBSD, POSIX);
  }

  /** The platform that this is an older release of, or else itself. */
  public Platform system() {
    return compareTo(POSIX) > 0 ? MACOS : this;
  }

  /** "GNU", "GNU and macOS", "GNU, macOS and BusyBox". */
  public static String titles(Collection<Platform> platforms) {
    List<String> titles = new ArrayList<>();
    for (Platform platform : platforms) {
      // macOS says it for its releases too.
      if (platform == platform.system() || !platforms.contains(platform.system())) {
        titles.add(platform.title);
      }
    }
    return Spelling.list(titles);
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
      case MACOS, MACOS_12, MACOS_13, MACOS_14, MACOS_15 -> Dialect.BASH;
      case BUSYBOX -> Dialect.ASH;
      case OPENBSD -> Dialect.KSH;
      case FREEBSD, NETBSD, POSIX -> Dialect.SH;
    };
  }
}
