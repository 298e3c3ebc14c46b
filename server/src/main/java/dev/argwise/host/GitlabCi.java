package dev.argwise.host;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.syntax.Dialect;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The scripts of the jobs in a .gitlab-ci.yml, each on its job's image. */
final class GitlabCi implements Host {
  private static final int DEEPEST = 11;
  private static final List<String> WRITTEN_BY_OTHERS =
      List.of(
          "CI_COMMIT_TITLE",
          "CI_COMMIT_MESSAGE",
          "CI_COMMIT_DESCRIPTION",
          "CI_COMMIT_AUTHOR",
          "CI_MERGE_REQUEST_TITLE",
          "CI_MERGE_REQUEST_DESCRIPTION",
          "CI_MERGE_REQUEST_SOURCE_BRANCH_NAME");

  private final List<Piece> pieces = new ArrayList<>();
  private int visits;

  @Override
  public List<Piece> pieces(Source file, Catalog catalog) {
    Yaml root = Yaml.parse(file.text());
    Set<Yaml> used = new HashSet<>();
    // A hidden job is a template, and is judged by itself only where no job uses its scripts.
    for (boolean hidden : new boolean[] {false, true}) {
      for (Map.Entry<String, Yaml> job : root.entries().entrySet()) {
        if (job.getKey().startsWith(".") == hidden
            && !job.getKey().equals("default")
            && !job.getKey().equals("variables")) {
          List<Yaml> chain = new ArrayList<>();
          inherit(job.getValue(), root, chain, 0);
          chain.addAll(List.of(root.get("default"), root));
          if (!lookUp(chain, "script").items().isEmpty()
              || (hidden && !job.getValue().entries().isEmpty())) {
            job(chain, used, hidden, catalog.places());
          }
        }
      }
    }
    return pieces;
  }

  /** Lists a job and those that it extends, the one whose keys win first. */
  private void inherit(Yaml job, Yaml root, List<Yaml> chain, int depth) {
    count(1);
    chain.add(job);
    List<Yaml> parents = job.get("extends").items();
    for (int i = parents.size() - 1; i >= 0 && depth < DEEPEST; i--) {
      inherit(root.get(parents.get(i).text()), root, chain, depth + 1);
    }
  }

  private static Yaml lookUp(List<Yaml> chain, String key) {
    for (Yaml job : chain) {
      if (job.has(key)) {
        return job.get(key);
      }
    }
    return Yaml.MISSING;
  }

  private void job(List<Yaml> chain, Set<Yaml> used, boolean hidden, Places places) {
    Map<String, String> values = new HashMap<>();
    for (Yaml job : chain) {
      count(job.get("variables").entries().size());
      for (Map.Entry<String, Yaml> variable : job.get("variables").entries().entrySet()) {
        values.putIfAbsent(variable.getKey(), variable.getValue().textOr("value"));
      }
    }
    String image =
        hidden ? chain.get(0).get("image").textOr("name") : lookUp(chain, "image").textOr("name");
    image = values.getOrDefault(image.replace("${", "").replace("}", "").replace("$", ""), image);
    RunsOn runsOn =
        image.isEmpty()
            ? RunsOn.oneOf(Platform.defaults(), "its runner is not known")
            : places.ofImage(image);
    for (Yaml tag : lookUp(chain, "tags").items()) {
      Optional<RunsOn> named = places.of(Places.Sign.RUNNER, tag.text().toLowerCase(Locale.ROOT));
      if (named.isPresent() && (image.isEmpty() || !named.get().targets().contains(Platform.GNU))) {
        runsOn = named.get().because("the job has the tag " + tag.text());
      }
    }
    for (String key : List.of("before_script", "script", "after_script")) {
      Yaml script = lookUp(chain, key);
      List<MappedText> lines = new ArrayList<>();
      collect(script, lines, 0);
      if ((used.add(script) || !hidden) && !lines.isEmpty() && !runsOn.targets().isEmpty()) {
        Draft draft = new Draft(MappedText.lines(lines));
        runsOn = runsOn.installing(places.installedBy(draft.text()));
        preset(draft, values);
        // Without an image the runner may use PowerShell, and a !reference leaves lines out.
        draft.doubt(
            runsOn.anyOne() && image.isEmpty() ? Piece.Certainty.UNSURE : Piece.Certainty.LIKELY);
        pieces.add(draft.finish(Dialect.BASH, Optional.of(runsOn), -1));
      }
    }
  }

  private static void preset(Draft draft, Map<String, String> values) {
    for (String name : WRITTEN_BY_OTHERS) {
      draft.outside.put(name, "the pipeline's " + name);
    }
    for (Map.Entry<String, String> value : values.entrySet()) {
      String copied = value.getValue().replace("${", "").replace("}", "").replace("$", "");
      if (WRITTEN_BY_OTHERS.contains(copied)) {
        draft.outside.put(value.getKey(), "the pipeline's " + copied);
      } else if (!copied.isEmpty() && value.getValue().indexOf('$') < 0) {
        draft.values.put(value.getKey(), value.getValue());
      }
    }
  }

  private void collect(Yaml script, List<MappedText> lines, int depth) {
    count(1 + script.text().length() / 50);
    Optional<MappedText> code = script.code();
    if (code.isPresent()) {
      lines.add(code.get());
    } else if (depth < DEEPEST && script.entries().isEmpty() && script.text().isEmpty()) {
      for (Yaml item : script.items()) {
        collect(item, lines, item.equals(script) ? DEEPEST : depth + 1);
      }
    }
  }

  private void count(int more) {
    visits += more;
    if (visits > Yaml.MOST_VISITS) {
      throw Yaml.tooLarge();
    }
  }
}
