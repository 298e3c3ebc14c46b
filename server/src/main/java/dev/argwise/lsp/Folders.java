package dev.argwise.lsp;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;

/** The folders of the editor's workspace, as URIs. */
final class Folders {
  private final List<String> uris = new CopyOnWriteArrayList<>();

  Folders(JsonElement handshake) {
    for (JsonElement folder : Json.elements(Json.at(handshake, "workspaceFolders"))) {
      Json.string(folder, "uri").ifPresent(uris::add);
    }
    if (uris.isEmpty()) {
      Json.string(handshake, "rootUri").ifPresent(uris::add);
    }
  }

  void change(WorkspaceFoldersChangeEvent event) {
    for (WorkspaceFolder folder : event.getRemoved()) {
      uris.remove(folder.getUri());
    }
    for (WorkspaceFolder folder : event.getAdded()) {
      uris.add(Objects.requireNonNull(folder.getUri()));
    }
  }

  /** The innermost folder around a document. An untitled one counts as being in the first. */
  Optional<String> of(Document document) {
    Optional<String> around =
        uris.stream()
            .filter(folder -> contains(folder, document))
            .max(Comparator.comparingInt(String::length));
    return document.file().isPresent() ? around : around.or(() -> uris.stream().findFirst());
  }

  private static boolean contains(String folder, Document document) {
    Optional<Path> directory = Uris.file(folder);
    return (directory.isPresent() && document.file().isPresent())
        ? document.file().get().startsWith(directory.get())
        : document.uri().startsWith(folder.endsWith("/") ? folder : folder + "/");
  }
}
