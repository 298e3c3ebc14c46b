package dev.argwise.syntax;

import java.util.List;

/** Recognises the commands after which a shell reads no more of its script. */
final class Exits {
  private Exits() {}

  static boolean always(Command command) {
    if (command instanceof Command.Simple simple) {
      List<Word> words = simple.words();
      String name = words.isEmpty() ? "" : words.get(0).literal().orElse("");
      return name.equals("exit")
          || (words.size() > 1
              && (name.equals("exec") || (name.equals("eval") && isExecOfProgram(words.get(1)))));
    }
    if (command instanceof Command.Group group) {
      return endsInExit(group.body());
    }
    if (command instanceof Command.If choice && endsInExit(choice.otherwise())) {
      for (Command.Branch branch : choice.branches()) {
        if (!endsInExit(branch.body())) {
          return false;
        }
      }
      return true;
    }
    return false;
  }

  /** Perl's {@code eval 'exec perl -S $0'}, as opposed to {@code eval "exec $fd>log"}. */
  private static boolean isExecOfProgram(Word code) {
    String text = code.prefix();
    return text.startsWith("exec ") && text.contains("$0");
  }

  private static boolean endsInExit(Command.Sequence body) {
    List<Command> commands = body.commands();
    return !commands.isEmpty() && always(commands.get(commands.size() - 1));
  }
}
