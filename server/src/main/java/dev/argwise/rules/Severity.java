package dev.argwise.rules;

import java.util.Locale;

/** How much a finding matters, from least to most. */
public enum Severity {
  INFO,
  WARNING,
  ERROR;

  /** The name in flags, settings and reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
