package dev.argwise.flow.fallback;

import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;

/** What can be told of a command from its spelling alone. */
public final class Commands {
  /** An attempt or a fallback is a few commands; looking no further keeps the pass linear. */
  private static final int FEW = 12;

  private Commands() {}

  /** The literal word at an index, or the empty string. */
  static String word(Command.Simple command, int index) {
    List<Word> words = command.words();
    return index < words.size() && words.get(index).isLiteral() ? words.get(index).prefix() : "";
  }

  /** The base name of what the command runs, behind a plain sudo, command or env. */
  public static String name(Command.Simple command) {
    String name = word(command, 0);
    if (name.equals("sudo") || name.equals("command") || name.equals("env")) {
      String wrapped = word(command, 1);
      name = wrapped.isEmpty() || wrapped.startsWith("-") ? name : wrapped;
    }
    return baseName(name);
  }

  public static String baseName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Whether the redirections keep standard error from the user. */
  public static boolean hidesErrors(Items<Redirect> redirects) {
    for (int i = 0; i < redirects.size(); i++) {
      Redirect redirect = redirects.get(i);
      if (redirect.descriptor().equals("2")
          || redirect.operator().startsWith("&>")
          || (redirect.operator().equals(">&") && isNull(redirect))) {
        return true;
      }
    }
    return false;
  }

  static boolean discardsOutput(Items<Redirect> redirects) {
    for (int i = 0; i < redirects.size(); i++) {
      Redirect redirect = redirects.get(i);
      if (!redirect.descriptor().equals("2")
          && redirect.operator().contains(">")
          && isNull(redirect)) {
        return true;
      }
    }
    return false;
  }

  static boolean writesToErrors(Command.Simple command) {
    for (Redirect redirect : command.redirects()) {
      String target = redirect.target().prefix();
      if (target.equals("/dev/stderr")
          || (redirect.operator().equals(">&") && target.equals("2"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNull(Redirect redirect) {
    return redirect.target().prefix().equals("/dev/null");
  }

  /** The first few simple commands within a command, substitutions before what uses them. */
  static List<Command.Simple> within(Command command) {
    List<Command.Simple> found = new ArrayList<>();
    collect(command, found);
    return found;
  }

  /** The first few commands in each of the first few branches that do not hold an offset. */
  static List<Command.Simple> inOtherBranches(Command fork, int offset) {
    List<Command.Sequence> bodies = new ArrayList<>();
    if (fork instanceof Command.If conditional) {
      for (int i = 0; i < Math.min(conditional.branches().size(), FEW); i++) {
        bodies.add(conditional.branches().get(i).body());
      }
      bodies.add(conditional.otherwise());
    } else if (fork instanceof Command.Case choice) {
      for (int i = 0; i < Math.min(choice.arms().size(), FEW); i++) {
        bodies.add(choice.arms().get(i).body());
      }
    }
    List<Command.Simple> found = new ArrayList<>();
    for (Command.Sequence body : bodies) {
      if (!body.span().touches(offset)) {
        found.addAll(within(body));
      }
    }
    return found;
  }

  private static void collect(Command command, List<Command.Simple> found) {
    if (command instanceof Command.Simple simple) {
      for (Assignment assignment : firstFew(simple.assignments())) {
        collectParts(assignment.value().parts(), found);
      }
      for (Word word : firstFew(simple.words())) {
        collectParts(word.parts(), found);
      }
      found.add(simple);
    } else if (command instanceof Command.Pipeline pipeline) {
      collectAll(pipeline.commands(), found);
    } else if (command instanceof Command.AndOr chain) {
      collectAll(chain.commands(), found);
    } else if (command instanceof Command.Sequence sequence) {
      collectAll(sequence.commands(), found);
    } else if (command instanceof Command.Group group) {
      collect(group.body(), found);
    } else if (command instanceof Command.Subshell subshell) {
      collect(subshell.body(), found);
    } else if (command instanceof Command.Redirected redirected) {
      collect(redirected.command(), found);
    } else if (command instanceof Command.While loop) {
      collect(loop.body(), found);
    } else if (command instanceof Command.For loop) {
      collect(loop.body(), found);
    } else if (command instanceof Command.If conditional) {
      for (int i = 0; i < Math.min(conditional.branches().size(), FEW) && found.size() < FEW; i++) {
        collect(conditional.branches().get(i).condition(), found);
        collect(conditional.branches().get(i).body(), found);
      }
      collect(conditional.otherwise(), found);
    }
  }

  private static void collectAll(List<Command> commands, List<Command.Simple> found) {
    for (int i = 0; i < Math.min(commands.size(), FEW) && found.size() < FEW; i++) {
      collect(commands.get(i), found);
    }
  }

  private static <T> List<T> firstFew(List<T> all) {
    return all.size() <= FEW ? all : all.subList(0, FEW);
  }

  private static void collectParts(List<WordPart> parts, List<Command.Simple> found) {
    for (WordPart part : firstFew(parts)) {
      if (found.size() >= FEW) {
        return;
      } else if (part instanceof WordPart.Substitution substitution) {
        collect(substitution.body(), found);
      } else if (part instanceof WordPart.DoubleQuoted quoted) {
        collectParts(quoted.parts(), found);
      } else if (part instanceof WordPart.Arithmetic arithmetic) {
        collectParts(arithmetic.parts(), found);
      }
    }
  }
}
