package dev.argwise.workspace.project;

import dev.argwise.catalog.Places;
import dev.argwise.host.FileType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The manuals of a repository, which show the scripts that others are told to run. */
final class Documents {
  /** A very large manual is read as far as these allow, its upper folders first. */
  private static final int MOST_FILES = 400;

  private static final int MOST_CHARACTERS = 3 << 20;

  private static final Set<String> EXTENSIONS = Set.of("md", "mdx", "markdown", "rst", "adoc");

  private final Repository repository;
  private final List<Path> files = new ArrayList<>();
  private @Nullable List<String> texts;

  Documents(Repository repository) {
    this.repository = repository;
  }

  /** Notes a file if it is a document, unless it only records history or tells how to release. */
  void note(Path folder, String path) {
    String lower = path.toLowerCase(Locale.ROOT);
    if (files.size() < MOST_FILES
        && (EXTENSIONS.contains(FileType.extension(lower))
            || repository.catalog.places().is(Places.Listed.MANUAL, lower))
        && !repository.catalog.places().is(Places.Listed.NO_MANUAL, lower)) {
      files.add(folder.resolve(path.substring(path.lastIndexOf('/') + 1)));
    }
  }

  /** Whether one of them has the last component of a script's pathname. */
  synchronized boolean mention(String path) {
    if (texts == null) {
      texts = new ArrayList<>();
      for (int i = 0, characters = 0; i < files.size() && characters < MOST_CHARACTERS; i++) {
        texts.add(repository.read(files.get(i), false));
        characters += texts.get(i).length();
      }
    }
    String name = path.substring(path.lastIndexOf('/') + 1);
    for (String text : texts) {
      if (text.contains(name)) {
        return true;
      }
    }
    return false;
  }
}
