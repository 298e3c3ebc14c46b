package dev.argwise.workspace;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.argwise.Tree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptFileTest {
  private Tree tree;

  @BeforeEach
  void createTree(@TempDir Path root) {
    tree = new Tree(root);
  }

  private static ScriptFile of(byte[] bytes) throws IOException {
    return ScriptFile.read(new ByteArrayInputStream(bytes), "a.sh", Optional.empty());
  }

  private ScriptFile read(String name) throws IOException {
    return ScriptFile.read(tree.path(name), name);
  }

  @Test
  void anyBytesAreEncodedBackExactly() throws Exception {
    byte[] telling =
        Tree.bytes(
            "a\n\0\u00ff\u00fe\u00ed\u00b0\u0080\u00f0\u009f\u00ef\u00bf\u00bd\u00dc\u00d8?");
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      byte[] bytes = new byte[random.nextInt(12)];
      for (int j = 0; j < bytes.length; j++) {
        bytes[j] = telling[random.nextInt(telling.length)];
      }
      ScriptFile script = of(bytes);
      assertThat(script.encode(script.source().text())).isEqualTo(bytes);
    }
  }

  @Test
  void anUndecodableByteIsOneCharacter() throws Exception {
    assertThat(of(Tree.bytes("caf\u00e9 \u00c3\u00a9")).source().text())
        .isEqualTo("caf\udce9 \u00e9");
  }

  @Test
  void utf16IsRecognisedWithOrWithoutItsMark() throws Exception {
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      for (String text : List.of("\uFEFFls \u65e5\n", "#!/bin/sh\n")) {
        assertThat(of(text.getBytes(charset)).source().text()).isEqualTo(text);
        assertThat(of(text.getBytes(charset)).source().utf16()).isTrue();
      }
    }
  }

  @Test
  void replacingKeepsTheModeWritesThroughLinksAndLeavesNothingBehind() throws Exception {
    Path real = tree.write("real.sh", "old");
    Files.setAttribute(real, "unix:mode", 04751);
    Object inode = Files.getAttribute(real, "unix:ino");
    tree.link("link.sh", "real.sh");

    read("link.sh").replace("new");

    assertThat(real).hasContent("new");
    assertThat(tree.path("link.sh")).isSymbolicLink();
    assertThat((Integer) Files.getAttribute(real, "unix:mode") & 07777).isEqualTo(04751);
    assertThat(Files.getAttribute(real, "unix:ino")).isNotEqualTo(inode);
    assertThat(tree.names()).containsExactly("link.sh", "real.sh");
  }

  @Test
  void aFileThatChangedMeanwhileIsLeftAloneEvenWithTheSameSizeAndTime() throws Exception {
    Path file = tree.write("a.sh", "old");
    FileTime time = Files.getLastModifiedTime(file);
    ScriptFile script = read("a.sh");

    for (String theirs : List.of("OLD", "old and more")) {
      Files.setLastModifiedTime(tree.write("a.sh", theirs), time);
      assertThatThrownBy(() -> script.replace("new")).hasMessageContaining("changed after");
      assertThat(file).hasContent(theirs);
      assertThat(tree.names()).containsExactly("a.sh");
    }
  }

  @Test
  void aFileThatWasDeletedMeanwhileStaysDeleted() throws Exception {
    Path file = tree.write("a.sh", "old");
    ScriptFile script = read("a.sh");
    Files.delete(file);

    assertThatThrownBy(() -> script.replace("new")).isInstanceOf(IOException.class);
    assertThat(tree.names()).isEmpty();
  }

  @Test
  void aHugePayloadIsNotReadButKept() throws Exception {
    byte[] payload = new byte[ScriptFile.MAX_BYTES + 100];
    new Random(2).nextBytes(payload);
    byte[] head = Tree.bytes("#!/bin/sh\nif x; then\nexit 1\nfi\nrm *\nexit 0\n__DATA__\n");
    byte[] whole = Arrays.copyOf(head, head.length + payload.length);
    System.arraycopy(payload, 0, whole, head.length, payload.length);
    Path file = tree.write("a.run", whole);

    ScriptFile script = read("a.run");
    script.replace("#" + script.source().text());

    assertThat(script.source().text().length()).isLessThan(ScriptFile.MAX_BYTES / 2);
    byte[] stored = Files.readAllBytes(file);
    assertThat(Arrays.equals(stored, 1, stored.length, whole, 0, whole.length)).isTrue();
  }

  @Test
  void aHugeScriptIsRefusedWhateverItSaysAboutExiting() {
    String code = "echo some more words\n".repeat(ScriptFile.MAX_BYTES / 20);
    for (String start : List.of("", "x || exit\n", "exec cat <<END\n")) {
      assertThatThrownBy(() -> of(Tree.bytes(start + code))).hasMessageContaining("limit");
    }
  }

  @Test
  void onlyRegularFilesAreSourced() throws Exception {
    tree.write("lib/a.sh", "x=1");
    tree.run("mkfifo", "fifo");
    DiskFiles files = new DiskFiles(tree.root());

    assertThat(files.read(tree.path("lib/../lib/a.sh")).orElseThrow().name()).isEqualTo("lib/a.sh");
    for (String name : List.of("fifo", "lib", "missing", "/dev/zero")) {
      assertThat(files.read(tree.path(name))).isEmpty();
    }
  }
}
