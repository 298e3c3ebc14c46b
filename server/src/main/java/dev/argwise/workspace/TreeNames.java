package dev.argwise.workspace;

import dev.argwise.pathname.Collisions;
import dev.argwise.pathname.Flaw;
import dev.argwise.pathname.Pathnames;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/** Collects the files and folders whose own names would break a checkout or a script elsewhere. */
public final class TreeNames {
  /**
   * A name with its one finding, at line 1 and column 1.
   *
   * @param source stands for the file or folder; its text is the name, which a code frame shows and
   *     a baseline remembers
   */
  public record Entry(Source source, Finding finding) {}

  private final Map<Path, Entry> entries = new TreeMap<>();
  private final Map<Path, Map<String, List<String>>> listings = new HashMap<>();

  /**
   * Checks the entries of one folder. Of names that collide, all but the first are reported.
   *
   * @param prefix what reports put before each name
   * @param names sorted, and without the ignored and excluded ones
   */
  public void addFolder(String prefix, Path folder, Collection<String> names) {
    Map<String, String> firstByKey = new HashMap<>();
    for (String name : names) {
      String first = firstByKey.putIfAbsent(Collisions.key(name), name);
      add(prefix, folder, name, first == null ? List.of() : List.of(first));
    }
  }

  /**
   * Checks a file or folder that the user names, as a commit hook does: each of its components
   * below the working directory, or else only the last, against all that lies beside it.
   */
  public void addNamed(Path path, Path workingDirectory) throws IOException {
    Path entry = path.normalize();
    if (workingDirectory.startsWith(entry)) {
      return;
    }
    for (Path folder = entry.getParent(); folder != null; folder = entry.getParent()) {
      String name = FileNames.name(folder.relativize(entry));
      String shown = FileNames.nameFrom(workingDirectory, entry);
      List<String> alike = listing(folder).getOrDefault(Collisions.key(name), List.of());
      // A lone match is the file itself, typed in another case on a system that ignores case.
      List<String> others = new ArrayList<>(alike.size() > 1 ? alike : List.of());
      others.remove(name);
      add(shown.substring(0, shown.length() - name.length()), folder, name, others);
      if (folder.equals(workingDirectory) || !folder.startsWith(workingDirectory)) {
        return;
      }
      entry = folder;
    }
  }

  /** In the order of their paths, each once. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  private void add(String prefix, Path folder, String name, List<String> collidesWith) {
    Flaw flaw = Flaw.of(name).orElse(null);
    String reason;
    if (flaw != null && flaw.breaks()) {
      reason = flaw.reason();
    } else if (!collidesWith.isEmpty()) {
      String other = collidesWith.get(0);
      reason = Collisions.reason(name, other, Pathnames.quote(other));
    } else {
      return;
    }
    Path path = folder.resolve(FileNames.path(name));
    String quoted = Pathnames.quote(name);
    String message = "The name " + quoted + " " + reason;
    entries.putIfAbsent(
        path,
        new Entry(
            new Source(prefix + name, Optional.of(path), quoted, false),
            new Finding(
                RuleId.NONPORTABLE_FILENAME, Severity.WARNING, Span.at(0), message, List.of())));
  }

  /** The names in a folder, by the key under which they collide. */
  private Map<String, List<String>> listing(Path folder) throws IOException {
    Map<String, List<String>> byKey = listings.get(folder);
    if (byKey != null) {
      return byKey;
    }
    TreeSet<String> names = new TreeSet<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        names.add(FileNames.name(folder.relativize(entry)));
      }
    } catch (DirectoryIteratorException failure) {
      throw new IOException(failure.getCause());
    }
    byKey = new HashMap<>();
    for (String name : names) {
      byKey.computeIfAbsent(Collisions.key(name), key -> new ArrayList<>(1)).add(name);
    }
    listings.put(folder, byKey);
    return byKey;
  }
}
