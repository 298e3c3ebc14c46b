package dev.argwise.flow;

import dev.argwise.catalog.Catalog;
import dev.argwise.flow.source.SourcePaths;
import dev.argwise.flow.source.SourcedFiles;
import dev.argwise.flow.walk.Program;
import dev.argwise.host.Presets;
import dev.argwise.invocation.CommandReader;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.LimitExceeded;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Script;
import dev.argwise.text.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The sourced files that have been analysed, for all the scripts of a run or of an editor's
 * session. A file is analysed again only when its text changes, or that of a file which it depends
 * on. Threads may share an instance, and no finding depends on what it holds.
 */
public final class Libraries {
  private static final int MOST_FILES_A_SCRIPT = 200;
  private static final int MOST_CHARACTERS_KEPT = 2 << 20;

  /** A file may be sourced along with different others, whose functions it calls. */
  private static final int MOST_VARIANTS = 4;

  final CommandReader reader;
  private final Map<String, ParsedFile> kept = new LinkedHashMap<>(16, 0.75f, true);
  private int characters;
  private int analyses;

  public Libraries(Catalog catalog) {
    this.reader = new CommandReader(catalog);
  }

  public Catalog catalog() {
    return reader.catalog();
  }

  /** How many times a sourced file has been analysed. */
  public synchronized int analyses() {
    return analyses;
  }

  /** What one file sources. */
  static final class Imports {
    final IdentityHashMap<Command.Simple, Program> byCommand = new IdentityHashMap<>();

    /** For each dot command its file or null, and then the other files whose functions it calls. */
    final List<@Nullable Library> libraries = new ArrayList<>();

    List<Program> programs() {
      List<Program> programs = new ArrayList<>();
      for (Library library : libraries) {
        if (library != null) {
          programs.add(library.program);
        }
      }
      return programs;
    }
  }

  /** Follows the dot commands of one script, and of the files that those read. */
  final class Loader {
    final List<Library> loaded = new ArrayList<>();
    private final Map<Path, Optional<Library>> byPath = new HashMap<>();
    private final Dialect dialect;
    private final SourcedFiles files;
    private final SourcePaths paths;

    Loader(Source script, Dialect dialect, SourcedFiles files) {
      this.dialect = dialect;
      this.files = files;
      this.paths = new SourcePaths(script);
      if (script.file().isPresent()) {
        byPath.put(script.file().get().toAbsolutePath().normalize(), Optional.empty());
      }
    }

    Imports importsOf(Source source, Script script) {
      paths.note(script, source);
      Imports imports = new Imports();
      for (Command.Simple command : script.dotCommands()) {
        Library library = null;
        for (Path path : paths.candidates(command, source)) {
          library = library != null ? library : load(path);
        }
        imports.libraries.add(library);
        if (library != null) {
          imports.byCommand.put(command, library.program);
        }
      }
      return imports;
    }

    private @Nullable Library load(Path path) {
      // Until a file is loaded it counts as missing, which ends a cycle.
      if (byPath.size() < MOST_FILES_A_SCRIPT
          && byPath.putIfAbsent(path, Optional.empty()) == null) {
        Optional<Source> source = files.read(path);
        Library library = source.isEmpty() ? null : analyse(parsed(path, dialect, source.get()));
        byPath.put(path, Optional.ofNullable(library));
        if (library != null) {
          loaded.add(library);
        }
      }
      return byPath.getOrDefault(path, Optional.empty()).orElse(null);
    }

    private @Nullable Library analyse(ParsedFile file) {
      Script script = file.script();
      if (script == null) {
        return null;
      }
      List<Library> earlier = List.copyOf(loaded);
      Imports imports = importsOf(file.source, script);
      for (Library other : earlier) {
        if (!Collections.disjoint(file.commandNames, other.ownFunctions())) {
          imports.libraries.add(other);
        }
      }
      return file.library(imports);
    }
  }

  private synchronized ParsedFile parsed(Path path, Dialect dialect, Source source) {
    String key = dialect.name() + " " + path;
    ParsedFile file = kept.get(key);
    if (file == null || !file.source.text().equals(source.text())) {
      characters += source.text().length() - (file == null ? 0 : file.source.text().length());
      file = new ParsedFile(source, dialect);
      kept.put(key, file);
      for (Iterator<ParsedFile> eldest = kept.values().iterator();
          characters > MOST_CHARACTERS_KEPT && kept.size() > 1;
          eldest.remove()) {
        characters -= eldest.next().source.text().length();
      }
    }
    return file;
  }

  /** One text of a file. Whoever asks first does the work, and the others wait for it. */
  private final class ParsedFile {
    final Source source;
    private final Dialect dialect;
    private final Map<List<@Nullable Library>, Library> variants = new LinkedHashMap<>();
    private @Nullable Script script;
    final Set<String> commandNames = new HashSet<>();

    /** Such a file is refused when it is linted itself; here its values are merely unknown. */
    private boolean pastLimit;

    ParsedFile(Source source, Dialect dialect) {
      this.source = source;
      this.dialect = dialect;
    }

    synchronized @Nullable Script script() {
      try {
        if (script == null && !pastLimit) {
          script = Parser.parse(source.text(), dialect);
          for (Command.Simple command : script.simpleCommands()) {
            commandNames.add(command.words().isEmpty() ? "" : command.words().get(0).prefix());
          }
        }
      } catch (LimitExceeded tooLarge) {
        pastLimit = true;
      }
      return script;
    }

    synchronized @Nullable Library library(Imports imports) {
      Library library = variants.get(imports.libraries);
      try {
        if (library == null && !pastLimit) {
          library =
              new Library(
                  Facts.of(
                      source,
                      Objects.requireNonNull(script),
                      dialect,
                      Presets.NONE,
                      reader,
                      imports,
                      List.of()),
                  imports);
          if (variants.size() == MOST_VARIANTS) {
            variants.remove(variants.keySet().iterator().next());
          }
          variants.put(imports.libraries, library);
          synchronized (Libraries.this) {
            analyses++;
          }
        }
      } catch (LimitExceeded tooLarge) {
        pastLimit = true;
      }
      return library;
    }
  }
}
