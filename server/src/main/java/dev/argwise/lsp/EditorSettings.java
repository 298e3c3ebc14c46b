package dev.argwise.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor's settings for each workspace folder, by whichever way the editor gives them. */
final class EditorSettings {
  static final String SECTION = "argwise";

  /** Findings wait this long for an answer, so that none flash up that the user switched off. */
  private static final long PATIENCE_SECONDS = 2;

  private final LanguageClient client;
  private final boolean answers;
  private final Messages messages;
  private final JsonElement initial;
  private final Map<Optional<String>, CompletableFuture<JsonElement>> asked = new HashMap<>();
  private JsonElement sent = JsonNull.INSTANCE;

  /**
   * @param answers whether the editor can be asked for settings
   */
  EditorSettings(
      LanguageClient client, boolean answers, Messages messages, JsonElement initialization) {
    this.client = client;
    this.answers = answers;
    this.messages = messages;
    this.initial = section(initialization);
  }

  /** Takes the settings of a change notification, and drops the answers that it outdates. */
  void change(@Nullable Object settings) {
    sent = section(Json.at(settings));
    forget();
  }

  void forget() {
    asked.clear();
  }

  EditorSection forFolder(Optional<String> folder) {
    JsonElement answer = answers ? answerFor(folder) : JsonNull.INSTANCE;
    EditorSection section =
        new EditorSection(List.of(answer.isJsonObject() ? answer : sent, initial));
    String subject = "settings of " + folder;
    if (section.problems().isEmpty()) {
      messages.resolved(subject);
    } else {
      String problems = String.join("; ", section.problems());
      messages.showOnce(subject, MessageType.Warning, "ignored the setting " + problems);
    }
    return section;
  }

  /** An answer that comes too late is picked up by the next look for changes. */
  private JsonElement answerFor(Optional<String> folder) {
    CompletableFuture<JsonElement> answer = asked.get(folder);
    if (answer != null) {
      return answer.getNow(JsonNull.INSTANCE);
    }
    ConfigurationItem item = new ConfigurationItem();
    item.setSection(SECTION);
    folder.ifPresent(item::setScopeUri);
    answer =
        client
            .configuration(new ConfigurationParams(List.of(item)))
            .thenApply(sections -> Json.at(sections.get(0)))
            .exceptionally(refused -> JsonNull.INSTANCE);
    asked.put(folder, answer);
    return answer
        .copy()
        .completeOnTimeout(JsonNull.INSTANCE, PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /** Some editors send all their settings, and some only ours. */
  private static JsonElement section(JsonElement settings) {
    JsonElement section = Json.at(settings, SECTION);
    return section.isJsonNull() ? settings : section;
  }
}
