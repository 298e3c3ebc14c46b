package dev.argwise.flow.walk;

import dev.argwise.flow.command.Site;
import dev.argwise.flow.fallback.Enclosure;
import dev.argwise.flow.graph.Entrance;
import dev.argwise.flow.graph.Scope;
import dev.argwise.flow.graph.State;
import dev.argwise.syntax.Command;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The top level of a file, or a function: code that is walked once and summarised. */
public final class Unit {
  /** The failure of a longer function says little about any one command in it. */
  private static final int SHORT = 4;

  private static final int MOST_IDLE = 30;

  /** Empty for the top level. */
  public final String name;

  final Program program;
  final Command body;
  public final Scope scope;
  final boolean function;
  final Set<String> locals = new HashSet<>();
  final List<Unit> callees = new ArrayList<>(0);
  final List<Site> callers = new ArrayList<>(0);
  final List<Forwarding> forwardings = new ArrayList<>(0);

  /** Where it is defined, and where its name is an argument of some command. */
  @Nullable State definition;

  @Nullable State mention;

  /** The constructs around its definition. */
  @Nullable Enclosure enclosure;

  /** A call that gives its variables their first values, but brings no system here. */
  @Nullable Entrance assumedCall;

  boolean started;

  /** Whether it may end the script. */
  boolean exits;

  /** Whether it tests something, so that its failure may be an answer. */
  boolean asks;

  /** Whether it compares its arguments with options. */
  boolean takesOptions;

  int commands;
  @Nullable Summary summary;

  Unit(Program program, Command body, String name, boolean function) {
    this.name = name;
    program.budget.hold(Budget.SCOPE);
    this.program = program;
    this.body = body;
    this.scope = new Scope(program.variables, function);
    this.function = function;
  }

  /** The calls whose failure is that of any command in it; none unless it is short. */
  public List<Site> callersThatStandForIt() {
    return commands > SHORT || asks ? List.of() : callers;
  }

  /** The one command that can run it; null if there are more, or none. */
  public @Nullable Site onlyCaller() {
    return callers.size() == 1 && mention == null ? callers.get(0) : null;
  }

  /** A long function that nothing calls is more likely the one that users do. */
  public boolean isIdle() {
    return callers.isEmpty() && mention == null && commands <= MOST_IDLE;
  }
}
