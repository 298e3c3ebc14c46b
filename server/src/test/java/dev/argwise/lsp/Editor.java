package dev.argwise.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An LSP4J client, connected by pipes to a server in this process. */
final class Editor implements LanguageClient, AutoCloseable {
  static final long TIMEOUT_SECONDS = 60;

  /** A capable editor that is sent its diagnostics. */
  static final String FULL =
      """
      {textDocument: {
         publishDiagnostics: {relatedInformation: true, tagSupport: {valueSet: [1, 2]}},
         codeAction: {isPreferredSupport: true,
                      codeActionLiteralSupport: {codeActionKind: {valueSet: []}}},
         hover: {contentFormat: [markdown, plaintext]}},
       workspace: {applyEdit: true, configuration: true, workspaceEdit: {documentChanges: true},
                   didChangeWatchedFiles: {dynamicRegistration: true}}}
      """;

  static final String PULLING =
      "{textDocument: {diagnostic: {}}, workspace: {diagnostics: {refreshSupport: true}}}";

  final LanguageServer server;
  final TextDocumentService documents;
  final ServerCapabilities offered;
  final List<String> shown = new CopyOnWriteArrayList<>();
  final List<Registration> registered = new CopyOnWriteArrayList<>();
  final BlockingQueue<WorkspaceEdit> applied = new LinkedBlockingQueue<>();
  final BlockingQueue<Boolean> refreshes = new LinkedBlockingQueue<>();

  /** The answer to workspace/configuration, by folder. */
  final Map<String, CompletableFuture<String>> settings = new ConcurrentHashMap<>();

  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published =
      new ConcurrentHashMap<>();
  private final Map<String, Integer> versions = new HashMap<>();
  private final List<String> failures = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Future<Integer> status;

  Editor(String capabilities, Path... folders) {
    this(capabilities, "null", folders);
  }

  Editor(String capabilities, String options, Path... folders) {
    Pipe toServer = pipe();
    Pipe toClient = pipe();
    status =
        threads.submit(
            () -> {
              try (OutputStream out = Channels.newOutputStream(toClient.sink())) {
                return Server.serve(
                    Channels.newInputStream(toServer.source()), out, "1", OptionalLong.empty());
              } finally {
                toServer.sink().close();
              }
            });
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(toClient.source()),
            Channels.newOutputStream(toServer.sink()),
            threads,
            null);
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    documents = server.getTextDocumentService();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(capabilities, ClientCapabilities.class));
    params.setInitializationOptions(json(options));
    params.setWorkspaceFolders(
        Arrays.stream(folders).map(folder -> new WorkspaceFolder(uri(folder), "f")).toList());
    offered = await(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  private static Pipe pipe() {
    try {
      return Pipe.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String uri(Path file) {
    return file.toUri().toString();
  }

  static JsonElement json(String lenient) {
    return JsonParser.parseString(lenient);
  }

  static Range range(int line, int start, int end) {
    return new Range(new Position(line, start), new Position(line, end));
  }

  static <T> T await(CompletableFuture<T> future) {
    return future.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
  }

  static <T> T next(BlockingQueue<T> queue) {
    try {
      T next = queue.poll(TIMEOUT_SECONDS, TimeUnit.SECONDS);
      assertThat(next).as("a message from the server").isNotNull();
      return next;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  void open(String uri, String text) {
    versions.put(uri, 1);
    documents.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(uri, "shellscript", 1, text)));
  }

  /** Replaces a range, or with null the whole text. */
  void edit(String uri, Range range, String text) {
    change(uri, List.of(new TextDocumentContentChangeEvent(range, text)));
  }

  void change(String uri, List<TextDocumentContentChangeEvent> changes) {
    var id = new VersionedTextDocumentIdentifier(uri, versions.merge(uri, 1, Integer::sum));
    documents.didChange(new DidChangeTextDocumentParams(id, changes));
  }

  void close(String uri) {
    documents.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
  }

  void configure(String pushed) {
    server
        .getWorkspaceService()
        .didChangeConfiguration(new DidChangeConfigurationParams(json(pushed)));
  }

  BlockingQueue<PublishDiagnosticsParams> published(String uri) {
    return published.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
  }

  /** The next diagnostics that are published for the latest version. */
  List<Diagnostic> diagnostics(String uri) {
    while (true) {
      PublishDiagnosticsParams params = next(published(uri));
      if (versions.get(uri).equals(params.getVersion())) {
        return params.getDiagnostics();
      }
    }
  }

  List<String> rules(String uri) {
    return diagnostics(uri).stream().map(diagnostic -> diagnostic.getCode().getLeft()).toList();
  }

  CompletableFuture<List<Either<Command, CodeAction>>> askForActions(
      String uri, Range range, String... only) {
    var context = new CodeActionContext(List.of(), only.length == 0 ? null : List.of(only));
    return documents.codeAction(
        new CodeActionParams(new TextDocumentIdentifier(uri), range, context));
  }

  List<CodeAction> actions(String uri, Range range, String... only) {
    return await(askForActions(uri, range, only)).stream().map(Either::getRight).toList();
  }

  Hover hover(String uri, int line, int character) {
    return await(
        documents.hover(
            new HoverParams(new TextDocumentIdentifier(uri), new Position(line, character))));
  }

  CompletableFuture<Object> execute(String command, List<Object> arguments) {
    return server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command, arguments));
  }

  static List<TextEdit> edits(WorkspaceEdit edit) {
    return edit.getChanges() != null && !edit.getChanges().isEmpty()
        ? edit.getChanges().values().iterator().next()
        : edit.getDocumentChanges().get(0).getLeft().getEdits().stream()
            .map(Either::getLeft)
            .toList();
  }

  /** Applies an edit as the specification says, without the server's code for positions. */
  static String apply(String text, WorkspaceEdit edit) {
    List<TextEdit> edits = new ArrayList<>(edits(edit));
    edits.sort(Comparator.comparingInt(each -> -offset(text, each.getRange().getStart())));
    StringBuilder result = new StringBuilder(text);
    for (TextEdit each : edits) {
      Range range = each.getRange();
      result.replace(
          offset(text, range.getStart()), offset(text, range.getEnd()), each.getNewText());
    }
    return result.toString();
  }

  static int offset(String text, Position position) {
    Matcher ends = Pattern.compile("\r\n|\r|\n").matcher(text);
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      start = ends.find() ? ends.end() : text.length();
    }
    int end = ends.find(start) ? ends.start() : text.length();
    return Math.min(start + position.getCharacter(), end);
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published(params.getUri()).add(params);
  }

  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
    ConfigurationItem item = params.getItems().get(0);
    assertThat(item.getSection()).isEqualTo("argwise");
    return settings
        .getOrDefault(String.valueOf(item.getScopeUri()), CompletableFuture.completedFuture("null"))
        .thenApply(section -> List.of(json(section)));
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    applied.add(params.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public CompletableFuture<Void> registerCapability(RegistrationParams params) {
    registered.addAll(params.getRegistrations());
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<Void> refreshDiagnostics() {
    refreshes.add(true);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void showMessage(MessageParams params) {
    shown.add(params.getMessage());
  }

  @Override
  public void logMessage(MessageParams params) {
    if (params.getType() == MessageType.Error) {
      failures.add(params.getMessage());
    }
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void telemetryEvent(Object event) {
    failures.add("sent telemetry");
  }

  /** Ends the session, which must have run without an internal error. */
  @Override
  public void close() throws Exception {
    try {
      await(server.shutdown());
      server.exit();
      assertThat(status.get(TIMEOUT_SECONDS, TimeUnit.SECONDS)).isZero();
      assertThat(failures).isEmpty();
    } finally {
      threads.shutdown();
    }
  }
}
