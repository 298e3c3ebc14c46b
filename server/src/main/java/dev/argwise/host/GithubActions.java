package dev.argwise.host;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.syntax.Dialect;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The run steps of a workflow or a composite action, each on the runners that get to it. */
final class GithubActions implements Host {
  /** The ends of the names of event data that anyone can write. */
  private static final List<String> WRITTEN_BY_OTHERS =
      List.of(
          ".title",
          ".body",
          ".message",
          "head.ref",
          "head_ref",
          "head.label",
          "head_branch",
          "display_title",
          "author.name",
          "author.email",
          "page_name",
          "default_branch");

  private final List<Piece> pieces = new ArrayList<>();
  private int visits;

  @Override
  public List<Piece> pieces(Source file, Catalog catalog) {
    Yaml root = Yaml.parse(file.text());
    for (Yaml job : root.get("jobs").entries().values()) {
      steps(root, job, catalog.places());
    }
    steps(root, root.get("runs"), catalog.places());
    return pieces;
  }

  private void steps(Yaml root, Yaml job, Places places) {
    List<Runner> runners = job.has("steps") ? Runner.all(job, places) : List.of();
    Set<String> installed = new HashSet<>();
    for (Yaml step : job.get("steps").items()) {
      List<Yaml> scopes = List.of(root, job, step);
      visits +=
          runners.size()
              + step.get("run").text().length() / 50
              + root.get("env").entries().size()
              + job.get("env").entries().size()
              + step.get("env").entries().size();
      if (visits > Yaml.MOST_VISITS) {
        throw Yaml.tooLarge();
      }
      Optional<MappedText> code = step.get("run").code();
      if (code.isPresent()) {
        installed.addAll(places.installedBy(code.get().text()));
        step(new Draft(code.get()), scopes, runners, installed);
      }
    }
  }

  private void step(Draft draft, List<Yaml> scopes, List<Runner> runners, Set<String> installed) {
    Yaml step = scopes.get(2);
    String shell = step.get("shell").text();
    for (int i = 1; i >= 0 && shell.isEmpty(); i--) {
      shell = scopes.get(i).get("defaults").get("run").get("shell").text();
    }
    RunsOn runsOn = null;
    Dialect dialect = Dialect.BASH;
    for (Runner runner : runners) {
      Expression.Truth runs =
          runner.truthOf(scopes.get(1).get("if").text()).and(runner.truthOf(step.get("if").text()));
      Optional<Dialect> read = runner.dialect(shell);
      if (runs != Expression.Truth.FALSE && read.isPresent()) {
        RunsOn place =
            runs == Expression.Truth.UNTOLD && runners.size() > 1
                ? runner.runsOn().doubting(runner.runsOn().targets())
                : runner.runsOn();
        // The evidence that a message gives is that of the system which is likeliest to fail.
        runsOn =
            runsOn == null
                ? place
                : place.targets().equals(Set.of(Platform.GNU))
                    ? runsOn.and(place)
                    : place.and(runsOn);
        dialect = read.get();
        draft.doubt(
            runner.mayBeWindows() && (shell.isEmpty() || shell.contains("${{"))
                ? Piece.Certainty.UNSURE
                : Piece.Certainty.SURE);
      }
    }
    if (runsOn != null) {
      environment(draft, scopes);
      expressions(draft);
      pieces.add(draft.finish(dialect, Optional.of(runsOn.installing(installed)), step.start()));
    }
  }

  private static void environment(Draft draft, List<Yaml> scopes) {
    draft.outside.put("GITHUB_HEAD_REF", "the name of a pull request's branch");
    for (Yaml scope : scopes) {
      for (Map.Entry<String, Yaml> variable : scope.get("env").entries().entrySet()) {
        String value = variable.getValue().text();
        draft.values.remove(variable.getKey());
        draft.outside.remove(variable.getKey());
        if (value.startsWith("${{") && !eventData(value).isEmpty()) {
          draft.outside.put(variable.getKey(), eventData(value));
        } else if (!value.contains("${{") && !value.isEmpty()) {
          draft.values.put(variable.getKey(), value);
        }
      }
    }
  }

  private static void expressions(Draft draft) {
    String code = draft.text();
    for (int at = code.indexOf("${{"), end; at >= 0; at = code.indexOf("${{", end)) {
      end = code.indexOf("}}", at) + 2;
      if (end < at) {
        draft.doubt(Piece.Certainty.UNSURE);
        return;
      }
      String expression = code.substring(at, end);
      String name = draft.placeholder(at, end);
      if (!eventData(expression).isEmpty()) {
        draft.outside.put(name, eventData(expression));
      } else if (expression.contains("github.workspace")
          || expression.contains("runner.temp")
          || expression.contains("action_path")) {
        draft.values.put(name, "/folder");
      }
    }
  }

  /** A phrase for the event data that an expression starts with, or nothing. */
  private static String eventData(String expression) {
    String inner = expression.substring("${{".length()).strip();
    int end = 0;
    while (end < inner.length()
        && (Character.isLetterOrDigit(inner.charAt(end))
            || "._[]".indexOf(inner.charAt(end)) >= 0)) {
      end++;
    }
    String name = inner.substring(0, end);
    for (String suffix : WRITTEN_BY_OTHERS) {
      if (name.startsWith("github.")
          && name.endsWith(suffix)
          && !name.contains("event.repository")
          && !name.contains("inputs")) {
        return "the event's " + name.replace("github.", "").replace("event.", "");
      }
    }
    return "";
  }
}
