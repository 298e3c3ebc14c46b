package dev.argwise.flow.fallback;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Habit;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the commands that are one side of a fallback. Giving up, printing a message or ignoring the
 * failure is none: the work stays undone.
 */
public final class Fallbacks {
  /** How many commands of a chain may stand between an attempt and its fallback. */
  private static final int NEAR = 4;

  private final Set<Command.Simple> coped = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> considered = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Catalog catalog;
  private final Set<String> neverReturning;

  /**
   * @param neverReturning the script's functions that always exit
   */
  public Fallbacks(Catalog catalog, Set<String> neverReturning) {
    this.catalog = catalog;
    this.neverReturning = neverReturning;
  }

  /** Looks only at the constructs around the command, since few commands are ever asked about. */
  public boolean copes(Command.Simple command, @Nullable Enclosure enclosure) {
    for (Enclosure at = enclosure; at != null && considered.add(at); at = at.outer()) {
      int index = at.index();
      if (at.construct() instanceof Command.Sequence sequence) {
        List<Command> commands = sequence.commands();
        for (int i = Math.max(index, 1); i <= Math.min(index + 1, commands.size() - 1); i++) {
          inSequence(commands.get(i - 1), commands.get(i));
        }
      } else if (at.construct() instanceof Command.AndOr chain) {
        for (int i = Math.max(index, 1);
            i < Math.min(index + NEAR + 1, chain.commands().size());
            i++) {
          if (chain.connectors().get(i - 1) == Command.Connector.OR) {
            inChain(chain, i, at.captured());
          }
        }
      } else if (at.construct() instanceof Command.If conditional && considered.add(conditional)) {
        inConditional(conditional, at.captured());
      }
    }
    return coped.contains(command);
  }

  /**
   * Considers the command after a {@code ||}.
   *
   * @param captured whether the output is the value of a command substitution
   */
  private void inChain(Command.AndOr chain, int index, boolean captured) {
    List<Command> commands = chain.commands();
    onFailure(commands.get(index - 1), commands.get(index), captured);
    for (int i = index - 2; i >= Math.max(0, index - NEAR); i--) {
      markSecondTries(Commands.within(commands.get(i)), Commands.within(commands.get(index)));
    }
    // In "a && echo ok || b", b also stands in for a.
    if (index >= 2 && chain.connectors().get(index - 2) == Command.Connector.AND) {
      onFailure(commands.get(index - 2), commands.get(index), captured);
    }
  }

  /** Considers "if ! a; then b", "if a; then ...; else b" and "if a; then ...; elif b". */
  private void inConditional(Command.If conditional, boolean captured) {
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
  private void inSequence(Command first, Command second) {
    boolean conditional = second instanceof Command.If || second instanceof Command.AndOr;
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
    } else if (quiet
        && ((conditional && leavesOnSuccess(tried, second, next))
            || returnsIfItWorks(first, tried))) {
      coped.addAll(tried);
      markSecondTries(tried, next);
    } else if ((quiet && mayLeave(tried) && !isQuestion(tried))
        || (!next.isEmpty() && mentions(next.get(0), "?"))) {
      markSecondTries(tried, next);
    }
  }

  /** As a function does that tries one way after another, and returns when one has worked. */
  private boolean leavesOnSuccess(
      List<Command.Simple> tried, Command second, List<Command.Simple> next) {
    return next.size() > 1
        && isAssignment(last(tried))
        && testsResult(tried, second, next)
        && Commands.name(last(next)).equals("return")
        && !givesUp(next)
        && works(next.subList(1, next.size() - 1), true);
  }

  /** The same for "way && return". */
  private boolean returnsIfItWorks(Command first, List<Command.Simple> tried) {
    return first instanceof Command.AndOr chain
        && !chain.connectors().contains(Command.Connector.OR)
        && Commands.name(last(tried)).equals("return")
        && !givesUp(tried)
        && !Probes.isQuestion(tried.get(0), catalog.describe(Commands.name(tried.get(0))));
  }

  private boolean mayLeave(List<Command.Simple> commands) {
    for (Command.Simple command : commands) {
      String name = Commands.name(command);
      if (List.of("return", "break", "continue", "exec").contains(name) || exits(name)) {
        return true;
      }
    }
    return false;
  }

  private boolean exits(String name) {
    return is(name, Habit.EXITS) || neverReturning.contains(name);
  }

  private boolean is(String name, Habit habit) {
    return catalog.describe(name).is(habit);
  }

  private boolean testsResult(
      List<Command.Simple> tried, Command second, List<Command.Simple> next) {
    Command.Simple test = next.get(0);
    // A test in [[ ]] is not among the simple commands, so the first of them comes later.
    boolean bracketed = !is(Commands.name(test), Habit.ANSWERS) && test.start() > second.start();
    return bracketed || mentions(test, "?") || mentions(test, assigned(last(tried)));
  }

  /** Marks the commands that try the same job in two ways, and says if there were any. */
  private boolean markSecondTries(List<Command.Simple> tried, List<Command.Simple> next) {
    boolean found = false;
    for (int i = 0; i < tried.size(); i++) {
      Command.Simple first = tried.get(i);
      String name = Commands.name(first);
      if (name.isEmpty() || is(name, Habit.IDLES) || name.equals("echo") || name.equals("printf")) {
        continue;
      }
      for (int j = 0; j < next.size(); j++) {
        Command.Simple second = next.get(j);
        String other = Commands.name(second);
        boolean emulates = is(other, Habit.INTERPRETS) && Commands.hidesErrors(first.redirects());
        if ((emulates || catalog.describe(name).family().equals(catalog.describe(other).family()))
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

  private boolean isQuestion(List<Command.Simple> tried) {
    for (int i = tried.size() - 1; i >= 0; i--) {
      Command.Simple command = tried.get(i);
      if (!isAssignment(command)) {
        return Probes.isQuestion(command, catalog.describe(Commands.name(command)));
      }
    }
    return true;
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
    return name.equals("false") || exits(name);
  }

  private boolean works(List<Command.Simple> commands, boolean captured) {
    for (Command.Simple command : commands) {
      String name = Commands.name(command);
      if (name.equals("echo") || name.equals("printf")) {
        if (!Commands.writesToErrors(command) && (captured || printsVariable(command))) {
          return true;
        }
      } else if (name.isEmpty()
          ? !command.words().isEmpty()
          : !is(name, Habit.IDLES) && !is(name, Habit.REPORTS)) {
        return true;
      }
    }
    return false;
  }

  private static boolean printsVariable(Command.Simple command) {
    return command.words().get(command.words().size() - 1).parameter().isPresent();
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
      WordPart.Parameter found = word.parameterOrNull();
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
