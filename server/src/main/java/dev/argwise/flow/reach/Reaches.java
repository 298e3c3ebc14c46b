package dev.argwise.flow.reach;

import dev.argwise.syntax.Command;
import dev.argwise.syntax.Script;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The reach of each command of a script. */
public final class Reaches {
  private final Script script;
  private final IdentityHashMap<Command.Simple, Reach> known = new IdentityHashMap<>();
  private @Nullable Steps steps;

  private Reaches(Script script) {
    this.script = script;
  }

  /** Costs nothing until a command is asked about. */
  public static Reaches of(Script script) {
    return new Reaches(script);
  }

  /** The reach of a command; {@link Reach#EVERYWHERE} for one that is not in the script's tree. */
  public synchronized Reach of(Command.Simple command) {
    if (steps == null) {
      steps = Walk.over(script.body());
    }
    // One command may hold many calls, as find does with -exec.
    Reach reach = known.get(command);
    if (reach == null) {
      reach = steps.reach(command);
      known.put(command, reach);
    }
    return reach;
  }
}
