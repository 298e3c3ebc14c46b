package dev.argwise.report;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.OptionUse;
import dev.argwise.invocation.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A table of how each platform reads each word of a command. */
public final class Readings {
  /** With more platforms than this, those that agree share a column. */
  private static final int ROOM_FOR = 3;

  private static final int WIDEST_WORD = 32;

  private Readings() {}

  /** The lines of the table, fit for a terminal. The call must be of a catalogued utility. */
  public static List<String> table(Call call, Set<Platform> platforms) {
    List<String> words = new ArrayList<>(List.of("", written(call, call.name())));
    for (Argument argument : call.arguments()) {
      words.add(argument.appended() ? "(input)" : written(call, argument));
    }
    List<List<String>> columns = new ArrayList<>(List.of(words));
    Map<List<String>, List<String>> shared = new LinkedHashMap<>();
    for (Platform platform : platforms) {
      List<String> cells = cells(call, platform);
      List<String> column = platforms.size() > ROOM_FOR ? shared.get(cells) : null;
      if (column == null) {
        column = new ArrayList<>(cells);
        column.add(0, platform.title());
        shared.put(cells, column);
        columns.add(column);
      } else {
        column.set(0, column.get(0) + ", " + platform.title());
      }
    }
    return aligned(columns);
  }

  private static String written(Call call, Argument argument) {
    return shortened(call.source().text(argument.span()));
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= WIDEST_WORD
        ? text
        : text.substring(0, text.offsetByCodePoints(0, WIDEST_WORD - 3)) + "...";
  }

  private static List<String> cells(Call call, Platform platform) {
    CommandLine line = call.line().orElseThrow();
    Invocation reading = call.readingOn(platform).orElse(null);
    List<String> cells = new ArrayList<>();
    if (reading == null) {
      cells.add(line.utility().absent().contains(platform) ? "no such utility" : "no facts");
      cells.addAll(Collections.nCopies(call.arguments().size(), ""));
      return cells;
    }
    boolean builtin =
        line.shell().isPresent()
            && line.utility().builtins().containsKey(platform.shell(line.shell().get()));
    cells.add(builtin ? "builtin" : line.utility().name().contains(" ") ? "subcommand" : "utility");
    for (Token token : reading.tokens()) {
      cells.add(describe(token, reading.grammar()));
    }
    return cells;
  }

  private static String describe(Token token, Grammar grammar) {
    return switch (token.kind()) {
      case OPTION -> options(token.options(), grammar);
      case OPTION_ARGUMENT ->
          token.options().isEmpty() ? "argument" : "argument of " + token.options().get(0).name();
      case EXPANDED_OPTIONS -> "may hold options";
      case DELIMITER -> "end of options";
      case OPERAND -> operand(token.role());
    };
  }

  private static String options(List<OptionUse> uses, Grammar grammar) {
    List<String> names = new ArrayList<>();
    for (OptionUse use : uses) {
      if (!use.known()) {
        return (grammar.complete() ? "no such option " : "uncatalogued option ")
            + shortened(use.name());
      }
      names.add(use.name());
    }
    String attached = uses.get(uses.size() - 1).attached().isPresent() ? " with argument" : "";
    return (uses.size() == 1 ? "option" : "options " + shortened(String.join(" ", names)))
        + attached;
  }

  private static String operand(Role role) {
    return switch (role) {
      case FILE -> "operand: file";
      case CREATED -> "operand: file to create";
      case PATH_TEXT -> "operand: pathname";
      case LOCATION -> "operand: location";
      case MODE -> "operand: mode";
      case PATTERN -> "operand: pattern";
      case FORMAT -> "operand: format";
      case SCRIPT -> "operand: script";
      case CODE -> "operand: shell code";
      case COMMAND -> "command to run";
      case PASSED -> "passed on";
      case ASSIGNMENT -> "operand: assignment";
      case NUMBER -> "operand: number";
      case NAME -> "operand: name";
      case REVISION -> "operand: revision";
      case OTHER -> "operand";
    };
  }

  static List<String> aligned(List<List<String>> columns) {
    List<StringBuilder> rows = new ArrayList<>();
    int[] widths = new int[columns.get(0).size()];
    for (int row = 0; row < widths.length; row++) {
      rows.add(new StringBuilder());
    }
    int start = 0;
    for (List<String> column : columns) {
      int end = start;
      for (int row = 0; row < widths.length; row++) {
        StringBuilder text = rows.get(row).append(" ".repeat(start - widths[row]));
        widths[row] = start;
        for (int codePoint : column.get(row).codePoints().toArray()) {
          widths[row] += Visible.append(text, codePoint);
        }
        end = Math.max(end, widths[row]);
      }
      start = end + 3;
    }
    List<String> lines = new ArrayList<>();
    for (StringBuilder row : rows) {
      lines.add(row.toString().stripTrailing());
    }
    return lines;
  }
}
