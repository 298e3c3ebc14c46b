package dev.argwise.host;

import dev.argwise.catalog.Systems;
import java.util.Map;

/**
 * What holds when some shell code starts.
 *
 * @param systems the {@link Systems} that the conditions of its host let through
 * @param values the variables that its host sets to a known text
 * @param outside the variables that others than the project set, each with a phrase for its origin
 */
public record Presets(int systems, Map<String, String> values, Map<String, String> outside) {
  public static final Presets NONE = new Presets(Systems.ALL, Map.of(), Map.of());
}
