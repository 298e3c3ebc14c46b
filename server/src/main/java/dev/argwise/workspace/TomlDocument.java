package dev.argwise.workspace;

import com.electronwill.nightconfig.core.Config;
import com.electronwill.nightconfig.core.UnmodifiableConfig;
import com.electronwill.nightconfig.core.io.ParsingException;
import com.electronwill.nightconfig.core.io.ParsingMode;
import com.electronwill.nightconfig.toml.TomlFormat;
import com.electronwill.nightconfig.toml.TomlParser;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A TOML file whose values can say on which line they stand. The library keeps no positions, so
 * they are found, only for an error, by parsing shorter and shorter parts of the file.
 */
final class TomlDocument {
  private final Path file;
  private final String text;

  /** A value, with the keys and array indexes that lead to it. */
  record Value(List<Object> path, Object content) {
    Value child(Object step, Object child) {
      List<Object> longer = new ArrayList<>(path);
      longer.add(step);
      return new Value(longer, child);
    }

    /** The key under which it, or the array that holds it, stands. */
    String key() {
      for (int i = path.size() - 1; i >= 0; i--) {
        if (path.get(i) instanceof String key) {
          return key;
        }
      }
      return "";
    }

    /** The entries in the file's order, if it is a table. */
    Optional<List<Value>> entries() {
      if (!(content instanceof UnmodifiableConfig table)) {
        return Optional.empty();
      }
      List<Value> entries = new ArrayList<>();
      for (UnmodifiableConfig.Entry entry : table.entrySet()) {
        entries.add(child(entry.getKey(), entry.getRawValue()));
      }
      return Optional.of(entries);
    }

    /** The items, if it is an array. */
    Optional<List<Value>> items() {
      if (!(content instanceof List<?> array)) {
        return Optional.empty();
      }
      List<Value> items = new ArrayList<>();
      for (Object item : array) {
        items.add(child(items.size(), item));
      }
      return Optional.of(items);
    }
  }

  TomlDocument(Path file, String text) {
    this.file = file;
    this.text = text.endsWith("\n") ? text : text + "\n";
  }

  Value root() throws InvalidSettings {
    Input input = new Input(text);
    try {
      return new Value(List.of(), parse(input));
    } catch (ParsingException malformed) {
      String reason = String.valueOf(malformed.getMessage());
      int end = input.position;
      if (reason.startsWith("Not enough data")) {
        reason = "a string, array or table that starts here is not closed";
        end = lastWholeStatement(text.length()) + 1;
      }
      throw new InvalidSettings(file, lineAt(end - 1), "not valid TOML: " + reason.strip());
    } catch (StackOverflowError tooDeep) {
      throw new InvalidSettings(file, lineAt(input.position - 1), "nested too deeply");
    }
  }

  InvalidSettings error(Value value, String problem) {
    // Bisects for the first statement after which the value exists.
    int absent = 0;
    int present = text.length();
    while (present - absent > 1) {
      int middle = (absent + present) >>> 1;
      if (contains(parseUpTo(lastWholeStatement(middle)), value.path())) {
        present = middle;
      } else {
        absent = middle;
      }
    }
    int start = lastWholeStatement(absent);
    // An array can span lines.
    boolean item = value.path().get(value.path().size() - 1) instanceof Integer;
    String written = item && value.content() instanceof String string ? string : value.key();
    int quoted = text.indexOf('"' + written + '"', start);
    int found = quoted >= 0 && quoted < present ? quoted : text.indexOf(written, start);
    return new InvalidSettings(
        file, lineAt(found >= 0 && found < present ? found : start), problem);
  }

  /** The last start of a line, not after the offset, up to which the text is valid. */
  private int lastWholeStatement(int offset) {
    int end = text.lastIndexOf('\n', offset - 1) + 1;
    while (end > 0 && parseUpTo(end) == null) {
      end = text.lastIndexOf('\n', end - 2) + 1;
    }
    return end;
  }

  private @Nullable Config parseUpTo(int end) {
    try {
      return parse(new Input(text.substring(0, end)));
    } catch (ParsingException unfinished) {
      return null;
    }
  }

  private static boolean contains(@Nullable Object root, List<Object> path) {
    Object value = root;
    for (Object step : path) {
      if (value instanceof UnmodifiableConfig table && step instanceof String key) {
        value = table.getRaw(List.of(key));
      } else if (value instanceof List<?> array && step instanceof Integer index) {
        value = index < array.size() ? array.get(index) : null;
      } else {
        return false;
      }
    }
    return value != null;
  }

  private int lineAt(int offset) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    return line;
  }

  private static Config parse(Input input) {
    Config table = TomlFormat.instance().createConfig(new OrderedMaps());
    new TomlParser().parse(input, table, ParsingMode.MERGE);
    return table;
  }

  private static final class OrderedMaps implements Supplier<Map<String, Object>> {
    @Override
    public Map<String, Object> get() {
      return new LinkedHashMap<>();
    }
  }

  /** Hands out one character at a time, so that its position is the parser's. */
  private static final class Input extends Reader {
    private final String text;
    private int position;

    Input(String text) {
      this.text = text;
    }

    @Override
    public int read() {
      return position < text.length() ? text.charAt(position++) : -1;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      int count = Math.min(length, text.length() - position);
      text.getChars(position, position + count, buffer, offset);
      position += count;
      return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() {}
  }
}
