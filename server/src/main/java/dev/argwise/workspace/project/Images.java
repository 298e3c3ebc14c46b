package dev.argwise.workspace.project;

import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Wildcards;
import dev.argwise.host.Dockerfile;
import dev.argwise.host.FileType;
import dev.argwise.host.HostKind;
import java.util.List;
import java.util.Optional;

/** Finds the container images that a script is copied into. */
final class Images {
  private Images() {}

  /**
   * The systems of those images.
   *
   * @param alone whether to count only an image that the script is made for: one that picks it out
   *     or starts it. Otherwise any finished image counts that has it among many files.
   */
  static Optional<RunsOn> holding(Index index, String path, boolean alone) {
    Referrer script = index.byPath.get(path);
    boolean forHost =
        script != null && script.isScript() && script.mentions("docker") && script.mentions("--rm");
    RunsOn all = null;
    String name = path.substring(path.lastIndexOf('/') + 1);
    for (Referrer file : index.files) {
      boolean possible =
          file.is(HostKind.DOCKERFILE)
              && (path.startsWith(file.folder()) || file.text.contains(name) || !alone);
      List<Dockerfile.Stage> stages = possible ? file.stages() : List.of();
      for (int i = alone ? 0 : Math.max(0, stages.size() - 1); i < stages.size(); i++) {
        Dockerfile.Stage stage = stages.get(i);
        boolean starts = (" " + stage.started().replace('/', ' ')).contains(" " + name + " ");
        // A script that starts containers is for the host.
        for (String copied : forHost && !starts ? List.<String>of() : stage.copied()) {
          if (takes(
                  index,
                  file,
                  copied,
                  path,
                  alone && !starts && !startsNeighbour(index, stage, path))
              && (alone || startsAScript(index, stage))) {
            all =
                Placement.both(
                    all,
                    stage
                        .runsOn()
                        .because(
                            file.path.substring(1)
                                + " copies it, and "
                                + stage.runsOn().evidence()));
          }
        }
      }
    }
    // An image that is given a Makefile runs one of its rules, and people run the others.
    return all != null
            && all.isSure(Platform.BUSYBOX)
            && FileType.hostOf(path).orElse(null) == HostKind.MAKEFILE
        ? Optional.of(Survey.linux(all.evidence()))
        : Optional.ofNullable(all);
  }

  /** An image that runs a program in another language has the project's scripts only by chance. */
  private static boolean startsAScript(Index index, Dockerfile.Stage stage) {
    for (Referrer file : index.files) {
      String name = file.path.substring(file.path.lastIndexOf('/') + 1);
      if (file.isScript()
          && !name.contains("entrypoint")
          && (" " + stage.started().replace('/', ' ')).contains(" " + name + " ")) {
        return true;
      }
    }
    return false;
  }

  /** The context of a build is the Dockerfile's folder, or else the top of the repository. */
  private static boolean takes(
      Index index, Referrer dockerfile, String copied, String path, boolean byName) {
    String source =
        copied.startsWith("./")
            ? copied.substring(2)
            : copied.startsWith("/") ? copied.substring(1) : copied.equals(".") ? "" : copied;
    boolean beside = index.byPath.containsKey(dockerfile.folder() + source);
    for (Referrer file : source.contains("*") ? index.files : List.<Referrer>of()) {
      beside |= Wildcards.matches(dockerfile.folder() + source, file.path);
    }
    for (String context :
        beside || source.isEmpty()
            ? List.of(dockerfile.folder())
            : List.of(dockerfile.folder(), "/")) {
      String wanted = context + source;
      boolean file =
          Wildcards.matches(wanted, path)
              && wanted.split("/", -1).length == path.split("/", -1).length
              && !source.equals("*");
      boolean inFolder = path.startsWith(wanted.endsWith("/") ? wanted : wanted + "/");
      // What lies with a Dockerfile in a folder of its own, or in a folder for images, is there for
      // it.
      boolean own =
          (context.length() > 1 && !source.isEmpty())
              || (wanted.contains("docker") && !dockerfile.text.contains(path));
      if (file || (inFolder && (!byName || own))) {
        return true;
      }
    }
    return false;
  }

  /**
   * A folder from which the image starts a script is the image's, unless it is the whole project.
   */
  private static boolean startsNeighbour(Index index, Dockerfile.Stage stage, String path) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    for (String word : folder.length() > 1 ? stage.started().split(" ", -1) : new String[0]) {
      if (word.endsWith(".sh")
          && index.byPath.containsKey(folder + word.substring(word.lastIndexOf('/') + 1))) {
        return true;
      }
    }
    return false;
  }
}
