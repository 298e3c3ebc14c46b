package dev.argwise.lsp;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;

/** What the server tells the user apart from findings. Only the worker may show messages. */
final class Messages {
  private final LanguageClient client;
  private final Map<String, String> shown = new HashMap<>();

  Messages(LanguageClient client) {
    this.client = client;
  }

  /** Shows a message, unless it is the one that was last shown about the subject. */
  void showOnce(String subject, MessageType type, String text) {
    if (!text.equals(shown.put(subject, text))) {
      show(type, text);
    }
  }

  /** Notes that a subject's problem is gone, so that it is shown again if it returns. */
  void resolved(String subject) {
    shown.remove(subject);
  }

  private void show(MessageType type, String text) {
    // VS Code makes a link of [text](target) in a message, and a message may quote a file.
    client.showMessage(new MessageParams(type, "argwise: " + text.replace("](", "] (")));
  }

  void log(String text) {
    client.logMessage(new MessageParams(MessageType.Info, text));
  }

  /** Logs a fault of argwise's own, with what a bug report needs. */
  void log(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    client.logMessage(new MessageParams(MessageType.Error, trace.toString()));
  }
}
