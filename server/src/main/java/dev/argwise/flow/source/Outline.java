package dev.argwise.flow.source;

import dev.argwise.syntax.Command;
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
  final List<Command.Simple> commands = new ArrayList<>();

  public Outline(Script script) {
    command(script.body());
  }

  public Set<String> commandNames() {
    Set<String> names = new HashSet<>();
    for (Command.Simple command : commands) {
      names.add(command.words().isEmpty() ? "" : command.words().get(0).prefix());
    }
    return names;
  }

  /** The word that names the file. */
  public static Word operand(Command.Simple dotCommand) {
    List<Word> words = dotCommand.words();
    return words.get(words.size() > 2 && words.get(1).prefix().equals("--") ? 2 : 1);
  }

  @Override
  public void word(Word word) {
    if (!word.isLiteral()) {
      super.word(word);
    }
  }

  @Override
  public void command(Command command) {
    if (command instanceof Command.Simple simple) {
      List<Word> words = simple.words();
      String name = words.isEmpty() ? "" : words.get(0).prefix();
      commands.add(simple);
      if (words.size() > 1 && (name.equals(".") || name.equals("source"))) {
        dotCommands.add(simple);
      }
    }
    super.command(command);
  }
}
