package dev.argwise.flow.fallback;

import dev.argwise.catalog.CommandName;
import dev.argwise.catalog.Habit;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Word;
import java.util.List;

/** Recognises commands that are run only to learn what a utility can do, or if it is there. */
public final class Probes {
  private Probes() {}

  /**
   * Whether the command tries a feature.
   *
   * @param outer the redirections of the compound command around it
   * @param trial whether its pipeline suggests a trial; see {@link #isTrial}
   */
  public static boolean isProbe(
      Command.Simple command,
      List<Argument> words,
      CommandName name,
      Items<Redirect> outer,
      boolean trial) {
    for (int i = 1; i < words.size(); i++) {
      Argument word = words.get(i);
      boolean asks =
          word.literal()
              && switch (word.text()) {
                case "--version", "--help" -> true;
                case "-V" ->
                    (words.size() == 2 || Commands.discardsOutput(command.redirects()))
                        && !name.plain().equals("sort");
                case "-h" -> words.size() == 2 && Commands.discardsOutput(command.redirects());
                case "--test" -> name.plain().equals("getopt");
                case "version" -> words.get(i - 1).is("-W");
                default -> false;
              };
      if (asks) {
        return true;
      }
    }
    Argument last = words.get(words.size() - 1);
    if (!Commands.hidesErrors(command.redirects()) && !Commands.hidesErrors(outer)) {
      return last.is("/dev/null") && Commands.discardsOutput(command.redirects());
    }
    boolean sample = trial || (words.size() > 1 && (last.is("/dev/null") || last.is("true")));
    boolean unread = Commands.discardsOutput(command.redirects()) || Commands.discardsOutput(outer);
    for (Redirect redirect : command.redirects()) {
      sample |=
          redirect.operator().equals("<<<")
              ? redirect.target().isLiteral()
              : redirect.operator().equals("<")
                  && redirect.target().prefix().equals("/dev/null")
                  && unread;
    }
    return (sample && (unread || isLiteral(command)))
        || (unread && name.is(Habit.PRINTS) && !acts(words));
  }

  private static boolean acts(List<Argument> words) {
    for (Argument word : words) {
      if (word.is("-delete") || word.text().startsWith("-exec")) {
        return true;
      }
    }
    return false;
  }

  /** Whether a command of a pipeline is fed a literal text, or has its errors searched by grep. */
  public static boolean isTrial(List<Command> pipeline, int index) {
    if (!(pipeline.get(index) instanceof Command.Simple command) || command.redirects().isEmpty()) {
      return false;
    } else if (index > 0 && isSample(pipeline.get(index - 1))) {
      return true;
    }
    if (index + 1 < pipeline.size()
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
      if (!word.isLiteral()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the failure of a command is an answer, and no sign that it does not work. */
  public static boolean isQuestion(Command.Simple command, CommandName name) {
    return name.is(Habit.ANSWERS) || isLookUp(command, name);
  }

  /** Whether the command asks if the programs that it names are installed. */
  public static boolean isLookUp(Command.Simple command, CommandName name) {
    return switch (name.text()) {
      case "which", "type", "hash", "whence" -> true;
      case "command" -> {
        String option = Commands.word(command, 1);
        yield option.startsWith("-") && (option.contains("v") || option.contains("V"));
      }
      case "", "eval" -> isHiddenLookUp(command);
      default -> command.words().size() == 2 && name.is(Habit.LOOKS_UP);
    };
  }

  /** For "$WHICH name >/dev/null", also behind eval. */
  private static boolean isHiddenLookUp(Command.Simple command) {
    int count = command.words().size();
    return count == (Commands.word(command, 0).isEmpty() ? 2 : 3)
        && command.words().get(count - 2).parameter().isPresent()
        && Commands.discardsOutput(command.redirects());
  }
}
