package dev.argwise.host;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.argwise.catalog.Catalog;
import dev.argwise.syntax.Dialect;
import dev.argwise.text.Source;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The scripts of a package.json. */
final class PackageJson implements Host {
  private static final Quoting STRING = new Quoting.Escaping("\t", "", "\\", "\\\\", "\"", "\\\"");

  @Override
  public List<Piece> pieces(Source file, Catalog catalog) {
    String text = file.text();
    if (!text.contains("\"scripts\"") || !isJson(text)) {
      return List.of();
    }
    // Gson gives no positions, but in valid JSON the brackets and quotes show all that is needed.
    List<Piece> pieces = new ArrayList<>();
    int depth = 0;
    char previous = 0;
    String key = "";
    String name = "";
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        int start = ++at;
        while (text.charAt(at) != '"') {
          at += text.charAt(at) == '\\' ? 2 : 1;
        }
        if (depth == 1) {
          key = previous == ':' ? "" : text.substring(start, at);
        } else if (depth == 2 && previous == ':' && key.equals("scripts")) {
          pieces.add(script(MappedText.of(text, start, at, STRING), name, pieces.size()));
        } else {
          name = text.substring(start, at);
        }
      }
      depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      previous = c > ' ' ? c : previous;
    }
    return pieces;
  }

  private static boolean isJson(String text) {
    try {
      JsonReader json = new JsonReader(new StringReader(text));
      json.setStrictness(Strictness.STRICT);
      json.beginObject();
      while (json.hasNext()) {
        json.skipValue();
      }
      json.endObject();
      return json.peek() == JsonToken.END_DOCUMENT;
    } catch (IOException | IllegalStateException malformed) {
      return false;
    }
  }

  private static Piece script(MappedText string, String name, int number) {
    Draft draft = new Draft(string);
    String raw = draft.text();
    for (int at = raw.indexOf('\\'), end; at >= 0; at = raw.indexOf('\\', end)) {
      char c = raw.charAt(at + 1);
      int named = "ntrbf".indexOf(c);
      end = at + (c == 'u' ? 6 : 2);
      draft.unescape(
          at,
          end,
          String.valueOf(
              c == 'u'
                  ? (char) Integer.parseInt(raw, at + 2, end, 16)
                  : named < 0 ? c : "\n\t\r\b\f".charAt(named)));
    }
    // On Windows npm hands it to cmd, and a script may be written for that.
    draft.doubt(Piece.Certainty.LIKELY);
    draft.group = number;
    draft.target = name;
    return draft.finish(Dialect.SH, Optional.empty(), -1);
  }
}
