package dev.argwise.flow.source;

import dev.argwise.text.Source;
import java.nio.file.Path;
import java.util.Optional;

/** Supplies the files that a script sources, since the analysis does no I/O of its own. */
@FunctionalInterface
public interface SourcedFiles {
  /** The file's text, or nothing if it is not a regular file that can be read as a script. */
  Optional<Source> read(Path file);
}
