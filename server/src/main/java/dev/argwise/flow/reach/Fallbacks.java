package dev.argwise.flow.reach;

import dev.argwise.syntax.Command;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Finds the commands that are one side of a fallback. Giving up, printing a message or ignoring the
 * failure is none: the work stays undone.
 */
final class Fallbacks {
  /** Their failure is an answer, so what follows it is no second try. */
  private static final Set<String> PREDICATES =
      Set.of(
          "[",
          "test",
          "grep",
          "egrep",
          "fgrep",
          "zgrep",
          "cmp",
          "diff",
          "expr",
          "pgrep",
          "pidof",
          "mountpoint",
          "getent",
          "ps",
          "kill",
          "id",
          "read");

  private static final Set<String> IDLE =
      Set.of(
          "",
          ":",
          "true",
          "false",
          "exit",
          "return",
          "break",
          "continue",
          "rm",
          "sleep",
          "[",
          "test",
          "local",
          "export",
          "unset",
          "cat",
          "shift");

  private static final Set<String> INTERPRETERS = Set.of("perl", "python", "python3", "ruby");

  private static final List<String> REPORTING =
      List.of("log", "warn", "err", "usage", "msg", "message", "info", "debug", "say", "cleanup");

  private final Set<Command.Simple> coped = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Functions functions;

  Fallbacks(Functions functions) {
    this.functions = functions;
  }

  boolean copes(Command.Simple command) {
    return coped.contains(command);
  }

  void addProbe(Command.Simple command) {
    coped.add(command);
  }

  /**
   * Considers the command after a {@code ||}.
   *
   * @param captured whether the output is the value of a command substitution
   */
  void inChain(Command.AndOr chain, int index, boolean captured) {
    List<Command> commands = chain.commands();
    onFailure(commands.get(index - 1), commands.get(index), captured);
    for (int i = index - 2; i >= Math.max(0, index - 4); i--) {
      markSecondTries(Commands.within(commands.get(i)), Commands.within(commands.get(index)));
    }
    // In "a && echo ok || b", b also stands in for a.
    if (index >= 2 && chain.connectors().get(index - 2) == Command.Connector.AND) {
      onFailure(commands.get(index - 2), commands.get(index), captured);
    }
  }

  /** Considers "if ! a; then b", "if a; then ...; else b" and "if a; then ...; elif b". */
  void inConditional(Command.If conditional, boolean captured) {
    List<Command.Branch> branches = conditional.branches();
    for (int i = 0; i < branches.size(); i++) {
      Command.Branch branch = branches.get(i);
      List<Command> tests = branch.condition().commands();
      if (tests.isEmpty()) {
        continue;
      }
      Command test = tests.get(tests.size() - 1);
      if (test instanceof Command.Pipeline pipeline && pipeline.negated()) {
        onFailure(test, branch.body(), captured);
      } else if (i + 1 < branches.size()) {
        onFailure(test, branches.get(i + 1).condition(), captured);
      } else {
        onFailure(test, conditional.otherwise(), captured);
        if (markSecondTries(Commands.within(test), Commands.within(conditional.otherwise()))) {
          markSecondTries(Commands.within(branch.body()), Commands.within(conditional.otherwise()));
        }
      }
    }
  }

  private void onFailure(Command attempt, Command alternative, boolean captured) {
    List<Command.Simple> tried = Commands.within(attempt);
    if (tried.isEmpty()) {
      return;
    }
    List<Command.Simple> next = Commands.within(alternative);
    if (markSecondTries(tried, next) || isQuestion(tried)) {
      return;
    }
    boolean sameResult = captured || assignSameVariable(tried, next);
    if (!givesUp(next) && (assignSameVariable(tried, next) || works(next, captured))) {
      coped.addAll(tried);
      if (sameResult || anyHidesErrors(tried)) {
        coped.addAll(next);
      }
    }
  }

  /** Considers neighbours, where the second may look at how the first went. */
  void inSequence(Command first, Command second, boolean firstMayLeave) {
    boolean conditional = second instanceof Command.If || second instanceof Command.AndOr;
    if (!conditional && !firstMayLeave) {
      return;
    }
    List<Command.Simple> tried = Commands.within(first);
    boolean quiet = anyHidesErrors(tried);
    if (!conditional && !quiet) {
      return;
    }
    List<Command.Simple> next = Commands.within(second);
    if (conditional && assignSameVariable(tried, next) && testsResult(tried, second, next)) {
      if (!markSecondTries(tried, next) && quiet && !isQuestion(tried)) {
        coped.addAll(tried);
        coped.addAll(next);
      }
    } else if ((firstMayLeave && quiet && !isQuestion(tried))
        || (!next.isEmpty() && mentions(next.get(0), "?"))) {
      markSecondTries(tried, next);
    }
  }

  private static boolean testsResult(
      List<Command.Simple> tried, Command second, List<Command.Simple> next) {
    Command.Simple test = next.get(0);
    // A test in [[ ]] is not among the simple commands, so the first of them comes later.
    boolean bracketed = !PREDICATES.contains(Commands.name(test)) && test.start() > second.start();
    return bracketed || mentions(test, "?") || mentions(test, assigned(last(tried)));
  }

  /** Marks the commands that try the same job in two ways, and says if there were any. */
  private boolean markSecondTries(List<Command.Simple> tried, List<Command.Simple> next) {
    boolean found = false;
    for (int i = 0; i < tried.size(); i++) {
      Command.Simple first = tried.get(i);
      String name = Commands.name(first);
      if (IDLE.contains(name) || name.equals("echo") || name.equals("printf")) {
        continue;
      }
      for (int j = 0; j < next.size(); j++) {
        Command.Simple second = next.get(j);
        String other = Commands.name(second);
        boolean emulates = INTERPRETERS.contains(other) && Commands.hidesErrors(first.redirects());
        if ((emulates || Probes.family(name).equals(Probes.family(other)))
            && !spelling(first).equals(spelling(second))) {
          coped.add(first);
          coped.add(second);
          found = true;
        }
      }
    }
    return found;
  }

  /** The words that make a command portable or not: its name, its options and the like. */
  private static String spelling(Command.Simple command) {
    String name = Commands.name(command);
    StringBuilder spelling = new StringBuilder(name);
    for (Word word : command.words()) {
      String text = word.prefix();
      if (text.startsWith("-")
          || text.startsWith("+")
          || (text.isEmpty() && word.literal().isPresent())
          || name.equals("sleep")
          || name.equals("dd")) {
        spelling.append(' ').append(text);
      }
    }
    return spelling.toString();
  }

  private static boolean isQuestion(List<Command.Simple> tried) {
    for (int i = tried.size() - 1; i >= 0; i--) {
      Command.Simple command = tried.get(i);
      if (!isAssignment(command)) {
        return isQuestion(command);
      }
    }
    return true;
  }

  static boolean isQuestion(Command.Simple command) {
    return PREDICATES.contains(Commands.name(command)) || Probes.isLookUp(command);
  }

  private boolean givesUp(List<Command.Simple> commands) {
    if (commands.isEmpty()) {
      return true;
    }
    Command.Simple last = last(commands);
    String name = Commands.name(last);
    if (name.equals("exit") || name.equals("return")) {
      return last.words().size() > 1 && !Commands.word(last, 1).equals("0");
    }
    return name.equals("false") || Commands.soundsFatal(name) || functions.neverReturns(name);
  }

  private static boolean works(List<Command.Simple> commands, boolean captured) {
    for (Command.Simple command : commands) {
      String name = Commands.name(command);
      if (name.equals("echo") || name.equals("printf")) {
        if (!Commands.writesToErrors(command) && (captured || printsVariable(command))) {
          return true;
        }
      } else if (name.isEmpty() ? !command.words().isEmpty() : !isIdle(name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean printsVariable(Command.Simple command) {
    return command.words().get(command.words().size() - 1).parameter().isPresent();
  }

  private static boolean isIdle(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (String word : REPORTING) {
      if (lower.contains(word)) {
        return true;
      }
    }
    return IDLE.contains(name);
  }

  private static boolean assignSameVariable(List<Command.Simple> tried, List<Command.Simple> next) {
    String variable = tried.isEmpty() ? "" : assigned(last(tried));
    for (Command.Simple command : next) {
      if (!variable.isEmpty() && assigned(command).equals(variable)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAssignment(Command.Simple command) {
    return !assigned(command).isEmpty();
  }

  private static String assigned(Command.Simple command) {
    return command.words().isEmpty() && !command.assignments().isEmpty()
        ? command.assignments().get(0).name()
        : "";
  }

  private static boolean mentions(Command.Simple command, String parameter) {
    for (Word word : command.words()) {
      WordPart.Parameter found = word.parameter().orElse(null);
      if (found != null && found.name().equals(parameter)) {
        return true;
      }
    }
    return false;
  }

  private static boolean anyHidesErrors(List<Command.Simple> commands) {
    for (Command.Simple command : commands) {
      if (Commands.hidesErrors(command.redirects())) {
        return true;
      }
    }
    return false;
  }

  private static Command.Simple last(List<Command.Simple> commands) {
    return commands.get(commands.size() - 1);
  }
}
