package dev.argwise.lsp;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The latest version of each open document, by URI. */
final class Documents {
  private final Map<String, Document> open = new ConcurrentHashMap<>();

  void put(Document document) {
    open.put(document.uri(), document);
  }

  void remove(String uri) {
    open.remove(uri);
  }

  Optional<Document> get(String uri) {
    return Optional.ofNullable(open.get(uri));
  }

  Collection<Document> all() {
    return open.values();
  }

  boolean isLatest(Document document) {
    return document.equals(open.get(document.uri()));
  }

  /** Refuses a request whose answer would be applied to another text than it was made for. */
  void requireLatest(Document document) {
    if (!isLatest(document)) {
      throw Connection.error(ResponseErrorCode.ContentModified, "the document has changed");
    }
  }
}
