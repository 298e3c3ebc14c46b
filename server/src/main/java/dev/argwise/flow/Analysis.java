package dev.argwise.flow;

import dev.argwise.flow.reach.Reaches;
import dev.argwise.invocation.CommandReader;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Word;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** The state that the walks of a script's units share, and what they collect. */
final class Analysis {
  final CommandReader reader;
  final Dialect dialect;
  final Reaches reaches;
  final Budget budget = new Budget();
  final Variables variables = new Variables(budget);
  final ScratchFiles scratchFiles = new ScratchFiles();
  final Cell empty = Cell.constant(Start.EMPTY);
  final Cell plain = Cell.constant(Start.PLAIN);

  /** The output of a function that only quoted code reads, if anything does. */
  final Cell unread = Cell.opaque(Start.UNKNOWN, Trail.origin("the output of a function"));

  final Cell absolute = plain.apply(Cell.Kind.ABSOLUTE);

  /** The cell of each argument, tested word and redirection target that is not literal. */
  final IdentityHashMap<Word, Cell> cells = new IdentityHashMap<>();

  /** The latest variables that were assigned a cell whole, since a test of one tells of all. */
  final IdentityHashMap<Cell, List<Integer>> copies = new IdentityHashMap<>();

  final List<Call> calls = new ArrayList<>();
  final List<Facts.Redirection> redirects = new ArrayList<>();

  Analysis(CommandReader reader, Dialect dialect, Script script) {
    this.reader = reader;
    this.dialect = dialect;
    this.reaches = Reaches.of(script);
  }

  Scope newScope(boolean loop) {
    budget.hold(Budget.SCOPE);
    return new Scope(variables, budget, loop);
  }

  void run(Source source, Script script, SourcedFiles files) {
    budget.hold(Budget.COMMENT * script.comments().size());
    Program program = new Program(this, source, script, files);
    program.load();
    List<Unit> units = program.calleesFirst();
    State end = program.main().scope.start(true);
    for (Unit unit : units) {
      State last = new Walk(this, program, unit).summarize();
      end = unit == program.main() ? last : end;
    }
    scratchFiles.connect();
    for (Unit unit : units) {
      if (!unit.scope.entered()) {
        unit.scope.surroundWith(end);
      }
    }
  }
}
