package dev.argwise.workspace;

import io.github.wasabithumb.jtoml.JToml;
import io.github.wasabithumb.jtoml.except.TomlException;
import io.github.wasabithumb.jtoml.except.parse.TomlLocalParseException;
import io.github.wasabithumb.jtoml.key.TomlKey;
import io.github.wasabithumb.jtoml.value.TomlValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A TOML file whose values can say on which line they stand. The library keeps no positions, so
 * they are found, only for an error, by parsing shorter and shorter parts of the file.
 */
final class TomlDocument {
  /** A statement whose value, or an item of it, is a word without quotes. */
  private static final String BARE_WORD =
      "[^=\\n]+=[\\s\\[]*+(?:\"[^\"\\n]*+\"\\s*+,\\s*+){0,50}(?!true|false)([A-Za-z/*.][^\\s,\\]#\"']*+)";

  private final Path file;
  private final String text;

  /** A value, with the keys and array indexes that lead to it. */
  record Value(List<Object> path, TomlValue content) {
    Value child(Object step, TomlValue child) {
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

    Optional<String> string() {
      return content.isPrimitive() && content.asPrimitive().isString()
          ? Optional.of(content.asPrimitive().asString())
          : Optional.empty();
    }

    Optional<Boolean> bool() {
      return content.isPrimitive() && content.asPrimitive().isBoolean()
          ? Optional.of(content.asPrimitive().asBoolean())
          : Optional.empty();
    }

    /** The entries, if it is a table. */
    Optional<List<Value>> entries() {
      if (!content.isTable()) {
        return Optional.empty();
      }
      List<Value> entries = new ArrayList<>();
      for (TomlKey key : content.asTable().keys(false)) {
        entries.add(child(key.get(0), Objects.requireNonNull(content.asTable().get(key))));
      }
      return Optional.of(entries);
    }

    /** The items, if it is an array. */
    Optional<List<Value>> items() {
      if (!content.isArray()) {
        return Optional.empty();
      }
      List<Value> items = new ArrayList<>();
      for (TomlValue item : content.asArray()) {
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
    try {
      return new Value(List.of(), JToml.jToml().readFromString(text));
    } catch (TomlException malformed) {
      // The library's own line is that of its read-ahead, which may be one too early or too late.
      String reason =
          malformed instanceof TomlLocalParseException located
              ? located.getRawMessage()
              : malformed.getMessage();
      int line = lineAt(lastWholeStatement(text.length()));
      Matcher bare =
          Pattern.compile(BARE_WORD)
              .matcher(text)
              .region(lastWholeStatement(text.length()), text.length());
      throw new InvalidSettings(
          file,
          line,
          "not valid TOML: "
              + (bare.lookingAt() ? "text needs quotes, as in \"" + bare.group(1) + "\"" : reason));
    } catch (StackOverflowError tooDeep) {
      throw new InvalidSettings(file, 0, "nested too deeply");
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
    String written = item ? value.string().orElse(value.key()) : value.key();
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

  private @Nullable TomlValue parseUpTo(int end) {
    try {
      return JToml.jToml().readFromString(text.substring(0, end));
    } catch (TomlException unfinished) {
      return null;
    }
  }

  private static boolean contains(@Nullable TomlValue root, List<Object> path) {
    TomlValue value = root;
    for (Object step : path) {
      if (value != null && value.isTable() && step instanceof String key) {
        value = value.asTable().get(TomlKey.literal(key));
      } else if (value != null && value.isArray() && step instanceof Integer index) {
        value = index < value.asArray().size() ? value.asArray().get(index) : null;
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
}
