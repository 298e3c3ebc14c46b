package dev.argwise.flow.command;

import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.Value;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The files that a script writes and reads back. Such a file holds what the script's commands print
 * into it, and nothing else from outside. Files are told apart by how their names are spelled.
 */
public final class ScratchFiles {
  private final List<Word> names = new ArrayList<>();
  private final List<Cell> outputs = new ArrayList<>();
  private @Nullable Map<String, Cell> contents;

  public void write(Word file, Cell output) {
    names.add(file);
    outputs.add(output);
  }

  /** What a file holds, once all that write to it are known. */
  public static Cell content(Word name, FileContext file) {
    return new Cell() {
      @Override
      protected Value evaluate(Solver solver) {
        return read(name, file, solver);
      }
    };
  }

  static Value read(Word name, FileContext file, Solver solver) {
    Cell written = file.scratchFiles().contents().get(key(name));
    if (written != null) {
      return solver.shared(written).blurred(null);
    }
    boolean system =
        file.clues().isSystemFile(Patterns.of(name, false).replace(Patterns.OPAQUE, '?'));
    return file.value(
        system ? FirstCharacter.UNKNOWN : FirstCharacter.OUTSIDE,
        Origin.Kind.FILE_CONTENT,
        "the content of a file",
        name);
  }

  private synchronized Map<String, Cell> contents() {
    if (contents == null) {
      Map<String, List<Cell>> written = new HashMap<>();
      for (int i = 0; i < names.size(); i++) {
        String key = key(names.get(i));
        written.putIfAbsent(key, new ArrayList<>());
        Objects.requireNonNull(written.get(key)).add(outputs.get(i));
      }
      contents = new HashMap<>();
      for (Map.Entry<String, List<Cell>> file : written.entrySet()) {
        contents.put(file.getKey(), Cell.union(file.getValue()));
      }
    }
    return contents;
  }

  /**
   * The name without its quotes; a variable that names a file within a folder matches any other.
   */
  private static String key(Word file) {
    StringBuilder key = new StringBuilder();
    append(file.parts(), key);
    return key.toString();
  }

  private static void append(List<WordPart> parts, StringBuilder key) {
    for (WordPart part : parts) {
      if (part instanceof WordPart.DoubleQuoted quoted) {
        append(quoted.parts(), key);
      } else if (part instanceof WordPart.Parameter parameter) {
        boolean withinFolder = key.length() > 0 && key.charAt(key.length() - 1) == '/';
        key.append('\0').append(withinFolder ? "" : parameter.name());
      } else {
        key.append(
            part instanceof WordPart.Literal literal
                ? literal.text()
                : part instanceof WordPart.Quoted quoted ? quoted.text() : "\0" + part.start());
      }
    }
  }
}
