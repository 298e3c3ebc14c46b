package dev.argwise.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import dev.argwise.text.Edit;
import dev.argwise.workspace.ScriptFile;
import dev.argwise.workspace.Utf8;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Unified diffs for {@code git apply} and {@code patch -p1}. They are bytes, like the files. */
public final class Patch {
  private static final int CONTEXT = 3;

  /** The lines of the old text that change, and those of the new text that replace them. */
  private record Change(int beginA, int endA, int beginB, int endB) {}

  private Patch() {}

  /** The patch for edits that are sorted and do not overlap. */
  public static byte[] of(String path, ScriptFile script, List<Edit> edits) {
    String text = script.source().text();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String name = path.startsWith("/") ? path.substring(1) : path;
    out.writeBytes(
        Utf8.encode("--- " + header("a/" + name) + "\n+++ " + header("b/" + name) + "\n"));
    List<String> a = lines(script.encode(text));
    List<String> b = lines(script.encode(Edit.apply(text, edits)));
    var patch = new com.github.difflib.patch.Patch<String>();
    for (Change change : changedLines(script, edits, a, b)) {
      patch.addDelta(
          new ChangeDelta<>(
              new Chunk<>(change.beginA, a.subList(change.beginA, change.endA)),
              new Chunk<>(change.beginB, b.subList(change.beginB, change.endB))));
    }
    List<String> diff = UnifiedDiffUtils.generateUnifiedDiff("", "", a, patch, CONTEXT);
    for (String line : diff.subList(Math.min(2, diff.size()), diff.size())) {
      // git leaves out a count of one.
      out.writeBytes(
          ((line.startsWith("@@") ? line.replace(",1 ", " ") : line) + "\n").getBytes(ISO_8859_1));
    }
    return out.toByteArray();
  }

  /** A character a byte. A last line without a line feed carries the remark that says so. */
  private static List<String> lines(byte[] bytes) {
    List<String> lines =
        new ArrayList<>(Arrays.asList(new String(bytes, ISO_8859_1).split("\n", -1)));
    String last = lines.remove(lines.size() - 1);
    lines.addAll(last.isEmpty() ? List.of() : List.of(last + "\n\\ No newline at end of file"));
    return lines;
  }

  /** From the edits, since comparing the texts takes minutes where many lines are alike. */
  private static List<Change> changedLines(
      ScriptFile script, List<Edit> edits, List<String> a, List<String> b) {
    String text = script.source().text();
    List<Change> changes = new ArrayList<>();
    int lineA = 0;
    int lineB = 0;
    int offset = 0;
    for (Edit edit : edits) {
      int kept = script.lineFeeds(text.substring(offset, edit.span().start()));
      int beginA = lineA + kept;
      int beginB = lineB + kept;
      lineA = beginA + script.lineFeeds(script.source().text(edit.span()));
      lineB = beginB + script.lineFeeds(edit.text());
      offset = edit.span().end();
      if (!changes.isEmpty() && kept <= 1) {
        Change adjacent = changes.remove(changes.size() - 1);
        beginA = adjacent.beginA;
        beginB = adjacent.beginB;
      }
      changes.add(
          new Change(beginA, Math.min(lineA + 1, a.size()), beginB, Math.min(lineB + 1, b.size())));
    }
    return withoutEqualLines(changes, a, b);
  }

  private static List<Change> withoutEqualLines(
      List<Change> changes, List<String> a, List<String> b) {
    List<Change> trimmed = new ArrayList<>();
    for (Change change : changes) {
      int beginA = change.beginA;
      int beginB = change.beginB;
      int endA = change.endA;
      int endB = change.endB;

      while (beginA < endA && beginB < endB && a.get(beginA).equals(b.get(beginB))) {
        beginA++;
        beginB++;
      }
      while (beginA < endA && beginB < endB && a.get(endA - 1).equals(b.get(endB - 1))) {
        endA--;
        endB--;
      }
      if (beginA < endA || beginB < endB) {
        trimmed.add(new Change(beginA, endA, beginB, endB));
      }
    }
    return trimmed;
  }

  /** A patch to be read on a terminal, and no longer to be applied. */
  public static byte[] forReading(byte[] patch, Style style) {
    StringBuilder out = new StringBuilder();
    String[] lines = Utf8.decode(patch).split("\n", -1);
    for (int i = 0; i < lines.length - 1; i++) {
      String line = Visible.text(lines[i].replace("\t", "    "));
      int kind = "-+@".indexOf(line.charAt(0));
      String color =
          i < 2 ? Style.BOLD : kind == 0 ? Style.RED : kind == 1 ? Style.GREEN : Style.CYAN;
      out.append(kind < 0 ? line : style.paint(color, line)).append('\n');
    }
    return out.toString().getBytes(UTF_8);
  }

  /** Both programs read C's quoting, and take a tab for the end of a name with spaces. */
  private static String header(String name) {
    if (Visible.text(name).equals(name)
        && !name.contains("\"")
        && !name.contains("\\")
        && !name.endsWith(" ")) {
      return name.contains(" ") ? name + "\t" : name;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (byte b : Utf8.encode(name)) {
      if (b >= ' ' && b <= '~' && b != '"' && b != '\\') {
        quoted.append((char) b);
      } else {
        quoted.append('\\').append(Integer.toOctalString(01000 | (b & 0xFF)), 1, 4);
      }
    }
    return quoted.append('"').toString();
  }
}
