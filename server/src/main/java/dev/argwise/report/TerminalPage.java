package dev.argwise.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lays out a page of the manual for a terminal. It knows only the Markdown that the rules' pages
 * use.
 */
public final class TerminalPage {
  private static final int WIDTH = 80;
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern CELL_BORDER = Pattern.compile("(?<!\\\\)\\| ");

  private final Style style;
  private final StringBuilder out = new StringBuilder();

  private TerminalPage(Style style) {
    this.style = style;
  }

  /** The page as text. The Markdown must have no links. */
  public static String render(String markdown, Style style) {
    TerminalPage page = new TerminalPage(style);
    String[] stretches = markdown.split("(?m)^```\\w*\n", -1);
    for (int i = 0; i < stretches.length; i++) {
      for (String block :
          i % 2 == 0 ? stretches[i].strip().split("\n\n", -1) : new String[] {stretches[i]}) {
        if (i % 2 == 1) {
          page.out.append(block.indent(4));
        } else if (!block.isEmpty()) {
          page.block(block);
        }
        page.out.append(block.isEmpty() ? "" : "\n");
      }
    }
    return page.out.toString().stripTrailing() + "\n";
  }

  private void block(String block) {
    if (block.startsWith("#")) {
      out.append(style.paint(Style.BOLD, block.replaceFirst("#+ ", ""))).append('\n');
    } else if (block.startsWith("| ")) {
      table(block.lines().toList());
    } else if (block.startsWith("- ")) {
      for (String item : block.substring(2).split("\n- ", -1)) {
        wrap(item, "  - ", 4);
      }
    } else {
      wrap(block, "", 0);
    }
  }

  /** The cells are sentences, which would not fit side by side. */
  private void table(List<String> rows) {
    List<String> titles = cells(rows.get(0));
    for (String row : rows.subList(2, rows.size())) {
      List<String> cells = cells(row);
      for (int i = 0; i < cells.size(); i++) {
        if (!cells.get(i).isEmpty()) {
          wrap(titles.get(i) + ": " + cells.get(i), i == 0 ? "  - " : "    ", 6);
        }
      }
    }
  }

  private static List<String> cells(String row) {
    return CELL_BORDER
        .splitAsStream(row + " ")
        .skip(1)
        .map(cell -> cell.strip().replace("\\|", "|"))
        .toList();
  }

  private void wrap(String text, String lead, int indent) {
    out.append(lead);
    int column = lead.length();
    boolean first = true;
    // A line does not break within code.
    String joined =
        CODE.matcher(text)
            .replaceAll(code -> Matcher.quoteReplacement(code.group().replaceAll("\\s", "\0")));
    for (String word : joined.split("\\s+", -1)) {
      int length = style.color() ? word.replace("`", "").length() : word.length();
      boolean fits = first || column + 1 + length <= WIDTH;
      out.append(first ? "" : fits ? " " : "\n" + " ".repeat(indent));
      column = length + (first ? column : fits ? column + 1 : indent);
      first = false;
      out.append(
          CODE.matcher(word)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          style.color() ? style.paint(Style.CYAN, code.group(1)) : code.group()))
              .replace('\0', ' '));
    }
    out.append('\n');
  }
}
