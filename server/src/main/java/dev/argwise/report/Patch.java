package dev.argwise.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.argwise.workspace.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** Unified diffs for {@code git apply} and {@code patch -p1}. They are bytes, like the files. */
public final class Patch {
  private Patch() {}

  public static byte[] of(String path, byte[] before, byte[] after) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String name = path.startsWith("/") ? path.substring(1) : path;
    out.writeBytes(
        Utf8.encode("--- " + header("a/" + name) + "\n+++ " + header("b/" + name) + "\n"));
    RawText a = new RawText(before);
    RawText b = new RawText(after);
    try (DiffFormatter formatter = new DiffFormatter(out)) {
      formatter.format(new HistogramDiff().diff(RawTextComparator.DEFAULT, a, b), a, b);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toByteArray();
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
