package dev.argwise.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks into JSON whose shape an editor or a user chose. What is not there is JSON's null. */
final class Json {
  private Json() {}

  static JsonElement at(@Nullable Object root, String... path) {
    Object value = root;
    for (String key : path) {
      value = value instanceof JsonObject object ? object.get(key) : null;
    }
    return value instanceof JsonElement element ? element : JsonNull.INSTANCE;
  }

  static boolean isTrue(JsonElement root, String... path) {
    return at(root, path).equals(new JsonPrimitive(true));
  }

  static Optional<String> string(@Nullable Object root, String... path) {
    return at(root, path) instanceof JsonPrimitive value && value.isString()
        ? Optional.of(value.getAsString())
        : Optional.empty();
  }

  static List<JsonElement> elements(JsonElement value) {
    return value instanceof JsonArray array ? array.asList() : List.of();
  }
}
