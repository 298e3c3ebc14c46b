package dev.argwise.report;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Tree;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import dev.argwise.workspace.ScriptFile;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatchTest {
  private final Random random = new Random(3);

  @Test
  void gitAppliesThePatchOfAnyEdits(@TempDir Path root) throws Exception {
    Tree tree = new Tree(root);
    Map<String, byte[]> expected = new HashMap<>();
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    for (int i = 0; i < 500; i++) {
      String name = i + ".sh";
      byte[] bytes =
          i % 5 == 0 ? ("\uFEFF" + text(40)).getBytes(UTF_16LE) : text(60).getBytes(UTF_8);
      ScriptFile script = ScriptFile.read(tree.write(name, bytes), name);
      String before = script.source().text();
      List<Edit> edits = new ArrayList<>();
      for (int start = random.nextInt(20); start <= before.length(); start += random.nextInt(20)) {
        int end = Math.min(before.length(), start + random.nextInt(4));
        edits.add(new Edit(new Span(start, end), text(4)));
        start = end + 1;
      }
      String after = Edit.apply(before, edits);
      if (!after.equals(before)) {
        patch.writeBytes(Patch.of(name, script, edits));
        expected.put(name, script.encode(after));
      }
    }
    tree.write("p", patch.toByteArray());

    tree.run("git", "init", "-q");
    tree.run("git", "-c", "core.autocrlf=false", "apply", "p");

    assertThat(expected).hasSizeGreaterThan(300);
    expected.forEach((name, bytes) -> assertThat(tree.path(name)).hasBinaryContent(bytes));
  }

  /** In UTF-16, one byte of U+010A is a line feed. */
  private String text(int maxLength) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(maxLength); i > 0; i--) {
      text.append("ab\n\n\r\u010a".charAt(random.nextInt(6)));
    }
    return text.toString();
  }
}
