package dev.argwise.invocation;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Utility;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Items;
import java.util.Optional;

/** Finds the catalog entry for a command's name. */
public final class CommandReader {
  private final Catalog catalog;

  public CommandReader(Catalog catalog) {
    this.catalog = catalog;
  }

  public Catalog catalog() {
    return catalog;
  }

  /**
   * The command that the words make, if its name is in the catalog.
   *
   * @param shell the script's dialect if a shell runs the command, and not another program
   */
  public Optional<CommandLine> lookUp(Items<Argument> words, Optional<Dialect> shell, boolean fed) {
    Argument name = words.get(0);
    int slash = name.text().lastIndexOf('/');
    if (!name.literal() || (slash >= 0 && !isSystemFolder(name.text().substring(0, slash)))) {
      return Optional.empty();
    }
    Optional<Utility> utility = catalog.describe(name.text().substring(slash + 1)).utility();
    return utility.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new CommandLine(
                utility.get(),
                slash < 0 ? shell : Optional.empty(),
                name,
                words.subList(1, words.size()),
                fed));
  }

  /** The subcommand that the first operand names, such as clone after git, if it is catalogued. */
  public Optional<CommandLine> subcommand(CommandLine line, Invocation reading) {
    int index = reading.first(Token.Kind.OPERAND);
    Items<Argument> words = line.arguments();
    if (!line.utility().subcommands() || index == words.size() || !words.get(index).literal()) {
      return Optional.empty();
    }
    Optional<Utility> utility = catalog.subcommand(line.utility(), words.get(index).text());
    return utility.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new CommandLine(
                utility.get(),
                Optional.empty(),
                words.get(index),
                words.subList(index + 1, words.size()),
                line.fed()));
  }

  /** A project's own ./install or scripts/test is not the utility of that name. */
  private static boolean isSystemFolder(String folder) {
    return switch (folder) {
      case "/bin", "/sbin", "/usr/bin", "/usr/sbin", "/usr/local/bin" -> true;
      default -> false;
    };
  }
}
