package dev.argwise.flow.reach;

import dev.argwise.syntax.Command;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Word;
import java.util.List;
import java.util.Set;

/** Recognises commands that are run only to learn what a utility can do, or if it is there. */
final class Probes {
  /** Utilities that are run for their output: who discards it wants to know if they work. */
  private static final Set<String> PRINTERS =
      Set.of(
          "base64",
          "cut",
          "date",
          "df",
          "du",
          "env",
          "find",
          "head",
          "ls",
          "mktemp",
          "nproc",
          "ps",
          "readlink",
          "realpath",
          "seq",
          "sort",
          "stat",
          "tac",
          "tail",
          "uname",
          "wc");

  private static final Set<String> GNU_PREFIXED =
      Set.of(
          "awk",
          "base64",
          "cp",
          "cut",
          "date",
          "dd",
          "df",
          "diff",
          "du",
          "find",
          "grep",
          "head",
          "install",
          "ln",
          "ls",
          "make",
          "md5sum",
          "mktemp",
          "mv",
          "patch",
          "readlink",
          "realpath",
          "rm",
          "sed",
          "seq",
          "sha256sum",
          "shuf",
          "sort",
          "split",
          "stat",
          "tac",
          "tail",
          "tar",
          "timeout",
          "touch",
          "wc",
          "xargs");

  private Probes() {}

  /** The utility that a name such as gsed is GNU's version of, or else the name. */
  static String withoutGnuPrefix(String name) {
    String rest = name.startsWith("gnu") ? name.substring(3) : name.replace("gnu-", "");
    if (GNU_PREFIXED.contains(rest)) {
      return rest;
    }
    return name.startsWith("g") && GNU_PREFIXED.contains(name.substring(1))
        ? name.substring(1)
        : name;
  }

  /**
   * Whether the command tries a feature.
   *
   * @param outer the redirections of the compound command around it
   * @param trial whether its pipeline suggests a trial; see {@link #isTrial}
   */
  static boolean isProbe(Command.Simple command, List<Redirect> outer, boolean trial) {
    String name = Commands.name(command);
    boolean sample = trial;
    for (int i = 1; i < command.words().size(); i++) {
      String word = Commands.word(command, i);
      if (word.equals("--version")
          || word.equals("--help")
          || (word.equals("-V") && command.words().size() == 2 && !name.endsWith("sort"))
          || (word.equals("version") && Commands.word(command, i - 1).equals("-W"))) {
        return true;
      }
      sample |=
          (word.equals("/dev/null") || word.equals("true")) && i == command.words().size() - 1;
    }
    if (!Commands.hidesErrors(command.redirects()) && !Commands.hidesErrors(outer)) {
      return false;
    }
    boolean unread = Commands.discardsOutput(command.redirects()) || Commands.discardsOutput(outer);
    for (Redirect redirect : command.redirects()) {
      sample |=
          redirect.operator().equals("<<<")
              ? redirect.target().literal().isPresent()
              : redirect.operator().equals("<")
                  && redirect.target().prefix().equals("/dev/null")
                  && unread;
    }
    return (sample && isLiteral(command)) || (unread && isPrinter(name, command));
  }

  private static boolean isPrinter(String name, Command.Simple command) {
    for (Word word : command.words()) {
      if (word.prefix().equals("-delete") || word.prefix().startsWith("-exec")) {
        return false;
      }
    }
    return PRINTERS.contains(withoutGnuPrefix(name));
  }

  /** Whether a command of a pipeline is fed a literal text, or has its errors searched by grep. */
  static boolean isTrial(List<Command> pipeline, int index) {
    if (index > 0 && isSample(pipeline.get(index - 1))) {
      return true;
    }
    if (index + 1 < pipeline.size()
        && pipeline.get(index) instanceof Command.Simple command
        && pipeline.get(index + 1) instanceof Command.Simple next
        && Commands.name(next).endsWith("grep")) {
      for (Redirect redirect : command.redirects()) {
        if (redirect.descriptor().equals("2") && redirect.operator().equals(">&")) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isSample(Command command) {
    return command instanceof Command.Simple simple
        && List.of("echo", "printf", ":", "true").contains(Commands.name(simple))
        && isLiteral(simple);
  }

  private static boolean isLiteral(Command.Simple command) {
    for (Word word : command.words()) {
      if (word.literal().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the command asks if the programs that it names are installed. */
  static boolean isLookUp(Command.Simple command) {
    String name = Commands.baseName(Commands.word(command, 0));
    return switch (name) {
      case "which", "type", "hash", "whence" -> true;
      case "command" -> {
        String option = Commands.word(command, 1);
        yield option.startsWith("-") && (option.contains("v") || option.contains("V"));
      }
      case "", "eval" -> isHiddenLookUp(command);
      default -> command.words().size() == 2 && soundsLikeLookUp(name);
    };
  }

  /** For "$WHICH name >/dev/null", also behind eval. */
  private static boolean isHiddenLookUp(Command.Simple command) {
    int count = command.words().size();
    return count == (Commands.word(command, 0).isEmpty() ? 2 : 3)
        && command.words().get(count - 2).parameter().isPresent()
        && Commands.discardsOutput(command.redirects());
  }

  private static boolean soundsLikeLookUp(String name) {
    for (String word : List.of("has", "have", "exists", "installed", "available", "require")) {
      if (name.contains(word)) {
        return true;
      }
    }
    return false;
  }

  /** The answer to whether a program is installed. */
  static Status lookUp(String program) {
    String name = Commands.baseName(program);
    // Who asks for gsed or tac has the ways of sed and tail in mind.
    Set<String> probed = family(name).equals(name) ? Set.of() : Set.of(family(name));
    return SystemNames.hasProgram(name).under(new Guard(Systems.ALL, probed, Set.of(family(name))));
  }

  /** One name for the utilities that stand in for each other on different systems. */
  static String family(String name) {
    String plain = withoutGnuPrefix(name);
    return switch (plain) {
      case "md5", "md5sum", "sha1sum", "sha256", "sha256sum", "sha512sum", "openssl" -> "shasum";
      case "realpath" -> "readlink";
      case "sysctl", "getconf" -> "nproc";
      case "tac" -> "tail";
      case "jot" -> "seq";
      case "bsdtar" -> "tar";
      default -> plain;
    };
  }
}
