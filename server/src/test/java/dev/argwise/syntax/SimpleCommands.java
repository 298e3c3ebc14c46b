package dev.argwise.syntax;

import java.util.ArrayList;
import java.util.List;

/** Collects the simple commands of a tree, each before those nested in it. */
final class SimpleCommands extends Visitor {
  private final List<Command.Simple> found = new ArrayList<>();

  static List<Command.Simple> of(Script script) {
    SimpleCommands collector = new SimpleCommands();
    collector.command(script.body());
    return collector.found;
  }

  static List<String> outlines(Script script) {
    return of(script).stream().map(Outline::of).toList();
  }

  @Override
  public void command(Command command) {
    if (command instanceof Command.Simple simple) {
      found.add(simple);
    }
    super.command(command);
  }
}
