package dev.argwise.pathname;

import java.util.Optional;

/** The checks of pathchk that need no file system. Each gives the first fault that it finds. */
public final class PosixNames {
  /** _POSIX_NAME_MAX: the bytes of a component that every system takes. */
  public static final int NAME_MAX = 14;

  /** _POSIX_PATH_MAX without the terminating null byte. */
  public static final int PATH_MAX = 255;

  private PosixNames() {}

  /** What {@code -p} checks. */
  public static Optional<String> portability(String pathname) {
    for (int i = 0; i < pathname.length(); i++) {
      int c = pathname.codePointAt(i);
      if (c != '/' && !Pathnames.isPortable(c)) {
        return Optional.of(Flaw.outsideTheSet(c));
      }
    }
    Optional<String> fault = pathLength(pathname, PATH_MAX);
    for (String component : Pathnames.components(pathname)) {
      fault = fault.isPresent() ? fault : componentLength(component, NAME_MAX);
    }
    return fault.isPresent() ? fault : emptyOrHyphen(pathname);
  }

  /** What {@code -P} checks. */
  public static Optional<String> emptyOrHyphen(String pathname) {
    if (pathname.isEmpty()) {
      return Optional.of("is empty");
    }
    for (String component : Pathnames.components(pathname)) {
      if (component.startsWith("-")) {
        return Optional.of("has a component with a leading hyphen: " + Pathnames.quote(component));
      }
    }
    return Optional.empty();
  }

  public static Optional<String> pathLength(String pathname, long limit) {
    int length = Pathnames.length(pathname);
    return length > limit
        ? Optional.of("is " + length + " bytes long, over the limit of " + limit)
        : Optional.empty();
  }

  public static Optional<String> componentLength(String component, long limit) {
    int length = Pathnames.length(component);
    if (length <= limit) {
      return Optional.empty();
    }
    String fault = "has a component of " + length + " bytes, over the limit of " + limit;
    return Optional.of(fault + ": " + Pathnames.quote(component));
  }
}
