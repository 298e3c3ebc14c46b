package dev.argwise.flow.reach;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a word or a variable holds, as far as that tells systems apart. */
final class Value {
  private static final int SYSTEMS = Integer.bitCount(Systems.ALL);

  static final Value UNKNOWN = new Value(Kind.PLAIN, new String[SYSTEMS], Guard.OPEN);
  static final Value SYSTEM_NAME = UNKNOWN.as(Kind.SYSTEM_NAME);
  static final Value EMPTY = of("");

  /** How a value depends on the system, from least to most. */
  enum Kind {
    PLAIN,
    /** Its origin is unknown, but it is called something like host_os. */
    LIKELY_SYSTEM_NAME,
    /** Its origin is unknown, but it is called something like is_darwin. */
    LIKELY_FLAG,
    /** It was set in a branch for some systems. */
    FLAG,
    /** It comes from uname or OSTYPE, however it was trimmed since. */
    SYSTEM_NAME
  }

  private final Kind kind;

  /** The text on each system; null where it is not known. */
  private final @Nullable String[] texts;

  private final Guard probes;

  private Value(Kind kind, @Nullable String[] texts, Guard probes) {
    this.kind = kind;
    this.texts = texts;
    this.probes = probes;
  }

  static Value of(String text) {
    String[] texts = new String[SYSTEMS];
    Arrays.fill(texts, text);
    return new Value(Kind.PLAIN, texts, Guard.OPEN);
  }

  /** The value of $? after a command. */
  static Value of(Status status) {
    int ok = status.ok().systems();
    int failed = status.failed().systems();
    return ok == 0 || failed == 0 || ok == failed
        ? UNKNOWN.probing(status.after())
        : flag(status, "0", "1");
  }

  /** One text where a test succeeds, and another where it fails. */
  static Value flag(Status test, String ifOk, String ifFailed) {
    int ok = test.ok().systems();
    int failed = test.failed().systems();
    return UNKNOWN
        .probing(test.after())
        .set(ok & ~failed, of(ifOk), true)
        .set(failed & ~ok, of(ifFailed), true);
  }

  /** A flag from another file, called something like is_darwin, whose spelling is unknown. */
  static Value likelyFlag(Status test) {
    return flag(test, "true", "false").as(Kind.LIKELY_FLAG);
  }

  Kind kind() {
    return kind;
  }

  /** The text, if it is known and the same on every system. */
  @Nullable String constant() {
    for (String text : texts) {
      if (text == null || !text.equals(texts[0])) {
        return null;
      }
    }
    return texts[0];
  }

  /** The probes that the value is the result of. */
  Guard probes() {
    return probes;
  }

  Value as(Kind other) {
    return new Value(other, texts, probes);
  }

  Value probing(Guard guard) {
    Guard all = probes.or(guard);
    return all.grewFrom(probes) ? new Value(kind, texts, all) : this;
  }

  /** The value once it has been cut, or joined with another: the text is no longer known. */
  Value blurredWith(Value other) {
    Kind most = kind.compareTo(other.kind) >= 0 ? kind : other.kind;
    Kind blurred = most == Kind.FLAG || most == Kind.LIKELY_FLAG ? Kind.LIKELY_SYSTEM_NAME : most;
    Value result = blurred == Kind.PLAIN ? UNKNOWN : UNKNOWN.as(blurred);
    return result.probing(probes).probing(other.probes);
  }

  /** The value after an assignment that is sure to run on these systems. */
  Value set(int systems, Value next, boolean inSystemBranch) {
    if (systems == Systems.ALL && !inSystemBranch) {
      return next;
    }
    @Nullable String[] merged = texts.clone();
    for (int i = 0; i < SYSTEMS; i++) {
      if ((systems >> i & 1) != 0) {
        merged[i] = next.texts[i];
      }
    }
    Kind result = next.kind;
    if (inSystemBranch && result != Kind.SYSTEM_NAME) {
      result = kind == Kind.SYSTEM_NAME ? kind : Kind.FLAG;
    }
    return new Value(result, merged, probes.or(next.probes));
  }

  /** The value after an assignment that may or may not run on these systems. */
  Value maybeSet(int systems, Value next) {
    if (systems == 0) {
      return this;
    } else if (next.kind.compareTo(Kind.FLAG) >= 0) {
      return set(systems, next, false);
    }
    @Nullable String[] merged = texts.clone();
    for (int i = 0; i < SYSTEMS; i++) {
      String text = merged[i];
      if ((systems >> i & 1) != 0 && text != null && !text.equals(next.texts[i])) {
        merged[i] = null;
      }
    }
    return new Value(kind, merged, probes.or(next.probes));
  }

  /** The value of <code>${name:-fallback}</code>. */
  Value orElse(Value fallback) {
    if (kind == Kind.LIKELY_FLAG) {
      return this;
    } else if (kind != Kind.FLAG) {
      return blurredWith(fallback);
    }
    int empty = 0;
    for (int i = 0; i < SYSTEMS; i++) {
      empty |= "".equals(texts[i]) ? 1 << i : 0;
    }
    return set(empty, fallback, true);
  }

  /** Whether the value matches a glob. */
  Status matches(String pattern) {
    Status status =
        switch (kind) {
          case PLAIN -> Status.UNKNOWN;
          case LIKELY_SYSTEM_NAME -> SystemNames.guess(pattern);
          case SYSTEM_NAME -> SystemNames.test(pattern);
          case FLAG -> flagMatches(pattern);
          case LIKELY_FLAG ->
              flagMatches(List.of("", "0", "no", "false").contains(pattern) ? "false" : "true");
        };
    return status.under(probes);
  }

  /** The status of the value run as a command, as in {@code if $darwin}, or used as a number. */
  Status isTrue() {
    return kind == Kind.FLAG || kind == Kind.LIKELY_FLAG
        ? matches("false").or(matches("0")).or(matches("")).not()
        : Status.either(probes);
  }

  private Status flagMatches(String pattern) {
    int ok = 0;
    int failed = 0;
    for (int i = 0; i < SYSTEMS; i++) {
      String text = texts[i];
      boolean matches = text != null && Patterns.matches(pattern, text);
      ok |= text == null || matches ? 1 << i : 0;
      failed |= matches ? 0 : 1 << i;
    }
    // Where the text is unknown, as after "*) os=$1", a system's name still speaks for itself.
    Status status = Status.of(ok, failed);
    return (ok & failed) == 0 ? status : status.and(SystemNames.guess(pattern));
  }
}
