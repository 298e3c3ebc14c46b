package dev.argwise.rules.names;

import dev.argwise.syntax.Command;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.Word;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Tells whether two words stand in different branches of one {@code if} or {@code case}. */
final class Alternatives extends Visitor {
  private record Branch(Command choice, Command body, @Nullable Branch outer) {}

  private final IdentityHashMap<Word, Branch> branches = new IdentityHashMap<>();
  private @Nullable Branch current;

  Alternatives(Script script) {
    command(script.body());
  }

  boolean exclude(Word one, Word other) {
    IdentityHashMap<Command, Command> taken = new IdentityHashMap<>();
    for (Branch branch = branches.get(one); branch != null; branch = branch.outer()) {
      taken.put(branch.choice(), branch.body());
    }
    for (Branch branch = branches.get(other); branch != null; branch = branch.outer()) {
      if (taken.getOrDefault(branch.choice(), branch.body()) != branch.body()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void command(Command command) {
    if (command instanceof Command.If choice) {
      for (Command.Branch branch : choice.branches()) {
        command(branch.condition());
        enter(choice, branch.body());
      }
      enter(choice, choice.otherwise());
    } else if (command instanceof Command.Case choice) {
      for (Command.Arm arm : choice.arms()) {
        enter(choice, arm.body());
      }
    } else {
      super.command(command);
    }
  }

  @Override
  public void word(Word word) {
    if (current != null) {
      branches.put(word, current);
    }
    super.word(word);
  }

  private void enter(Command choice, Command body) {
    Branch outer = current;
    current = new Branch(choice, body, outer);
    command(body);
    current = outer;
  }
}
