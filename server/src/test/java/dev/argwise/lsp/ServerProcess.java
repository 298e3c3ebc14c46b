package dev.argwise.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** {@code argwise lsp} as a process, spoken to in raw bytes. */
final class ServerProcess implements AutoCloseable {
  final Process process;
  private final Path errors;

  ServerProcess(Path folder, String... flags) throws IOException {
    errors = Files.createTempFile(folder, "errors", ".txt");
    process = new ProcessBuilder(command(flags)).redirectError(errors.toFile()).start();
  }

  static List<String> command(String... flags) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of("dev.argwise.cli.Main", "lsp"));
    command.addAll(List.of(flags));
    return command;
  }

  void write(String bytes) throws IOException {
    process.getOutputStream().write(bytes.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Frames a content in which ' stands for ". */
  void send(String content) throws IOException {
    write("Content-Length: " + content.getBytes(UTF_8).length + "\r\n\r\n");
    write(content.replace('\'', '"'));
  }

  void notify(String method, String params) throws IOException {
    send("{'jsonrpc':'2.0','method':'" + method + "','params':" + params + "}");
  }

  void request(String method, String params) throws IOException {
    send(
        "{'jsonrpc':'2.0','id':'"
            + method
            + "','method':'"
            + method
            + "','params':"
            + params
            + "}");
  }

  /** Sends a request, and returns the next message. */
  JsonObject ask(String method, String params) throws IOException {
    request(method, params);
    return receive();
  }

  /** The next message. Anything else on standard output fails the test. */
  JsonObject receive() throws IOException {
    InputStream in = process.getInputStream();
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      assertThat(next).as("the output after '%s'", header).isNotNegative();
      header.append((char) next);
    }
    assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
    int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
    return JsonParser.parseString(new String(in.readNBytes(length), UTF_8)).getAsJsonObject();
  }

  /** The exit status of a server that has written nothing more, and nothing on standard error. */
  int status() throws IOException, InterruptedException {
    assertThat(process.waitFor(Editor.TIMEOUT_SECONDS, TimeUnit.SECONDS)).isTrue();
    assertThat(process.getInputStream().readAllBytes()).asString().isEmpty();
    assertThat(Files.readAllLines(errors)).allMatch(line -> line.startsWith("Picked up "));
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
