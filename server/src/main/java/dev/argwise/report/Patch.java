package dev.argwise.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.argwise.text.Edit;
import dev.argwise.workspace.ScriptFile;
import dev.argwise.workspace.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** Unified diffs for {@code git apply} and {@code patch -p1}. They are bytes, like the files. */
public final class Patch {
  private Patch() {}

  /** The patch for edits that are sorted and do not overlap. */
  public static byte[] of(String path, ScriptFile script, List<Edit> edits) {
    String text = script.source().text();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String name = path.startsWith("/") ? path.substring(1) : path;
    out.writeBytes(
        Utf8.encode("--- " + header("a/" + name) + "\n+++ " + header("b/" + name) + "\n"));
    RawText a = new RawText(script.encode(text));
    RawText b = new RawText(script.encode(Edit.apply(text, edits)));
    try (DiffFormatter formatter = new DiffFormatter(out)) {
      formatter.format(changedLines(script, edits, a, b), a, b);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toByteArray();
  }

  /** From the edits, since comparing the texts takes minutes where many lines are alike. */
  private static EditList changedLines(ScriptFile script, List<Edit> edits, RawText a, RawText b) {
    String text = script.source().text();
    EditList changes = new EditList();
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
        var adjacent = changes.remove(changes.size() - 1);
        beginA = adjacent.getBeginA();
        beginB = adjacent.getBeginB();
      }
      changes.add(
          new org.eclipse.jgit.diff.Edit(
              beginA, Math.min(lineA + 1, a.size()), beginB, Math.min(lineB + 1, b.size())));
    }
    return withoutEqualLines(changes, a, b);
  }

  private static EditList withoutEqualLines(EditList changes, RawText a, RawText b) {
    EditList trimmed = new EditList();
    for (var change : changes) {
      int beginA = change.getBeginA();
      int beginB = change.getBeginB();
      int endA = change.getEndA();
      int endB = change.getEndB();
      RawTextComparator lines = RawTextComparator.DEFAULT;
      while (beginA < endA && beginB < endB && lines.equals(a, beginA, b, beginB)) {
        beginA++;
        beginB++;
      }
      while (beginA < endA && beginB < endB && lines.equals(a, endA - 1, b, endB - 1)) {
        endA--;
        endB--;
      }
      if (beginA < endA || beginB < endB) {
        trimmed.add(new org.eclipse.jgit.diff.Edit(beginA, endA, beginB, endB));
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
