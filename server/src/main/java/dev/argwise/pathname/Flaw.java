package dev.argwise.pathname;

import java.util.Optional;

/**
 * What is wrong with one component of a pathname.
 *
 * @param index where in the component it is
 * @param reason completes "the name ...", as in "ends with a dot, which Windows drops"
 */
public record Flaw(Kind kind, int index, String reason) {
  /** The longest component that the common file systems take, in bytes. */
  public static final int NAME_MAX = 255;

  /** The kinds of flaw, the gravest first. */
  public enum Kind {
    CONTROL_CHARACTER,
    UNDECODABLE,
    TOO_LONG,
    LEADING_HYPHEN,
    WINDOWS,
    /** Outside the portable set, but accepted by every common file system. */
    UNUSUAL_CHARACTER
  }

  /** The gravest flaw of a component, in which {@link Pathnames#UNKNOWN} may stand for any text. */
  public static Optional<Flaw> of(String component) {
    if (component.isEmpty() || component.equals(".") || component.equals("..")) {
      return Optional.empty();
    }
    int unusual = -1;
    for (int i = 0; i < component.length(); ) {
      int c = component.codePointAt(i);
      if (c != Pathnames.UNKNOWN && !Pathnames.isPortable(c)) {
        if (Character.isISOControl(c)) {
          return found(Kind.CONTROL_CHARACTER, i, "contains the control character " + describe(c));
        }
        if (Pathnames.isUndecodable(c)) {
          String reason = "contains the byte " + describe(c) + ", which is not UTF-8";
          return found(Kind.UNDECODABLE, i, reason + ", so macOS refuses it");
        }
        unusual = unusual < 0 ? i : unusual;
      }
      i += Character.charCount(c);
    }
    int length = Pathnames.length(component);
    if (length > NAME_MAX) {
      String reason = "is " + length + " bytes long, where most file systems allow " + NAME_MAX;
      return found(Kind.TOO_LONG, 0, reason);
    }
    if (component.charAt(0) == '-') {
      return found(Kind.LEADING_HYPHEN, 0, "starts with a hyphen, so utilities read it as options");
    }
    Optional<Flaw> refusal = WindowsNames.refusal(component);
    if (refusal.isPresent() || unusual < 0) {
      return refusal;
    }
    return found(Kind.UNUSUAL_CHARACTER, unusual, outsideTheSet(component.codePointAt(unusual)));
  }

  /** Whether the name fails somewhere, and is not merely outside what POSIX promises. */
  public boolean breaks() {
    return kind != Kind.UNUSUAL_CHARACTER;
  }

  static String outsideTheSet(int c) {
    return "contains " + describe(c) + ", which is outside the portable set A-Za-z0-9._-";
  }

  static String describe(int c) {
    return switch (c) {
      case ' ' -> "a space";
      case '\'' -> "an apostrophe";
      default -> Pathnames.quote(Character.toString(c));
    };
  }

  static Optional<Flaw> found(Kind kind, int index, String reason) {
    return Optional.of(new Flaw(kind, index, reason));
  }
}
