package dev.argwise.host;

import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Wildcards;
import dev.argwise.syntax.Dialect;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A machine that a job of a workflow runs on, in one combination of its matrix.
 *
 * @param context what expressions can read, by names such as matrix.os and runner.os
 */
record Runner(Map<String, String> context, RunsOn runsOn, boolean inContainer) {
  /** GitHub's own limit. */
  private static final int MOST_COMBINATIONS = 256;

  private static final String SYSTEM = "runner.os";

  static List<Runner> all(Yaml job, Places places) {
    List<Runner> runners = new ArrayList<>();
    for (Map<String, String> context : combinations(job.get("strategy").get("matrix"))) {
      Yaml wanted =
          job.get("runs-on").has("labels") ? job.get("runs-on").get("labels") : job.get("runs-on");
      RunsOn runsOn =
          RunsOn.oneOf(EnumSet.of(Platform.GNU, Platform.MACOS), "its runner is not known");
      for (Yaml item : wanted.items()) {
        String label = Expression.substitute(item.text(), context);
        String known = label.contains("${{") ? label.substring(0, label.indexOf("${{")) : label;
        Optional<RunsOn> named = places.of(Places.Sign.RUNNER, known.toLowerCase(Locale.ROOT));
        if (named.isPresent()) {
          boolean windows = named.get().targets().isEmpty();
          context.put(
              SYSTEM,
              windows
                  ? "Windows"
                  : named.get().targets().contains(Platform.GNU) ? "Linux" : "macOS");
          // The bash of a Windows runner comes with GNU's utilities.
          runsOn =
              (windows ? RunsOn.all(EnumSet.of(Platform.GNU), "") : named.get())
                  .because("the job runs on " + label);
        }
      }
      String image = Expression.substitute(job.get("container").textOr("image"), context);
      // A combination that names no container leaves the job on the runner itself.
      boolean inContainer =
          !image.isEmpty()
              && !(image.contains("matrix.")
                  && !job.get("strategy").get("matrix").entries().isEmpty());
      runners.add(new Runner(context, inContainer ? places.ofImage(image) : runsOn, inContainer));
    }
    return runners;
  }

  boolean mayBeWindows() {
    return !inContainer && context.getOrDefault(SYSTEM, "Windows").equals("Windows");
  }

  Expression.Truth truthOf(String condition) {
    return Expression.truthOf(condition, context);
  }

  /** The shell of a step here; nothing for PowerShell, Python and the like. */
  Optional<Dialect> dialect(String shell) {
    String named = Expression.substitute(shell, context);
    if (named.isEmpty() || named.contains("${{")) {
      return "Windows".equals(context.get(SYSTEM))
          ? Optional.empty()
          : Optional.of(inContainer ? Dialect.SH : Dialect.BASH);
    }
    return Host.dialectOf(named);
  }

  private static List<Map<String, String>> combinations(Yaml matrix) {
    List<Map<String, String>> all = new ArrayList<>(List.of(new HashMap<>()));
    for (Map.Entry<String, Yaml> key : matrix.entries().entrySet()) {
      if (!key.getKey().equals("include") && !key.getKey().equals("exclude")) {
        List<Map<String, String>> longer = new ArrayList<>();
        for (Yaml value : firstFew(key.getValue().items())) {
          for (int i = 0; i < all.size() && longer.size() < MOST_COMBINATIONS; i++) {
            longer.add(new HashMap<>(all.get(i)));
            flatten("matrix." + key.getKey(), value, longer.get(longer.size() - 1));
          }
        }
        all = longer.isEmpty() ? all : longer;
      }
    }
    for (Yaml excluded : firstFew(matrix.get("exclude").items())) {
      Map<String, String> values = flatten("matrix", excluded, new HashMap<>());
      for (Iterator<Map<String, String>> each = all.iterator();
          each.hasNext() && !values.isEmpty(); ) {
        if (each.next().entrySet().containsAll(values.entrySet())) {
          each.remove();
        }
      }
    }
    return withIncluded(all, matrix);
  }

  /**
   * An entry extends the combinations whose own values it does not contradict, or else is a new
   * one.
   */
  private static List<Map<String, String>> withIncluded(
      List<Map<String, String>> product, Yaml matrix) {
    List<Map<String, String>> original = new ArrayList<>();
    for (Map<String, String> combination : product) {
      original.add(Map.copyOf(combination));
    }
    List<Map<String, String>> all = new ArrayList<>(product);
    for (Yaml included : firstFew(matrix.get("include").items())) {
      Map<String, String> values = flatten("matrix", included, new HashMap<>());
      boolean merged = false;
      for (int i = 0; i < original.size(); i++) {
        boolean fits = !original.get(i).isEmpty();
        for (Map.Entry<String, String> value : values.entrySet()) {
          fits &=
              original
                  .get(i)
                  .getOrDefault(value.getKey(), value.getValue())
                  .equals(value.getValue());
        }
        if (fits) {
          all.get(i).putAll(values);
        }
        merged |= fits;
      }
      if (!merged) {
        all.add(values);
      }
    }
    return all.size() > 1 && all.get(0).isEmpty() ? all.subList(1, all.size()) : all;
  }

  private static Map<String, String> flatten(String name, Yaml value, Map<String, String> into) {
    if (value.entries().isEmpty() && into.size() < MOST_COMBINATIONS) {
      StringBuilder labels = new StringBuilder();
      for (Yaml item : firstFew(value.items())) {
        labels.append(labels.length() == 0 ? "" : "-").append(item.text());
      }
      into.put(name, labels.toString());
    }
    for (Map.Entry<String, Yaml> entry : value.entries().entrySet()) {
      if (into.size() < MOST_COMBINATIONS && name.length() < Wildcards.LONGEST_NAME) {
        flatten(name + "." + entry.getKey(), entry.getValue(), into);
      }
    }
    return into;
  }

  private static List<Yaml> firstFew(List<Yaml> items) {
    return items.subList(0, Math.min(items.size(), MOST_COMBINATIONS));
  }
}
