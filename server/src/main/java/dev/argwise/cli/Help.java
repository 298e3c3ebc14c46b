package dev.argwise.cli;

import java.util.ArrayList;
import java.util.List;

/** The text of {@code --help}. */
final class Help {
  private static final int WIDTH = 80;

  private Help() {}

  static String overview() {
    List<String> names = new ArrayList<>();
    List<String> summaries = new ArrayList<>();
    for (Subcommands command : Subcommands.values()) {
      names.add(command.id());
      summaries.add(command.summary());
    }
    return """
    argwise finds commands in shell scripts that a utility reads differently from
    what the author meant.

    Usage: argwise COMMAND [ARGUMENT...]

    Commands:
    """
        + table(names, summaries)
        + "\nOptions:\n"
        + table(
            List.of("-h, --help", "-V, --version"),
            List.of("Print this help, or after a command that command's", "Print the version"));
  }

  static String of(String command, Usage usage) {
    List<Flag> flags = new ArrayList<>(usage.flags());
    flags.add(Arguments.HELP);
    List<String> names = new ArrayList<>();
    List<String> helps = new ArrayList<>();
    for (Flag flag : flags) {
      names.add((String.join(", ", flag.names()) + " " + flag.value()).strip());
      boolean listed = !flag.list() && !flag.choices().isEmpty();
      helps.add(flag.help() + (listed ? ": " + String.join(", ", flag.choices()) : ""));
    }
    String options = usage.flags().isEmpty() ? " " : " [OPTION...] ";
    return ("Usage: argwise " + command + options + usage.operands()).strip()
        + "\n\n"
        + usage.description().strip()
        + "\n\nOptions:\n"
        + table(names, helps);
  }

  private static String table(List<String> names, List<String> texts) {
    int indent = 0;
    for (String name : names) {
      indent = Math.max(indent, name.length() + 3);
    }
    StringBuilder table = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      table
          .append("  ")
          .append(names.get(i))
          .append(" ".repeat(indent - names.get(i).length() - 2));
      int column = indent;
      for (String word : texts.get(i).split(" ", -1)) {
        if (column + 1 + word.length() > WIDTH) {
          table.append('\n').append(" ".repeat(indent));
          column = indent;
        }
        table.append(' ').append(word);
        column += 1 + word.length();
      }
      table.append('\n');
    }
    return table.toString();
  }
}
