package dev.argwise.lsp;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * The methods that the server has between initialize and shutdown. They run on the thread that
 * reads messages, and leave all but keeping the text to the {@link Worker}.
 */
final class Session {
  private final LanguageClient client;
  private final ClientFeatures features;
  private final Worker worker;
  private final Documents documents = new Documents();
  private final Folders folders;
  private final EditorSettings editorSettings;
  private final ProjectSettings projectSettings;
  private final Analyses analyses;
  private final DiagnosticDelivery delivery;
  private final CodeActions codeActions;
  private final Commands commands;
  private final Hovers hovers;

  Session(JsonElement handshake, LanguageClient client, Messages messages, Worker worker) {
    this.client = client;
    this.worker = worker;
    features = ClientFeatures.of(Json.at(handshake, "capabilities"));
    folders = new Folders(handshake);
    editorSettings =
        new EditorSettings(
            client,
            features.configuration(),
            messages,
            Json.at(handshake, "initializationOptions"));
    projectSettings = new ProjectSettings(messages);
    analyses = new Analyses(documents, folders, editorSettings, projectSettings, messages);
    delivery = new DiagnosticDelivery(client, features, worker, documents, analyses);
    codeActions = new CodeActions(features, documents, analyses);
    hovers = new Hovers(features.markdown());
    commands = new Commands(client, features, documents, analyses);
  }

  ServerCapabilities capabilities() {
    return Capabilities.offeredTo(features);
  }

  /** Covers editors that watch no files, files outside the workspace, and sourced files. */
  void lookForChangedFiles() {
    worker.run(analyses::lookAtProjects);
    delivery.reviewAll();
  }

  @JsonNotification("initialized")
  public void initialized() {
    Capabilities.register(client, features);
  }

  @JsonNotification("textDocument/didOpen")
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    documents.put(
        Document.opened(
            item.getUri(),
            Objects.requireNonNullElse(item.getLanguageId(), ""),
            item.getVersion(),
            item.getText()));
    delivery.review(item.getUri());
  }

  @JsonNotification("textDocument/didChange")
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    Optional<Document> old = documents.get(id.getUri());
    if (old.isPresent()) {
      // Early versions of the protocol allowed a change without a version.
      int version = Objects.requireNonNullElse(id.getVersion(), old.get().version() + 1);
      documents.put(old.get().changed(version, params.getContentChanges()));
      delivery.review(id.getUri());
    }
  }

  @JsonNotification("textDocument/didClose")
  public void didClose(DidCloseTextDocumentParams params) {
    documents.remove(params.getTextDocument().getUri());
    delivery.closed(params.getTextDocument().getUri());
  }

  @JsonNotification("workspace/didChangeConfiguration")
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    reconfigure(() -> editorSettings.change(params.getSettings()));
  }

  @JsonNotification("workspace/didChangeWatchedFiles")
  public void didChangeWatchedFiles() {
    reconfigure(projectSettings::forget);
  }

  @JsonNotification("workspace/didChangeWorkspaceFolders")
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    folders.change(params.getEvent());
    reconfigure(editorSettings::forget);
  }

  @JsonRequest("textDocument/diagnostic")
  public CompletableFuture<DocumentDiagnosticReport> diagnostic(DocumentDiagnosticParams params) {
    return delivery.pull(params);
  }

  @JsonRequest("textDocument/codeAction")
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return about(params.getTextDocument(), analysis -> codeActions.at(analysis, params));
  }

  @JsonRequest("textDocument/hover")
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return about(
        params.getTextDocument(),
        analysis -> hovers.at(analysis, params.getPosition()).orElse(null));
  }

  @JsonRequest("argwise/status")
  public CompletableFuture<Status> status(TextDocumentPositionParams params) {
    return about(params.getTextDocument(), analysis -> Status.of(analysis, params.getPosition()));
  }

  @JsonRequest("workspace/executeCommand")
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams params) {
    return worker.answer(() -> commands.editOf(params)).thenCompose(commands::apply);
  }

  private void reconfigure(Runnable change) {
    worker.run(
        () -> {
          change.run();
          delivery.reviewAll();
        });
  }

  /**
   * Answers for the version that the request was about, and only while that is the latest. For a
   * document that is not open the answer is null.
   */
  private <T extends @Nullable Object> CompletableFuture<T> about(
      TextDocumentIdentifier id, Function<Analysis, T> answer) {
    Optional<Document> document = documents.get(id.getUri());
    if (document.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    }
    return worker.answer(
        () -> {
          documents.requireLatest(document.get());
          T result = answer.apply(analyses.of(document.get()));
          documents.requireLatest(document.get());
          return result;
        });
  }
}
