package dev.argwise.lsp;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.argwise.lint.Linter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;

/** JSON-RPC with an editor. A malformed message gets an error, and the next one is read. */
final class Connection {
  /** Room for the longest script that is checked, with its escapes. */
  private static final int MAX_STRING_BYTES = 2 * Linter.MAX_LENGTH;

  private final MessageReader reader;
  private final MessageJsonHandler json;
  private final MessageConsumer output;
  private final RemoteEndpoint remote;

  /**
   * @param methods those that the server has
   */
  Connection(
      InputStream in, OutputStream out, Endpoint server, Map<String, JsonRpcMethod> methods) {
    Map<String, JsonRpcMethod> bothWays = new HashMap<>(methods);
    bothWays.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    reader = new MessageReader(in, MAX_STRING_BYTES);
    json = new MessageJsonHandler(bothWays);
    output = new StreamMessageConsumer(out, json);
    remote = new RemoteEndpoint(output, server, Connection::errorFor);
    remote.setJsonHandler(json);
    json.setMethodProvider(remote);
  }

  LanguageClient client() {
    return ServiceEndpoints.toServiceObject(remote, LanguageClient.class);
  }

  /** Hands on messages until the input ends or fails. */
  void listen() throws IOException {
    while (true) {
      receive(reader.next());
    }
  }

  private void receive(String content) {
    Message message;
    try {
      message = json.parseMessage(content);
    } catch (MessageIssueException e) {
      reject(e, content);
      return;
    } catch (RuntimeException e) {
      // LSP4J's adapters throw more kinds than JsonParseException.
      message = null;
    }
    if (message == null) {
      output.consume(refusal(content, ResponseErrorCode.InvalidRequest, "not a JSON-RPC message"));
    } else {
      remote.consume(message);
    }
  }

  private void reject(MessageIssueException issue, String content) {
    if (issue.getRpcMessage() instanceof RequestMessage request) {
      String reason = "invalid parameters for " + request.getMethod();
      ResponseMessage response = refusal(content, ResponseErrorCode.InvalidParams, reason);
      response.setRawId(request.getRawId());
      output.consume(response);
    } else if (issue.getRpcMessage() instanceof NotificationMessage notification) {
      // Without its parameters it is logged as malformed.
      notification.setParams(null);
      remote.consume(notification);
    } else {
      remote.handle(issue.getRpcMessage(), issue.getIssues());
    }
  }

  private static ResponseMessage refusal(String content, ResponseErrorCode code, String reason) {
    ResponseMessage response = new ResponseMessage();
    response.setError(
        isJson(content)
            ? new ResponseError(code, reason, null)
            : new ResponseError(ResponseErrorCode.ParseError, "the message is not JSON", null));
    return response;
  }

  private static boolean isJson(String content) {
    try {
      // Gson also takes a bare word, or nothing at all, for a value.
      var value = JsonParser.parseString(content);
      return value.isJsonObject() || value.isJsonArray();
    } catch (JsonParseException e) {
      return false;
    }
  }

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  private static ResponseError errorFor(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return errorFor(failure.getCause());
    }
    return failure instanceof ResponseErrorException known
        ? known.getResponseError()
        : new ResponseError(ResponseErrorCode.InternalError, "argwise failed: " + failure, null);
  }
}
