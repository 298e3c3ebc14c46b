package dev.argwise.rules.bash;

import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.flow.walk.Program;
import dev.argwise.invocation.Argument;
import dev.argwise.rules.bash.BashFeatures.Found;
import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** Under set -u, bash 3.2 takes an empty array for an unset variable, and ends the script. */
final class EmptyLists extends Visitor {
  /** For the start of each expansion of a list, the branch or function that it stands in. */
  private final Map<Integer, Span> branches = new HashMap<>();

  /** The lists that the script tests for emptiness, or collects in a loop over its data. */
  private final Set<String> tested = new HashSet<>();

  private Span branch = new Span(0, Integer.MAX_VALUE);
  private boolean inTest;

  /** Whether a loop is nearer than any case, which would rather be reading options. */
  private boolean inLoop;

  private EmptyLists() {}

  static void check(Facts facts, List<Found> found) {
    int from = facts.refusesUnsetFrom().orElse(-1);
    if (from < 0) {
      return;
    }
    EmptyLists lists = new EmptyLists();
    lists.command(facts.script().body());
    for (Program.Expanded expanded : facts.expansions()) {
      WordPart.Parameter list = expanded.parameter();
      if (isBare(list)
          && list.start() > from
          && !lists.tested.contains(list.name())
          && lists.followsEmptying(expanded)) {
        lists.tested.add(list.name());
        String whole = list.name() + "[@]";
        found.add(
            new Found(
                list.span(),
                new Feature(
                    "expanding an empty array under set -u",
                    "4.4",
                    "write ${" + whole + "+\"${" + whole + "}\"}"),
                facts.systemsAt(expanded)));
      }
    }
    if (!lists.tested.contains("@")) {
      arguments(facts, from, found);
    }
  }

  /** A script that hands all its arguments on, and has not looked at them, may be given none. */
  private static void arguments(Facts facts, int from, List<Found> found) {
    for (Call call : facts.calls()) {
      for (Argument word : call.isFunction() ? call.words() : List.<Argument>of()) {
        if (word.start() > from
            && !word.literal()
            && facts.source().text(word.span()).equals("\"${@}\"")
            && !call.isInFunction()
            && !call.isConditional()) {
          String name = "\"${@}\" with no arguments under set -u";
          found.add(
              new Found(word.span(), new Feature(name, "4.0", "write \"$@\""), call.systems()));
        }
      }
    }
  }

  private static boolean isBare(WordPart.Parameter parameter) {
    return parameter.isList() && parameter.prefix().isEmpty() && parameter.operator().isEmpty();
  }

  /** In a branch of its own, a flag that was set along with the array may keep it away. */
  private boolean followsEmptying(Program.Expanded expanded) {
    OptionalInt emptied = expanded.emptiedAt();
    Span use = branches.get(expanded.parameter().start());
    return emptied.isPresent()
        && use != null
        && use.start() <= emptied.getAsInt()
        && emptied.getAsInt() < use.end();
  }

  @Override
  public void command(Command command) {
    boolean outer = inLoop;
    inLoop =
        command instanceof Command.For
            || command instanceof Command.While
            || command instanceof Command.ArithmeticFor
            || (inLoop && !(command instanceof Command.Case));
    if (inLoop && command instanceof Command.Simple simple) {
      for (Assignment assignment : simple.assignments()) {
        tested.add(assignment.name());
      }
    }
    descend(command);
    inLoop = outer;
  }

  private void descend(Command command) {
    if (command instanceof Command.If choice) {
      for (Command.Branch each : choice.branches()) {
        command(each.condition());
        inBranch(each.body());
      }
      inBranch(choice.otherwise());
    } else if (command instanceof Command.Case choice) {
      for (Command.Arm arm : choice.arms()) {
        inBranch(arm.body());
      }
    } else if (command instanceof Command.AndOr chain) {
      command(chain.commands().get(0));
      for (Command later : chain.commands().subList(1, chain.commands().size())) {
        inBranch(later);
      }
    } else if (command instanceof Command.Definition definition) {
      inBranch(definition.body());
    } else {
      boolean outer = inTest;
      inTest = isTest(command);
      super.command(command);
      inTest = outer;
    }
  }

  private static boolean isTest(Command command) {
    return command instanceof Command.Conditional
        || (command instanceof Command.Simple simple
            && !simple.words().isEmpty()
            && List.of("[", "test").contains(simple.words().get(0).prefix()));
  }

  private void inBranch(Command body) {
    Span outer = branch;
    branch = body.span();
    command(body);
    branch = outer;
  }

  @Override
  public void part(WordPart part) {
    if (part instanceof WordPart.Parameter parameter) {
      String name = parameter.name();
      if (isBare(parameter) && !inTest) {
        branches.put(part.start(), branch);
      } else if (name.equals("#") || name.equals("1")) {
        if (branch.start() == 0) {
          tested.add("@");
        }
      } else if (inTest || parameter.prefix().equals("#") || parameter.operator().endsWith("+")) {
        tested.add(name);
      }
    }
    super.part(part);
  }
}
