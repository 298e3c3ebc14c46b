package dev.argwise.flow;

import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The files that a script writes and reads back. Such a file holds what the script's commands print
 * into it, and nothing else from outside. Files are told apart by how their names are spelled.
 */
final class ScratchFiles {
  private final Map<String, List<Cell>> written = new HashMap<>();
  private final List<Reading> readings = new ArrayList<>();

  private record Reading(String file, Cell content, Cell otherwise) {}

  void write(Word file, Cell output) {
    String key = key(file);
    written.putIfAbsent(key, new ArrayList<>());
    Objects.requireNonNull(written.get(key)).add(output);
  }

  /** The content of a file, which {@link #connect} fills in. */
  Cell read(Word file, Cell otherwise) {
    Cell content = Cell.of(Cell.Kind.UNION, List.of(), 0, null);
    readings.add(new Reading(key(file), content, otherwise));
    return content;
  }

  /** Gives each reading its writers, once all are known. */
  void connect() {
    Map<String, Cell> contents = new HashMap<>();
    for (Map.Entry<String, List<Cell>> file : written.entrySet()) {
      contents.put(file.getKey(), Cell.union(file.getValue()));
    }
    for (Reading reading : readings) {
      reading.content.inputs = List.of(contents.getOrDefault(reading.file, reading.otherwise));
    }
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
