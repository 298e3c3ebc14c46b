package dev.argwise.workspace.project;

import dev.argwise.catalog.Places;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the copies of other projects in a repository, which keep their own name, licence or CI. */
final class Bundles {
  private static final List<String> LICENCES =
      List.of("LICENSE", "LICENSE.md", "LICENSE.txt", "COPYING");

  private final Repository repository;
  private final Map<Path, Boolean> known = new ConcurrentHashMap<>();

  Bundles(Repository repository) {
    this.repository = repository;
  }

  boolean hold(Path script) {
    for (Path folder = script.toAbsolutePath().normalize().getParent();
        folder != null && folder.getNameCount() > repository.top.getNameCount();
        folder = folder.getParent()) {
      Boolean bundle = known.get(folder);
      if (bundle == null) {
        bundle = isBundle(folder);
        known.put(folder, bundle);
      }
      if (bundle) {
        return true;
      }
    }
    return false;
  }

  /** A project's own packages and plugins have licences too, but seldom lie among its libraries. */
  private boolean isBundle(Path folder) {
    Path parent = Objects.requireNonNull(folder.getParent());
    boolean amongLibraries =
        !parent.equals(repository.top)
            && repository
                .catalog
                .places()
                .is(Places.Listed.LIBRARIES, String.valueOf(parent.getFileName()));
    if (!amongLibraries && !hasVersion(String.valueOf(folder.getFileName()))) {
      return false;
    }
    File files = repository.note(folder);
    for (String licence : LICENCES) {
      if (new File(files, licence).isFile()) {
        return true;
      }
    }
    return new File(files, ".github").isDirectory();
  }

  /** As in zstd-1.5.7. */
  private static boolean hasVersion(String name) {
    int dash = name.lastIndexOf('-');
    return dash > 0 && name.indexOf('.', dash) > 0 && Character.isDigit(name.charAt(dash + 1));
  }
}
