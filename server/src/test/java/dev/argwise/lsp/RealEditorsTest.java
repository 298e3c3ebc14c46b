package dev.argwise.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.argwise.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the set-ups of docs/editors.md in the editors themselves. */
class RealEditorsTest {
  private static final Path DRIVERS = Path.of("test-fixtures/editors").toAbsolutePath();

  @TempDir Path folder;

  @BeforeEach
  void putArgwiseOnThePathAndWriteAScript() throws IOException {
    String command =
        ServerProcess.command().stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path launcher = Files.writeString(folder.resolve("argwise"), "#!/bin/sh\nexec " + command);
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Files.writeString(folder.resolve("a.sh"), "echo é😀; rm build -rf\ncp *.o lib\n");
  }

  @Test
  void neovimShowsExplainsAndFixesFindings() throws Exception {
    String nvim = Programs.require("nvim").toString();
    Files.writeString(folder.resolve("init.lua"), setUp("lua"));

    int status = run(nvim, "--headless", "-u", "init.lua", "a.sh", "-S", DRIVERS + "/neovim.lua");

    assertWorked(status);
  }

  @Test
  void emacsShowsExplainsAndFixesFindings() throws Exception {
    String emacs = Programs.require("emacs").toString();
    String packages = "--eval=(package-initialize)";
    assumeTrue(
        run(emacs, "--batch", packages, "--eval=(require 'eglot)") == 0
            || "true".equals(System.getenv("CI")),
        "Eglot is not installed");
    Files.writeString(folder.resolve("init.el"), setUp("elisp"));

    assertWorked(run(emacs, "--batch", packages, "-l", "init.el", "-l", DRIVERS + "/emacs.el"));
  }

  private void assertWorked(int status) throws IOException {
    assertThat(status).as(Files.readString(folder.resolve("log.txt"))).isZero();
    assertThat(folder.resolve("seen.txt"))
        .content(StandardCharsets.UTF_8)
        .contains("option-after-operand at -rf\n", "unguarded-glob at *.o\n", "macOS: operand")
        .endsWith("done\n");
    assertThat(Files.readString(folder.resolve("a.sh")))
        .isEqualTo("echo é😀; rm -rf build\ncp -- *.o lib\n");
  }

  private static String setUp(String language) throws IOException {
    String page = Files.readString(Path.of("docs/editors.md"));
    int start = page.indexOf('\n', page.indexOf("```" + language));
    return page.substring(start, page.indexOf("```", start));
  }

  private int run(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log.txt").toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    builder.environment().put("HOME", folder.toString());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    Process editor = builder.start();
    try {
      editor.getOutputStream().close();
      assertThat(editor.waitFor(3 * Editor.TIMEOUT_SECONDS, TimeUnit.SECONDS)).isTrue();
      return editor.exitValue();
    } finally {
      editor.destroyForcibly();
    }
  }
}
