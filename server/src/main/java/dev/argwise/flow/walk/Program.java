package dev.argwise.flow.walk;

import dev.argwise.flow.command.Embedding;
import dev.argwise.flow.command.FileContext;
import dev.argwise.flow.command.ScratchFiles;
import dev.argwise.flow.command.Site;
import dev.argwise.flow.fallback.Enclosure;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Entrance;
import dev.argwise.flow.graph.Operation;
import dev.argwise.flow.graph.Route;
import dev.argwise.flow.graph.Scope;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.graph.Variables;
import dev.argwise.flow.value.Reach;
import dev.argwise.host.Presets;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandReader;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One file, walked: its functions, its commands, and the graph of its values. */
public final class Program {
  /** A name has a few definitions at most that are worth following: one per platform, say. */
  private static final int MOST_DEFINITIONS = 4;

  /** A call of a function in a sourced file, or the dot command that reads that file. */
  public record Handover(Scope callee, Entrance entrance) {}

  /** A redirection, with its target expanded. */
  public record Redirection(Redirect redirect, Argument target, Embedding embedding) {}

  /** A parameter expansion with an operator or a subscript. */
  public record Expanded(WordPart.Parameter parameter, State state) {
    /** Where its array was set to (), if some ways here have added to it and others have not. */
    public OptionalInt emptiedAt() {
      return Array.emptiedAt(state.get(parameter.name()));
    }
  }

  /** A command that only assigns or redirects. */
  public record Wordless(Command.Simple command, State state) {}

  public final FileContext file;
  public final Dialect dialect;
  public final Presets presets;
  public final List<Site> sites = new ArrayList<>();
  public final List<Redirection> redirections = new ArrayList<>();
  public final List<Expanded> expansions = new ArrayList<>(0);
  public final List<Wordless> wordless = new ArrayList<>();
  public final List<Handover> handovers = new ArrayList<>(0);

  /** The words of [[ ]] that have an expansion. */
  public final List<Argument> testedWords = new ArrayList<>(0);

  /** The routes into the branches that a test of the system may lead to. */
  public final Set<Route> branches = new HashSet<>();

  final Variables variables;
  final Budget budget;
  final IdentityHashMap<Command.Simple, Program> sourced;
  final Unit main;
  private final Map<String, List<Unit>> functions = new HashMap<>();
  private final IdentityHashMap<Command.Definition, Unit> defined = new IdentityHashMap<>();
  private final List<Unit> units = new ArrayList<>();
  private final Map<Scope, Unit> unitsByScope = new HashMap<>();

  /** What an alias for gsed, or GNU's tools in PATH, changes for the whole script. */
  Reach throughout;

  boolean exitsOnError;

  private OptionalInt nounsetAt = OptionalInt.empty();
  private boolean dropsNounset;

  /** The names that an alias stands for. */
  private final Set<String> aliases = new HashSet<>(0);

  /**
   * Where the first code is run that could not be read, and that may define any function or set any
   * variable.
   */
  private int unreadFrom = Integer.MAX_VALUE;

  /** Whether any test has been of an expansion that edits its variable. */
  boolean testsExpansions;

  /** How deep the walks are, with those of the functions that they are in the middle of calling. */
  int depth;

  /**
   * Walks a file.
   *
   * @param sourced the files that its dot commands read, in the order of the text
   * @param visible other files whose functions it can call
   */
  public Program(
      Source source,
      Script script,
      Dialect dialect,
      Presets presets,
      CommandReader reader,
      IdentityHashMap<Command.Simple, Program> sourced,
      List<Program> visible) {
    this.file = new FileContext(source, reader, functions.keySet(), new ScratchFiles());
    this.dialect = dialect;
    this.presets = presets;
    this.variables = new Variables(file.clues());
    this.budget = new Budget(source);
    this.sourced = sourced;
    this.throughout = Reach.EVERYWHERE.on(presets.systems());
    this.main = new Unit(this, script.body(), "", false);
    budget.hold(Budget.COMMENT * script.comments().size());
    for (Program other : visible) {
      functions.putAll(other.functions);
      throughout = throughout.and(other.throughout);
      exitsOnError |= other.exitsOnError;
      aliases.addAll(other.aliases);
    }
    declare(script.body());
    walk();
  }

  public Solver newSolver() {
    return new Solver(variables, budget.granted);
  }

  public Reach throughout() {
    return throughout;
  }

  /** Whether the shell may find something else than the utility under the name of a command. */
  public boolean mayHide(Site site) {
    boolean runsFirst =
        site.position.state().scope() == main.scope
            && site.position.embedding().depth() == 0
            && site.position.command().start() < unreadFrom;
    return aliases.contains(site.words.get(0).text())
        || (unreadFrom != Integer.MAX_VALUE && !runsFirst);
  }

  /** Where the script turns set -u on, unless it also turns it off somewhere. */
  public OptionalInt refusesUnsetFrom() {
    return dropsNounset ? OptionalInt.empty() : nounsetAt;
  }

  void noteNounset(Site site, boolean on) {
    dropsNounset |= !on;
    if (nounsetAt.isEmpty() && site.position.state().scope() == main.scope) {
      nounsetAt = OptionalInt.of(site.position.command().start());
    }
  }

  void noteAlias(String name) {
    aliases.add(name);
  }

  /** Notes that a command runs code that could not be read, or a file that does so. */
  void noteUnread(Site site, @Nullable Program sourced) {
    if (sourced == null || sourced.unreadFrom != Integer.MAX_VALUE) {
      unreadFrom = Math.min(unreadFrom, site.position.command().start());
    }
  }

  /** The function that a state is in, if any. */
  public Optional<Unit> functionOf(State state) {
    return Optional.ofNullable(unitsByScope.get(state.scope().unit));
  }

  /** The names of the functions that always exit. */
  public Set<String> neverReturning() {
    Set<String> names = new HashSet<>();
    for (Map.Entry<String, List<Unit>> function : functions.entrySet()) {
      Summary summary = function.getValue().get(0).summary;
      if (summary != null && !summary.returns()) {
        names.add(function.getKey());
      }
    }
    return names;
  }

  List<Unit> functions(String name) {
    List<Unit> definitions = functions.get(name);
    return definitions == null ? Items.none() : definitions;
  }

  /** A function may call another that is defined further down, so those are known in advance. */
  private void declare(Command.Sequence body) {
    for (Command command : body.commands()) {
      if (command instanceof Command.Definition definition) {
        unitOf(definition);
      } else if (command instanceof Command.Group group) {
        declare(group.body());
      }
    }
  }

  void define(Command.Definition definition, State state, @Nullable Enclosure enclosure) {
    Unit unit = unitOf(definition);
    unit.definition = state;
    unit.enclosure = enclosure;
    unit.scope.defineIn(state);
  }

  private Unit unitOf(Command.Definition definition) {
    Unit unit = defined.get(definition);
    if (unit == null) {
      unit = new Unit(this, definition.body(), definition.name(), true);
      defined.put(definition, unit);
      units.add(unit);
      unitsByScope.put(unit.scope, unit);
      List<Unit> earlier = functions(definition.name());
      // The script's own definition replaces that of a file which it sources.
      List<Unit> all =
          new ArrayList<>(
              earlier.isEmpty() || earlier.get(0).program != this ? List.of() : earlier);
      if (all.size() < MOST_DEFINITIONS) {
        all.add(unit);
        functions.put(definition.name(), Items.copyOf(all));
      }
    }
    return unit;
  }

  private void walk() {
    main.scope.enterFrom(
        new Environment(main.scope.start(Route.START, true), file.clues(), presets));
    State end = new Walk(this, main).summarize();
    for (int i = 0; i < units.size(); i++) {
      Unit unit = units.get(i);
      if (!unit.started) {
        new Walk(this, unit).summarize();
        end = Objects.requireNonNull(unit.summary).withFindingsOnSystem(unit, end);
      }
    }
    Set<Unit> reached = new HashSet<>();
    reach(main, reached);
    for (boolean anyLeft : new boolean[] {false, true}) {
      // What is left at the second turn are functions that only call each other.
      for (Unit unit : units) {
        if ((anyLeft || unit.scope.entrances().isEmpty()) && !reached.contains(unit)) {
          unit.scope.enterFrom(new Uncalled(unit.mention == null ? end : unit.mention, end));
          reach(unit, reached);
        }
      }
    }
    for (Unit unit : units) {
      if (unit.assumedCall != null) {
        unit.scope.enterFrom(unit.assumedCall);
      }
    }
  }

  private static void reach(Unit first, Set<Unit> reached) {
    List<Unit> pending = new ArrayList<>(List.of(first));
    while (!pending.isEmpty()) {
      Unit unit = pending.remove(pending.size() - 1);
      if (reached.add(unit)) {
        pending.addAll(unit.callees);
      }
    }
  }

  /** Gives a function that nothing calls the script's variables, less what came from outside. */
  static final class Uncalled extends Entrance {
    private final State end;

    Uncalled(State from, State end) {
      super(from);
      this.end = end;
    }

    @Override
    public Cell get(String variable) {
      return Variables.position(variable) > 0
          ? Arguments.UNKNOWN
          : end.get(variable).apply(Operation.Kind.OBSCURED);
    }
  }
}
