package dev.argwise.flow.command;

import dev.argwise.catalog.SystemClues;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Trail;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.CommandReader;
import dev.argwise.syntax.Node;
import dev.argwise.text.Source;
import java.util.Set;

/**
 * What all the commands of one file share.
 *
 * @param functions the names that hide a utility, which grow as the file is walked
 */
public record FileContext(
    Source source, CommandReader reader, Set<String> functions, ScratchFiles scratchFiles) {
  public SystemClues clues() {
    return reader.catalog().clues();
  }

  public Trail.Place place(Node node) {
    return new Trail.Place(source, node.span());
  }

  /** A string of some kinds of {@link FirstCharacter} that is first seen at a node. */
  public Value value(int kinds, Origin.Kind origin, String description, Node where) {
    return Value.from(kinds, Trail.from(new Origin(origin, description), place(where)));
  }

  public Value unknown(String description, Node where) {
    return value(FirstCharacter.UNKNOWN, Origin.Kind.UNKNOWN, description, where);
  }
}
