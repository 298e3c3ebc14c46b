package dev.argwise.host;

import dev.argwise.catalog.Systems;
import java.util.Map;

/**
 * What holds when some shell code starts.
 *
 * @param systems the {@link Systems} that the conditions of its host let through
 * @param values the variables that its host sets to a known text
 * @param outside the variables that others than the project set, each with a phrase for its origin
 * @param withoutShell whether the host runs the one command itself, so that no builtin gets it
 */
public record Presets(
    int systems, Map<String, String> values, Map<String, String> outside, boolean withoutShell) {
  public static final Presets NONE = new Presets(Systems.ALL, Map.of(), Map.of(), false);
}
