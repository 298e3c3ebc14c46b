package dev.argwise.flow.reach;

import java.util.List;
import java.util.Locale;

/** The names, files and programs by which scripts recognise a system. */
final class SystemNames {
  private static final int UNRECOGNISED = -1;

  private static final List<String> FOREIGN =
      List.of(
          "kfreebsd",
          "knetbsd",
          "cygwin",
          "mingw",
          "msys",
          "windows",
          "win32",
          "sunos",
          "solaris",
          "illumos",
          "aix",
          "hpux",
          "hp-ux",
          "irix",
          "osf",
          "haiku",
          "beos",
          "dragonfly",
          "minix",
          "os2",
          "os/2",
          "os390",
          "os400",
          "qnx",
          "interix",
          "hurd",
          "android");

  private static final List<String> DISTRIBUTIONS =
      List.of(
          "debian",
          "ubuntu",
          "fedora",
          "centos",
          "rhel",
          "redhat",
          "suse",
          "gentoo",
          "microsoft",
          "wsl");

  private static final List<String> SYSTEM_VARIABLES =
      List.of(
          "os",
          "hostos",
          "host",
          "platform",
          "system",
          "sys",
          "sysname",
          "kernel",
          "distro",
          "opsys",
          "linux",
          "build");

  /** Parts of pathnames that only Linux has. */
  private static final List<String> LINUX_FILES =
      List.of(
          "apt/",
          "dpkg",
          "systemd",
          "selinux",
          "udev",
          "initramfs",
          "grub",
          "ec2_version",
          "lib/modules");

  private SystemNames() {}

  /** Whether the output of uname, or OSTYPE, matches a glob. */
  static Status test(String glob) {
    String pattern = Patterns.simplify(glob);
    String letters = pattern.replace("*", "").replace("?", "");
    if (letters.isEmpty()) {
      return pattern.isEmpty() ? Status.FALSE : Status.TRUE;
    }
    int named = named(letters);
    if (named == UNRECOGNISED) {
      named = abbreviated(letters);
    }
    if (named == UNRECOGNISED) {
      // "*-x86_64" and "*64*" are about the machine; "ULTRIX*" is some other system.
      return pattern.startsWith("*") ? Status.UNKNOWN : Status.of(0, Systems.ALL);
    }
    return Status.of(named, others(letters, named));
  }

  /** Like {@link #test} for a value that may be no system's name: it narrows, but names nobody. */
  static Status guess(String glob) {
    String letters = Patterns.simplify(glob).replace("*", "").replace("?", "");
    int named = named(letters);
    return named == UNRECOGNISED
        ? Status.UNKNOWN
        : Status.of(named | Systems.UNNAMED, others(letters, named));
  }

  /** The status of a flag or function from elsewhere that is called something like is_darwin. */
  static Status guessPredicate(String name) {
    String lower = name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
    for (String prefix : List.of("osis", "hostis", "is", "on", "os", "")) {
      if (lower.startsWith(prefix)) {
        String rest = lower.substring(prefix.length());
        if (isSystem(rest)) {
          return guess(rest);
        }
      }
    }
    return Status.UNKNOWN;
  }

  private static boolean isSystem(String name) {
    return switch (name) {
      case "darwin", "mac", "macos", "macosx", "osx", "linux", "gnu", "busybox", "alpine" -> true;
      case "bsd", "freebsd", "openbsd", "netbsd" -> true;
      default -> FOREIGN.contains(name) || DISTRIBUTIONS.contains(name);
    };
  }

  private static int others(String letters, int named) {
    if (containsAny(letters, DISTRIBUTIONS)) {
      return Systems.ALL;
    }
    // The else of "linux-gnu" is written for the systems that are not Linux.
    return Systems.ALL & ~(named == Systems.GNU ? Systems.LINUX : named);
  }

  private static int named(String letters) {
    if (containsAny(letters, FOREIGN)) {
      return 0;
    } else if (containsAny(letters, List.of("darwin", "macos", "osx", "apple"))
        || letters.equals("mac")) {
      return Systems.MACOS;
    } else if (containsAny(letters, List.of("musl", "alpine", "busybox"))) {
      return Systems.BUSYBOX;
    } else if (names(letters, "gnu") || containsAny(letters, DISTRIBUTIONS)) {
      return Systems.GNU;
    } else if (names(letters, "linux")) {
      return Systems.LINUX;
    } else if (letters.contains("freebsd")) {
      return Systems.FREEBSD;
    } else if (letters.contains("openbsd")) {
      return Systems.OPENBSD;
    } else if (letters.contains("netbsd")) {
      return Systems.NETBSD;
    }
    return letters.contains("bsd") ? Systems.BSD : UNRECOGNISED;
  }

  /** For "Dar*", and for the output of uname cut to a few letters. */
  private static int abbreviated(String letters) {
    for (String name : List.of("darwin", "linux", "freebsd", "openbsd", "netbsd")) {
      if (name.startsWith(letters)) {
        return named(name);
      }
    }
    return UNRECOGNISED;
  }

  /** Whether a variable is called something like host_os or UNAME_S. */
  static boolean suggestsSystem(String variable) {
    for (String word : variable.toLowerCase(Locale.ROOT).split("_", -1)) {
      if (SYSTEM_VARIABLES.contains(word) || word.startsWith("os") || word.startsWith("uname")) {
        return true;
      }
    }
    return false;
  }

  /** Whether a file exists, for a pathname that starts with this text. */
  static Status hasFile(String path) {
    if (!path.startsWith("/")) {
      return Status.UNKNOWN;
    }
    if (path.equals("/proc") || path.startsWith("/proc/self") || isOnEveryLinux(path)) {
      return Status.of(Systems.LINUX, Systems.ALL & ~Systems.LINUX);
    } else if (path.startsWith("/proc/")
        || path.startsWith("/sys/")
        || containsAny(path, LINUX_FILES)) {
      return Status.of(Systems.LINUX, Systems.ALL);
    } else if (path.startsWith("/System/Library") || path.equals("/Applications")) {
      return Status.of(Systems.MACOS, Systems.ALL & ~Systems.MACOS);
    } else if (path.equals("/etc/alpine-release") || path.equals("/etc/openwrt_release")) {
      return Status.of(Systems.BUSYBOX, Systems.ALL & ~Systems.BUSYBOX);
    } else if (path.equals("/etc/debian_version")
        || (path.startsWith("/etc/") && path.endsWith("-release"))) {
      return Status.of(Systems.GNU, Systems.ALL);
    }
    return path.contains("bin/")
        ? hasProgram(path.substring(path.lastIndexOf('/') + 1))
        : Status.UNKNOWN;
  }

  private static boolean isOnEveryLinux(String path) {
    return switch (path) {
      case "/sys", "/proc/", "/etc/os-release", "/proc/version", "/proc/mounts" -> true;
      case "/proc/cpuinfo", "/proc/meminfo", "/proc/stat", "/proc/uptime", "/proc/loadavg" -> true;
      default -> false;
    };
  }

  /** Whether a program is installed. */
  static Status hasProgram(String name) {
    return switch (name) {
      case "apt", "apt-get", "dpkg", "yum", "dnf", "zypper", "pacman", "emerge" ->
          Status.of(Systems.GNU, Systems.ALL);
      case "systemctl", "lsb_release", "snap", "pkcon", "udevadm", "modprobe", "xbps-install" ->
          Status.of(Systems.GNU, Systems.ALL);
      case "apk", "opkg" -> Status.of(Systems.BUSYBOX, Systems.ALL);
      case "sw_vers", "launchctl", "diskutil", "osascript", "pbcopy", "xcrun" ->
          Status.of(Systems.MACOS, Systems.ALL & ~Systems.MACOS);
      case "freebsd-version" -> Status.of(Systems.FREEBSD, Systems.ALL & ~Systems.FREEBSD);
      case "brew" -> Status.of(Systems.MACOS | Systems.UNNAMED, Systems.ALL);
      default -> Status.UNKNOWN;
    };
  }

  private static boolean containsAny(String text, List<String> names) {
    for (String name : names) {
      if (names(text, name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a word of the text starts with the name: syslinux is no system. */
  private static boolean names(String text, String name) {
    int at = text.indexOf(name);
    return at == 0 || (at > 0 && !Character.isLetter(text.charAt(at - 1)));
  }
}
