package dev.argwise.rules;

import dev.argwise.catalog.Platform;
import java.util.Optional;
import java.util.Set;

/**
 * The settings that change what a rule finds.
 *
 * @param allowedShebangs interpreter paths that may be hardcoded
 * @param traditional the utilities whose old forms are accepted; present but empty means all
 */
public record RuleSettings(
    Set<Platform> targets,
    boolean strict,
    Set<String> allowedShebangs,
    Optional<Set<String>> traditional) {
  public static RuleSettings defaults() {
    return new RuleSettings(Platform.defaults(), false, Set.of(), Optional.empty());
  }

  public RuleSettings withTargets(Set<Platform> platforms) {
    return new RuleSettings(platforms, strict, allowedShebangs, traditional);
  }

  public boolean isTraditional(String utility) {
    return traditional.isPresent()
        && (traditional.get().isEmpty() || traditional.get().contains(utility));
  }
}
