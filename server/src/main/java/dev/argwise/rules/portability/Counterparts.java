package dev.argwise.rules.portability;

import dev.argwise.catalog.Platform;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.invocation.CommandLine;
import dev.argwise.syntax.Command;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Finds a command for GNU alone in one branch, and one for BSD alone in another. Whatever the
 * condition is, and it may come from another file, it tells the systems apart.
 */
public final class Counterparts {
  private enum Side {
    GNU,
    BSD,
    NEITHER
  }

  private final Facts facts;
  private final Portability portability;
  private final IdentityHashMap<Command.Simple, List<Call>> calls = new IdentityHashMap<>();
  private final IdentityHashMap<Call, Side> sides = new IdentityHashMap<>();

  public Counterparts(Facts facts, Portability portability) {
    this.facts = facts;
    this.portability = portability;
  }

  /** Whether another branch runs a command that is written for the other kind of system. */
  public boolean existFor(Call call) {
    List<Command.Simple> alternatives = call.alternatives();
    if (alternatives.isEmpty() || side(call) == Side.NEITHER) {
      return false;
    }
    // Where the branch is known to be for one platform, a command for another is a mistake.
    if (!call.platforms(Platform.defaults()).containsAll(List.of(Platform.GNU, Platform.MACOS))) {
      return false;
    }
    for (Command.Simple alternative : alternatives) {
      for (Call other : callsOf(alternative)) {
        if (side(other) != Side.NEITHER && side(other) != side(call)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether one system can get a spelling for GNU alone, and another for BSD alone. */
  public boolean existAmong(List<Call.Spelled> spellings) {
    if (spellings.size() < 2) {
      return false;
    }
    Set<Side> found = EnumSet.of(Side.NEITHER);
    for (Call.Spelled spelled : spellings) {
      found.add(spelled.platforms().size() > 1 ? side(spelled.line()) : Side.NEITHER);
    }
    return found.size() == Side.values().length;
  }

  private List<Call> callsOf(Command.Simple command) {
    if (calls.isEmpty()) {
      for (Call call : facts.utilityCalls()) {
        List<Call> same = calls.getOrDefault(call.command(), new ArrayList<>(1));
        same.add(call);
        calls.put(call.command(), same);
      }
    }
    return calls.getOrDefault(command, List.of());
  }

  private Side side(Call call) {
    Side side = sides.get(call);
    if (side == null) {
      side = call.line().isPresent() ? side(call.line().get()) : Side.NEITHER;
      sides.put(call, side);
    }
    return side;
  }

  private Side side(CommandLine line) {
    boolean gnu = portability.worksOn(line, Platform.GNU);
    return gnu == portability.worksOn(line, Platform.MACOS)
        ? Side.NEITHER
        : gnu ? Side.GNU : Side.BSD;
  }
}
