package dev.argwise.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Starts and ends a session, and lets through only the messages that are valid in between. */
final class Lifecycle implements Endpoint {
  private static final long POLL_SECONDS = 1;

  private final Map<String, JsonRpcMethod> methods =
      ServiceEndpoints.getSupportedMethods(Session.class);
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final ScheduledExecutorService timer = new ScheduledThreadPoolExecutor(1);
  private final String version;
  private final Connection connection;
  private final LanguageClient client;
  private final Messages messages;
  private final Worker worker;
  private @Nullable Endpoint session;
  private volatile boolean shutDown;

  Lifecycle(InputStream in, OutputStream out, String version) {
    this.version = version;
    connection = new Connection(in, out, this, methods);
    client = connection.client();
    messages = new Messages(client);
    worker = new Worker(messages);
  }

  Connection connection() {
    return connection;
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object params) {
    if (shutDown) {
      throw Connection.error(ResponseErrorCode.InvalidRequest, "the server has shut down");
    }
    if (method.equals("initialize")) {
      return initialize(params);
    }
    if (session == null) {
      throw Connection.error(ResponseErrorCode.ServerNotInitialized, "initialize must come first");
    }
    if (method.equals("shutdown")) {
      shutDown = true;
      return worker.answer(() -> null);
    }
    JsonRpcMethod known = methods.get(method);
    if (known == null || known.isNotification()) {
      throw Connection.error(ResponseErrorCode.MethodNotFound, "unknown method " + method);
    }
    validate(method, params);
    return session.request(method, params);
  }

  @Override
  public void notify(String method, @Nullable Object params) {
    JsonRpcMethod known = methods.get(method);
    if (method.equals("exit")) {
      end();
    } else if (session != null && !shutDown && known != null && known.isNotification()) {
      try {
        session.notify(method, params);
      } catch (RuntimeException e) {
        messages.log("Ignored a malformed " + method + " notification.");
      }
    }
  }

  private CompletableFuture<?> initialize(@Nullable Object params) {
    if (session != null) {
      throw Connection.error(ResponseErrorCode.InvalidRequest, "initialize was already sent");
    }
    JsonElement handshake = Json.at(params);
    Session started = new Session(handshake, client, messages, worker);
    session = ServiceEndpoints.toEndpoint(started);
    if (Json.at(handshake, "processId") instanceof JsonPrimitive id && id.isNumber()) {
      endWith(id.getAsLong());
    }
    poll(
        () -> {
          if (!shutDown) {
            started.lookForChangedFiles();
          }
        });
    return CompletableFuture.completedFuture(
        new InitializeResult(started.capabilities(), new ServerInfo("argwise", version)));
  }

  private static void validate(String method, @Nullable Object params) {
    if (params == null) {
      throw Connection.error(ResponseErrorCode.InvalidParams, method + " needs parameters");
    }
    RequestMessage request = new RequestMessage();
    request.setId(0);
    request.setMethod(method);
    request.setParams(params);
    try {
      new ReflectiveMessageValidator().consume(request);
    } catch (MessageIssueException e) {
      throw Connection.error(ResponseErrorCode.InvalidParams, e.getIssues().get(0).getText());
    }
  }

  /** Ends when a process does. */
  void endWith(long processId) {
    if (processId <= 0) {
      return;
    }
    Optional<ProcessHandle> process = ProcessHandle.of(processId);
    // One that has died counts as alive until its parent waits for it, but has no program left.
    boolean programShows = process.flatMap(found -> found.info().command()).isPresent();
    poll(
        () -> {
          if (process.isEmpty()
              || !process.get().isAlive()
              || (programShows && process.get().info().command().isEmpty())) {
            end();
          }
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until the timer is shut down.
  private void poll(Runnable check) {
    timer.scheduleWithFixedDelay(check, POLL_SECONDS, POLL_SECONDS, TimeUnit.SECONDS);
  }

  void end() {
    status.complete(shutDown ? 0 : 1);
  }

  /** Returns the exit status, once what was asked before the end has been answered. */
  int awaitEnd() {
    int result = status.join();
    timer.shutdownNow();
    worker.finish();
    return result;
  }
}
