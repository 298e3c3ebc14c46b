package dev.argwise.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.argwise.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProtocolTest {
  private static final String HOVER =
      "{'textDocument':{'uri':'untitled:1'},'position':{'line':0,'character':0}}";

  @TempDir Path folder;

  @Test
  void keepsToTheLifecycleAndExitsWithZeroAfterShutdown() throws Exception {
    try (ServerProcess server = new ServerProcess(folder, "--stdio")) {
      open(server, "rm a -f");
      assertThat(code(server.ask("textDocument/hover", HOVER))).isEqualTo(-32002);
      assertThat(server.ask("initialize", "{}").toString()).contains("\"name\":\"argwise\"");
      assertThat(code(server.ask("initialize", "{}"))).isEqualTo(-32600);
      assertThat(server.ask("shutdown", "null").get("result").isJsonNull()).isTrue();
      open(server, "rm a -f");
      assertThat(code(server.ask("textDocument/hover", HOVER))).isEqualTo(-32600);
      server.notify("exit", "null");

      assertThat(server.status()).isZero();
    }
  }

  @Test
  void exitsWithOneWithoutShutdown() throws Exception {
    try (ServerProcess server = new ServerProcess(folder)) {
      server.notify("exit", "null");

      assertThat(server.status()).isOne();
    }
  }

  @Test
  void finishesItsWorkAndExitsWhenItsInputEndsInAMessage() throws Exception {
    try (ServerProcess server = new ServerProcess(folder)) {
      server.ask("initialize", "{}");
      open(server, "rm a -f");
      server.write("Content-Length: 99\r\n\r\n{");
      server.process.getOutputStream().close();

      assertThat(server.receive().toString()).contains("option-after-operand");
      assertThat(server.status()).isOne();
    }
  }

  @Test
  void exitsWhenTheEditorDiesThoughItsInputStaysOpen() throws Exception {
    Process editor = new ProcessBuilder(Programs.require("sleep").toString(), "90").start();
    try (ServerProcess told = new ServerProcess(folder);
        ServerProcess flagged = new ServerProcess(folder, "--clientProcessId=" + editor.pid())) {
      told.ask("initialize", "{'processId':" + editor.pid() + "}");
      flagged.ask("initialize", "{'processId':null}");
      editor.destroy();

      assertThat(told.status()).isOne();
      assertThat(flagged.status()).isOne();
    } finally {
      editor.destroy();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void exitsWhenTheEditorDiesThoughNothingWaitsForIt() throws Exception {
    String sh = Programs.require("sh").toString();
    Process parent = new ProcessBuilder(sh, "-c", "sleep 90 & echo $!; exec sleep 90").start();
    try (ServerProcess server = new ServerProcess(folder)) {
      long editor = Long.parseLong(parent.inputReader().readLine());
      server.ask("initialize", "{'processId':" + editor + "}");
      ProcessHandle.of(editor).orElseThrow().destroy();

      assertThat(server.status()).isOne();
    } finally {
      parent.destroy();
    }
  }

  @Test
  void answersEachMalformedMessageAndGoesOn() throws Exception {
    try (ServerProcess server = new ServerProcess(folder)) {
      server.ask("initialize", "{'capabilities':{'textDocument':[],'workspace':7}}");
      for (String notJson : List.of("{'id':1,'method':'x',", "hello", "", "[".repeat(9999))) {
        server.send(notJson);
        assertThat(code(server.receive())).isEqualTo(-32700);
      }
      for (String notRpc : List.of("{}", "[1]", "{'id':{},'method':'x'}")) {
        server.send(notRpc);
        assertThat(code(server.receive())).isEqualTo(-32600);
      }
      for (String params : List.of("null", "{}", "7", "{'textDocument':[],'position':'x'}")) {
        assertThat(code(server.ask("textDocument/hover", params))).as(params).isEqualTo(-32602);
        server.notify("textDocument/didOpen", params);
        assertThat(server.receive().toString()).contains("malformed textDocument/didOpen");
      }
      assertThat(code(server.ask("textDocument/rename", "{}"))).isEqualTo(-32601);
      assertThat(code(server.ask("$/unknown", "{}"))).isEqualTo(-32601);
      server.notify("unknown", "{}");
      server.notify("$/cancelRequest", "{'id':404}");
      server.notify("$/cancelRequest", "{}");
      server.send("{'id':404,'result':1}");
      server.write("Content-Length: many\r\n\r\n{\"id\":1}");
      server.write("stray\r\n\r\ncontent-length: 2\r\nOther: header\r\n\r\n{} and its rest");
      assertThat(code(server.receive())).isEqualTo(-32600);

      open(server, "rm é -f");
      assertThat(server.receive().toString()).contains("option-after-operand", "é");
      server.notify("exit", "null");
      assertThat(server.status()).isOne();
    }
  }

  @Test
  void refusesADocumentThatWouldNotFitItsHeap() throws Exception {
    String head = "{'method':'textDocument/didOpen','params':{'textDocument':{'text':'";
    String tail = "','uri':'untitled:huge','version':1}}}";
    String megabyte = "echo \\\"a\\\"\\\\\\n  ".repeat(1 << 16);
    try (ServerProcess server = new ServerProcess(folder)) {
      server.ask("initialize", "{}");
      long length = head.length() + 300L * megabyte.length() + tail.length();
      server.write("Content-Length: " + length + "\r\n\r\n" + head.replace('\'', '"'));
      for (int i = 0; i < 300; i++) {
        server.write(megabyte);
      }
      server.write(tail.replace('\'', '"'));

      assertThat(server.receive().toString()).contains("huge is not checked", "too large");
      assertThat(server.receive().toString()).contains("\"diagnostics\":[]");
      open(server, "rm a -f");
      assertThat(server.receive().toString()).contains("option-after-operand");
    }
  }

  @Test
  void aWaitingRequestCanBeCancelledOrOutdated() throws Exception {
    try (ServerProcess server = new ServerProcess(folder)) {
      server.ask("initialize", "{'capabilities':{'workspace':{'configuration':true}}}");
      open(server, "rm a -f");
      // Until it has the answer to this, the server lints nothing.
      JsonObject question = server.receive();

      server.request("textDocument/hover", HOVER);
      server.notify("$/cancelRequest", "{'id':'textDocument/hover'}");
      assertThat(code(server.receive())).isEqualTo(-32800);

      server.request("textDocument/hover", HOVER);
      server.notify(
          "textDocument/didChange",
          "{'textDocument':{'uri':'untitled:1'},'contentChanges':[{'text':'true'}]}");
      server.send("{'jsonrpc':'2.0','id':" + question.get("id") + ",'result':[null]}");
      assertThat(code(server.receive())).isEqualTo(-32801);
      assertThat(server.receive().toString()).contains("\"diagnostics\":[]", "\"version\":2");
    }
  }

  private static void open(ServerProcess server, String text) throws IOException {
    server.notify(
        "textDocument/didOpen",
        "{'textDocument':{'uri':'untitled:1','languageId':'sh','version':1,'text':'"
            + text
            + "'}}");
  }

  private static int code(JsonObject response) {
    assertThat(response.keySet()).as("%s", response).contains("id", "error");
    return response.getAsJsonObject("error").get("code").getAsInt();
  }
}
