package dev.argwise.flow.source;

import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Declarations;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.Word;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What must be known of a file before it is walked: what it sources, and by which variables. */
public final class Outline extends Visitor {
  public final List<Command.Simple> dotCommands = new ArrayList<>();
  public final Set<String> commandNames = new HashSet<>();
  final List<Assignment> assignments = new ArrayList<>();

  public Outline(Script script) {
    command(script.body());
  }

  /** Whether a text has anything like a dot command, which spares most scripts an outline. */
  public static boolean maySource(String text) {
    for (String word : List.of(". ", ".\t", "source ", "source\t")) {
      for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
        if (at == 0 || " \t\n;&|({\\\uFEFF".indexOf(text.charAt(at - 1)) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** The word that names the file. */
  public static Word operand(Command.Simple dotCommand) {
    List<Word> words = dotCommand.words();
    return words.get(words.size() > 2 && words.get(1).prefix().equals("--") ? 2 : 1);
  }

  @Override
  public void command(Command command) {
    if (command instanceof Command.Simple simple) {
      List<Word> words = simple.words();
      String name = words.isEmpty() ? "" : words.get(0).prefix();
      commandNames.add(name);
      assignments.addAll(Declarations.in(simple));
      if (words.size() > 1 && (name.equals(".") || name.equals("source"))) {
        dotCommands.add(simple);
      }
    }
    super.command(command);
  }
}
