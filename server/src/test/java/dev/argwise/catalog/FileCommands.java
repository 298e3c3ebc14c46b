package dev.argwise.catalog;

import dev.argwise.catalog.Operands.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes a working command for each utility that has a file operand. */
final class FileCommands {
  private static final Path EXCEPTIONS = Path.of("test-fixtures/catalog/file-commands.txt");

  /** Those that ask questions, follow a file, end at once, or report the time or a random order. */
  private static final Set<String> UNFIT_FLAGS = Set.of("-f", "-F", "-h", "-i", "-R", "-V");

  /**
   * @param template shell code in which @ stands for the name of the file
   * @param flag an option without an argument that GNU and BusyBox both have
   */
  record FileCommand(String utility, String template, Optional<String> flag) {
    String with(String operand) {
      return template.replace("@", operand) + "\n";
    }
  }

  private FileCommands() {}

  static List<FileCommand> all() throws IOException {
    Map<String, String> given = new HashMap<>();
    Set<String> skipped = new HashSet<>();
    for (Line line : Line.split(EXCEPTIONS.toString(), Files.readString(EXCEPTIONS))) {
      List<String> values = line.values();
      if (line.key().equals("skip")) {
        skipped.addAll(values);
      } else {
        given.put(values.get(0), String.join(" ", values.subList(1, values.size())));
      }
    }
    List<FileCommand> commands = new ArrayList<>();
    for (Utility entry : Entries.all()) {
      Grammar gnu = entry.programs().get(Platform.GNU);
      if (gnu != null
          && !entry.name().contains(" ")
          && !skipped.contains(entry.name())
          && gnu.operands().slots().stream().anyMatch(slot -> slot.role().isFile())) {
        String template = given.getOrDefault(entry.name(), generated(entry.name(), gnu.operands()));
        commands.add(new FileCommand(entry.name(), template, flag(entry, gnu)));
      }
    }
    return commands;
  }

  private static String generated(String utility, Operands synopsis) {
    StringBuilder command = new StringBuilder(utility);
    boolean named = false;
    for (Slot slot : synopsis.slots()) {
      if (slot.role().isFile() && !named) {
        command.append(" @");
        named = true;
      } else if (!slot.optional() || slot.role() == Role.FILE) {
        command.append(' ').append(sample(slot.role()));
      }
    }
    return command.toString();
  }

  private static String sample(Role role) {
    return switch (role) {
      case FILE -> "../other";
      case CREATED -> "../made";
      case MODE -> "600";
      case SCRIPT -> "p";
      default -> "a";
    };
  }

  private static Optional<String> flag(Utility entry, Grammar gnu) {
    Grammar busybox = entry.programs().getOrDefault(Platform.BUSYBOX, gnu);
    if (gnu.order() != Grammar.Order.PERMUTES || gnu.style() != Grammar.Style.GETOPT) {
      return Optional.empty();
    }
    return gnu.options().values().stream()
        .filter(option -> option.arity() == Option.Arity.NONE)
        .map(Option::name)
        .filter(name -> name.matches("-[a-zA-Z]") && !UNFIT_FLAGS.contains(name))
        .filter(busybox.options()::containsKey)
        .findFirst();
  }
}
