package dev.argwise.flow;

import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.LimitExceeded;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Source;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The units of a script and of the files that it sources, each file parsed once. */
final class Program extends Visitor {
  private static final int MOST_FILES = 200;

  private final Analysis analysis;
  private final SourcedFiles files;
  private final SourcePaths paths;
  private final List<Unit> units = new ArrayList<>();
  private final Map<String, List<Unit>> functions = new HashMap<>();
  private final Map<Path, Optional<Unit>> unitsByPath = new HashMap<>();
  private final IdentityHashMap<Command.Simple, Unit> targets = new IdentityHashMap<>();
  private final Deque<Inclusion> inclusions = new ArrayDeque<>();
  private final Unit main;
  private Unit current;
  private boolean exitsOnError;
  private boolean setsSwitches;

  /** The first words of the commands whose output goes to a substitution, a pipe or a file. */
  private final Set<String> capturedNames = new HashSet<>();

  private boolean capturing;

  private record Inclusion(Unit unit, Command.Simple command) {}

  Program(Analysis analysis, Source source, Script script, SourcedFiles files) {
    this.analysis = analysis;
    this.files = files;
    this.paths = new SourcePaths(source);
    this.main = new Unit(source.name(), source, script.body(), analysis.newScope(false), false);
    this.current = main;
  }

  /** Finds the functions and follows the dot commands. */
  void load() {
    main.scope.runAsScript();
    if (main.source.file().isPresent()) {
      unitsByPath.put(main.source.file().get().toAbsolutePath().normalize(), Optional.empty());
    }
    scan(main);
    while (!inclusions.isEmpty()) {
      follow(inclusions.remove());
    }
    Deque<Unit> captured = new ArrayDeque<>();
    for (Unit unit : units) {
      if (unit.function && capturedNames.contains(unit.name)) {
        captured.add(unit);
      }
    }
    while (!captured.isEmpty()) {
      Unit unit = captured.remove();
      for (Unit callee : unit.captured ? List.<Unit>of() : callees(unit)) {
        captured.add(callee);
      }
      unit.captured = true;
    }
  }

  Unit main() {
    return main;
  }

  List<Unit> functions(String name) {
    return functions.getOrDefault(name, List.of());
  }

  Optional<Unit> sourcedBy(Command.Simple command) {
    return Optional.ofNullable(targets.get(command));
  }

  /** Whether {@code set -e} is given anywhere. */
  boolean exitsOnError() {
    return exitsOnError;
  }

  /** Whether any of the variables that {@link Switches} watches is mentioned. */
  boolean setsSwitches() {
    return setsSwitches;
  }

  /** Every unit, each after those that it calls, unless they call it too. */
  List<Unit> calleesFirst() {
    List<Unit> order = new ArrayList<>(units.size());
    Set<Unit> seen = new HashSet<>();
    Deque<Unit> path = new ArrayDeque<>();
    Deque<Iterator<Unit>> pending = new ArrayDeque<>();
    pending.push(units.iterator());
    while (!pending.isEmpty()) {
      if (pending.element().hasNext()) {
        Unit unit = pending.element().next();
        if (seen.add(unit)) {
          path.push(unit);
          pending.push(callees(unit).iterator());
        }
      } else {
        pending.pop();
        if (!path.isEmpty()) {
          order.add(path.pop());
        }
      }
    }
    return order;
  }

  @Override
  public void command(Command command) {
    if (command instanceof Command.Definition definition) {
      Unit outer = current;
      Unit unit =
          new Unit(
              definition.name(), outer.source, definition.body(), analysis.newScope(false), true);
      define(unit);
      scan(unit);
      current = outer;
      return;
    }
    boolean before = capturing;
    capturing |=
        command instanceof Command.Pipeline
            || command instanceof Command.Redirected
            || (command instanceof Command.Simple simple && !simple.redirects().isEmpty());
    if (command instanceof Command.Simple simple) {
      note(simple);
    }
    super.command(command);
    capturing = before;
  }

  @Override
  public void part(WordPart part) {
    boolean outer = capturing;
    capturing |=
        part instanceof WordPart.Substitution || part instanceof WordPart.ProcessSubstitution;
    super.part(part);
    capturing = outer;
  }

  /** A name has a few definitions at most that are worth following: one per platform, say. */
  private void define(Unit unit) {
    List<Unit> definitions = functions.get(unit.name);
    if (definitions == null) {
      definitions = new ArrayList<>(1);
      functions.put(unit.name, definitions);
    }
    if (definitions.size() < Budget.FREE) {
      definitions.add(unit);
    }
  }

  private void scan(Unit unit) {
    units.add(unit);
    current = unit;
    if (!unit.function) {
      analysis.budget.grant(unit.source);
      for (String name : Switches.WATCHED) {
        setsSwitches |= unit.source.text().contains(name);
      }
    }
    command(unit.body);
  }

  private void note(Command.Simple simple) {
    List<Word> words = simple.words();
    String name = words.isEmpty() ? "" : words.get(0).prefix();
    current.commandNames.add(name);
    if (capturing) {
      capturedNames.add(name);
    }
    for (Assignment assignment : Declarations.in(simple)) {
      paths.note(assignment, current.source);
    }
    if (words.size() > 1 && (name.equals(".") || name.equals("source"))) {
      inclusions.add(new Inclusion(current, simple));
    } else if (words.size() > 1 && name.equals("set")) {
      exitsOnError |= Builtins.sets(words, 'e', "errexit").orElse(false);
    }
  }

  private void follow(Inclusion inclusion) {
    List<Word> words = inclusion.command.words();
    Word operand = words.get(words.size() > 2 && words.get(1).prefix().equals("--") ? 2 : 1);
    for (Path path : paths.candidates(operand, inclusion.unit.source)) {
      if (!unitsByPath.containsKey(path) && unitsByPath.size() < MOST_FILES) {
        unitsByPath.put(path, read(path));
      }
      Unit unit = unitsByPath.getOrDefault(path, Optional.empty()).orElse(null);
      if (unit != null) {
        targets.put(inclusion.command, unit);
        inclusion.unit.sourced.add(unit);
        return;
      }
    }
  }

  private Optional<Unit> read(Path path) {
    Source source = files.read(path).orElse(null);
    if (source == null) {
      return Optional.empty();
    }
    Script script;
    try {
      script = Parser.parse(source.text(), analysis.dialect);
    } catch (LimitExceeded tooDeep) {
      // That file is refused when it is linted itself; here its values are merely unknown.
      return Optional.empty();
    }
    Unit unit = new Unit(source.name(), source, script.body(), analysis.newScope(false), false);
    scan(unit);
    return Optional.of(unit);
  }

  private List<Unit> callees(Unit unit) {
    List<Unit> callees = new ArrayList<>(unit.sourced);
    for (String name : unit.commandNames) {
      callees.addAll(functions(name));
    }
    return callees;
  }
}
