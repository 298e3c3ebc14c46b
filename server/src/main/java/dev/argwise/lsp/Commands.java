package dev.argwise.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The commands that an editor can have the server execute. Each has the editor apply an edit. */
final class Commands {
  static final String FIX_ALL = "argwise.fixAll";

  /** Carries a code action for editors that know actions only as commands. */
  static final String APPLY_EDIT = "argwise.applyEdit";

  private final LanguageClient client;
  private final ClientFeatures features;
  private final Documents documents;
  private final Analyses analyses;

  Commands(LanguageClient client, ClientFeatures features, Documents documents, Analyses analyses) {
    this.client = client;
    this.features = features;
    this.documents = documents;
    this.analyses = analyses;
  }

  static Command applying(String title, Document document, List<Edit> edits) {
    List<Object> arguments = new ArrayList<>(List.of(document.uri(), document.version()));
    for (Edit edit : edits) {
      arguments.add(List.of(edit.span().start(), edit.span().end(), edit.text()));
    }
    return new Command(title, APPLY_EDIT, arguments);
  }

  /** Nothing if the command has nothing to change. */
  Optional<ApplyWorkspaceEditParams> editOf(ExecuteCommandParams params) {
    String command = params.getCommand();
    if (!command.equals(FIX_ALL) && !command.equals(APPLY_EDIT)) {
      throw Connection.error(ResponseErrorCode.InvalidParams, "unknown command " + command);
    }
    if (!features.appliesEdits()) {
      throw Connection.error(
          ResponseErrorCode.RequestFailed, command + " needs an editor with workspace/applyEdit");
    }
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    Document document =
        arguments.stream()
            .limit(1)
            .flatMap(uri -> Json.string(uri).flatMap(documents::get).stream())
            .findAny()
            .orElseThrow(() -> invalid(command + " takes the URI of an open document"));
    return command.equals(FIX_ALL)
        ? request(CodeActions.FIX_ALL_TITLE, document, analyses.safeFixes(analyses.of(document)))
        : request("argwise", document, carriedEdits(document, arguments));
  }

  private static List<Edit> carriedEdits(Document document, List<Object> arguments) {
    if (arguments.size() < 2 || !new JsonPrimitive(document.version()).equals(arguments.get(1))) {
      throw Connection.error(ResponseErrorCode.ContentModified, "the document has changed");
    }
    List<Edit> edits = new ArrayList<>();
    try {
      for (Object argument : arguments.subList(2, arguments.size())) {
        List<JsonElement> parts = Json.elements(Json.at(argument));
        Span span = new Span(parts.get(0).getAsInt(), parts.get(1).getAsInt());
        edits.add(new Edit(span, parts.get(2).getAsString()));
      }
    } catch (RuntimeException e) {
      throw invalid(APPLY_EDIT + " takes the arguments that a code action gave it");
    }
    return edits;
  }

  private Optional<ApplyWorkspaceEditParams> request(
      String label, Document document, List<Edit> edits) {
    documents.requireLatest(document);
    return edits.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ApplyWorkspaceEditParams(document.edit(edits, features.versionedEdits()), label));
  }

  /** Completes when the editor has applied the edit, if there is one. */
  CompletableFuture<@Nullable Object> apply(Optional<ApplyWorkspaceEditParams> edit) {
    if (edit.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    }
    return client
        .applyEdit(edit.get())
        .thenApply(
            response -> {
              if (!response.isApplied()) {
                throw Connection.error(
                    ResponseErrorCode.RequestFailed, "the editor did not apply the edit");
              }
              return null;
            });
  }

  private static RuntimeException invalid(String message) {
    return Connection.error(ResponseErrorCode.InvalidParams, message);
  }
}
