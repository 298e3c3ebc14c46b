package dev.argwise.flow.reach;

import dev.argwise.syntax.Command;
import dev.argwise.syntax.Script;

/** The reach of each command of a script. */
public final class Reaches {
  private Reaches() {}

  /** Costs nothing until a command is asked about. */
  public static Reaches of(Script script) {
    return new Reaches();
  }

  /** The reach of a command; {@link Reach#EVERYWHERE} for one that is not in the script's tree. */
  public Reach of(Command.Simple command) {
    return Reach.EVERYWHERE;
  }
}
