package dev.argwise.flow;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.command.Indirection;
import dev.argwise.flow.command.Site;
import dev.argwise.flow.command.Words;
import dev.argwise.flow.fallback.Fallbacks;
import dev.argwise.flow.graph.Cell;
import dev.argwise.flow.graph.Route;
import dev.argwise.flow.graph.Scope;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.graph.State;
import dev.argwise.flow.source.SourcedFiles;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Patterns;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.walk.Program;
import dev.argwise.flow.walk.Unit;
import dev.argwise.host.Presets;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandReader;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** All that the analysis has found out about a script. An instance is for one thread at a time. */
public final class Facts {
  /**
   * An operand in a sourced file that gets a value from the script.
   *
   * @param index that of its token
   */
  public record SourcedUse(Call call, int index, FirstCharacter first) {}

  final Program program;
  final Solver solver;
  private final Script script;
  private final List<Library> libraries;
  private final List<Call> calls;
  private final List<Call> utilityCalls = new ArrayList<>();
  private final List<Call> doubtfulCalls = new ArrayList<>();
  private @Nullable Fallbacks fallbacks;
  private @Nullable IdentityHashMap<Word, Argument> expanded;

  private Facts(Program program, Script script, List<Library> libraries) {
    this.program = program;
    this.solver = program.newSolver();
    this.script = script;
    this.libraries = libraries;
    this.calls = new ArrayList<>(program.sites.size() + 16);
    for (int i = 0; i < program.sites.size(); i++) {
      add(program.sites.get(i));
    }
  }

  public static Facts of(
      Source source,
      Script script,
      Dialect dialect,
      Presets presets,
      Libraries libraries,
      SourcedFiles files) {
    Libraries.Imports imports = new Libraries.Imports();
    List<Library> loaded = List.of();
    if (source.file().isPresent() && !script.dotCommands().isEmpty()) {
      Libraries.Loader loader = libraries.new Loader(source, dialect, files);
      imports = loader.importsOf(source, script);
      loaded = loader.loaded;
    }
    return of(source, script, dialect, presets, libraries.reader, imports, loaded);
  }

  static Facts of(
      Source source,
      Script script,
      Dialect dialect,
      Presets presets,
      CommandReader reader,
      Libraries.Imports imports,
      List<Library> loaded) {
    Program program =
        new Program(
            source, script, dialect, presets, reader, imports.byCommand, imports.programs());
    return new Facts(program, script, loaded);
  }

  private void add(Site site) {
    Argument name = site.words.get(0);
    // One word alone, such as a flag that is true or false, has no options and no operands.
    boolean bare =
        !name.literal()
            && site.words.size() == 1
            && !name.word().isSplit()
            && !Words.isList(name.word());
    List<Site> inner =
        site.isPlain()
            ? Items.none()
            : name.literal()
                ? site.nested()
                : bare ? Items.none() : Items.copyOf(Indirection.of(site, solver));
    if (name.literal() || inner.isEmpty()) {
      Call call = new Call(this, site);
      calls.add(call);
      if (!site.isPlain() && site.line() != null) {
        utilityCalls.add(call);
      }
      if (site.hasDoubtfulWord()) {
        doubtfulCalls.add(call);
      }
    }
    for (int i = 0; i < inner.size(); i++) {
      add(inner.get(i));
    }
  }

  public Source source() {
    return program.file.source();
  }

  public Script script() {
    return script;
  }

  public Dialect dialect() {
    return program.dialect;
  }

  /** The script's commands, in no particular order, but a wrapper before the command it runs. */
  public List<Call> calls() {
    return calls;
  }

  /** The calls of catalogued utilities, less the builtins that name no file and run nothing. */
  public List<Call> utilityCalls() {
    return utilityCalls;
  }

  /** The calls with a word that may start with a hyphen or a plus sign. */
  public List<Call> doubtfulCalls() {
    return doubtfulCalls;
  }

  /** The operands of sourced files to which the script hands what may be taken for an option. */
  public List<SourcedUse> sourcedUses() {
    List<SourcedUse> uses = new ArrayList<>(0);
    for (Program.Handover handover : program.handovers) {
      for (Library library : libraries) {
        library.addUses(handover, solver, uses);
      }
    }
    return uses;
  }

  public Catalog catalog() {
    return program.file.reader().catalog();
  }

  /**
   * Whether some branch is for none but these {@link Systems}, and those that the catalog lacks.
   */
  public boolean hasBranchFor(int systems) {
    for (Route route : program.branches) {
      int passing = solver.passing(route).systems();
      if ((passing & systems) != 0
          && (passing & ~(systems | Systems.OTHER | Systems.UNNAMED)) == 0) {
        return true;
      }
    }
    return false;
  }

  public List<Program.Expanded> expansions() {
    return program.expansions;
  }

  /** The {@link Systems} that get to an expansion. */
  public int systemsAt(Program.Expanded expansion) {
    return systemsIn(expansion.state());
  }

  /** The {@link Systems} that the script does not turn away before its last command. */
  public int systemsThatStay() {
    return calls.isEmpty() ? Systems.ALL : calls.get(calls.size() - 1).systems();
  }

  /** The {@link Systems} that get to the command around an offset, or else to the next one. */
  public int systemsNear(int offset) {
    State nearest = null;
    int end = Integer.MAX_VALUE;
    for (Site site : program.sites) {
      int next = site.position.command().end();
      if (next > offset && next < end) {
        nearest = site.position.state();
        end = next;
      }
    }
    for (Program.Wordless wordless : program.wordless) {
      int next = wordless.command().end();
      if (next > offset && next < end) {
        nearest = wordless.state();
        end = next;
      }
    }
    return nearest == null ? systemsThatStay() : systemsIn(nearest);
  }

  private int systemsIn(State state) {
    return Scope.reach(state, solver).systems() & program.throughout().systems();
  }

  /** Where the script turns set -u on for good. */
  public OptionalInt refusesUnsetFrom() {
    return program.refusesUnsetFrom();
  }

  /** The redirections to and from files, also within a string that is read as code. */
  public List<Program.Redirection> redirections() {
    return program.redirections;
  }

  /**
   * Texts that a word may expand to, through variables and calls; a few at most, and one for each
   * element of an array. They are not split into fields.
   */
  public List<Text> texts(Argument word) {
    if (word.expansion() instanceof Cell cell) {
      return solver.of(cell).single(Text.Cut.NOWHERE_ELSE).texts();
    }
    List<Text.Piece> pieces = new ArrayList<>(2);
    addPieces(word.word().parts(), false, pieces);
    return List.of(Text.of(pieces));
  }

  /** A word of the tree as the analysis expanded it; a word that it did not has no values. */
  public Argument argument(Word word) {
    if (expanded == null && !word.isLiteral()) {
      List<Argument> all = new ArrayList<>(program.testedWords);
      for (Site site : program.sites) {
        all.addAll(site.position.forwarder() == null ? site.words : List.of());
      }
      expanded = new IdentityHashMap<>();
      for (Argument argument : all) {
        if (!argument.literal()) {
          expanded.put(argument.word(), argument);
        }
      }
    }
    return expanded == null ? Argument.of(word) : expanded.getOrDefault(word, Argument.of(word));
  }

  private void addPieces(List<WordPart> parts, boolean quoted, List<Text.Piece> pieces) {
    for (int i = 0; i < parts.size(); i++) {
      WordPart part = parts.get(i);
      if (part instanceof WordPart.DoubleQuoted inner) {
        addPieces(inner.parts(), true, pieces);
      } else if (part instanceof WordPart.Literal literal) {
        boolean pattern = !quoted && Patterns.hasWildcard(literal.text());
        pieces.add(new Text.Known(literal.text(), source(), part, pattern));
      } else if (part instanceof WordPart.Quoted text) {
        pieces.add(new Text.Known(text.text(), source(), part, false));
      } else {
        pieces.add(new Text.Opaque(part, null));
      }
    }
  }

  /** Whether a command is one side of a fallback, or is in a short function that always is. */
  boolean hasFallback(Site site) {
    if (isSideOfFallback(site)) {
      return true;
    }
    Optional<Unit> function = program.functionOf(site.position.state());
    List<Site> callers = function.isEmpty() ? List.of() : function.get().callersThatStandForIt();
    for (Site caller : callers) {
      if (!isSideOfFallback(caller)) {
        return false;
      }
    }
    return !callers.isEmpty();
  }

  private boolean isSideOfFallback(Site site) {
    if (fallbacks == null) {
      fallbacks = new Fallbacks(program.file.reader().catalog(), program.neverReturning());
    }
    return fallbacks.copes(site.position.command(), site.position.enclosure());
  }
}
