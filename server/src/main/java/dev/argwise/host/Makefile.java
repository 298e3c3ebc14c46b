package dev.argwise.host;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Systems;
import dev.argwise.syntax.Dialect;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The recipes of a Makefile, and its calls of {@code $(shell ...)}. */
final class Makefile implements Host {
  private static final Quoting RECIPE = new Quoting.Escaping("", "", "$", "$$");
  private static final Quoting FUNCTION = new Quoting.Escaping("#()", "", "$", "$$");

  @Override
  public List<Piece> pieces(Source file, Catalog catalog) {
    Optional<List<MakeLine>> lines = MakeLine.split(file.text());
    if (lines.isEmpty() || isForWindows(file)) {
      return List.of();
    }
    MakeVariables variables = new MakeVariables(lines.get());
    Dialect dialect = variables.shell(isFragment(file)).orElse(null);
    return dialect == null
        ? List.of()
        : new Reader(
                file.text(), variables, new MakeConditions(variables, catalog.clues()), dialect)
            .read(lines.get());
  }

  private static final class Reader {
    private final String text;
    private final MakeVariables variables;
    private final MakeConditions conditions;
    private final Dialect dialect;
    private final List<Piece> pieces = new ArrayList<>();
    private int rules;
    private String target = "";

    Reader(String text, MakeVariables variables, MakeConditions conditions, Dialect dialect) {
      this.text = text;
      this.variables = variables;
      this.conditions = conditions;
      this.dialect = dialect;
    }

    List<Piece> read(List<MakeLine> lines) {
      boolean oneShell = text.contains(".ONESHELL");
      for (int i = 0; i < lines.size(); i++) {
        MakeLine line = lines.get(i);
        int end = line.end();
        while (oneShell
            && line.kind() == MakeLine.Kind.RECIPE
            && i + 1 < lines.size()
            && lines.get(i + 1).kind() == MakeLine.Kind.RECIPE
            && text.substring(end, lines.get(i + 1).start()).isBlank()) {
          end = lines.get(++i).end();
        }
        rules +=
            line.kind() == MakeLine.Kind.RECIPE || line.kind() == MakeLine.Kind.CONDITIONAL ? 0 : 1;
        if (line.kind() == MakeLine.Kind.RULE) {
          target =
              line.content()
                  .substring(0, Math.max(0, MakeLine.find(line.content(), 0, ":")))
                  .strip();
        }
        shellCalls(line.start(), end);
        if (line.kind() == MakeLine.Kind.CONDITIONAL) {
          conditions.pass(line.content());
        } else if (line.code() >= 0 && !isForCmd(line.content())) {
          add(line.code(), end, line.start(), line.kind() != MakeLine.Kind.ASSIGNMENT, oneShell);
        }
      }
      return pieces;
    }

    private void shellCalls(int start, int end) {
      String line = text.substring(start, end);
      for (int at = line.indexOf('$'); at >= 0; at = line.indexOf('$', at + 2)) {
        if (line.startsWith("shell ", at + 2)
            && (line.charAt(at + 1) == '(' || line.charAt(at + 1) == '{')) {
          int close = MakeVariables.endOfReference(line, at);
          if (close < 0) {
            return;
          }
          add(start + at + "$(shell ".length(), start + close - 1, start, false, false);
          at = close - 2;
        }
      }
    }

    private void add(int start, int end, int line, boolean recipe, boolean oneShell) {
      Draft draft = new Draft(MappedText.of(text, start, end, recipe ? RECIPE : FUNCTION));
      String code = draft.text();
      int at = recipe ? dropPrefixes(draft, 0) : 0;
      draft.withoutShell =
          dialect == Dialect.SH && code.startsWith("echo ", at) && !needsShell(code.substring(at));
      while (at < code.length()) {
        char c = code.charAt(at);
        int next = at + 1;
        if (c == '$' && next < code.length()) {
          next = reference(draft, at);
        } else if (c == '\n' && recipe && code.startsWith("\t", next)) {
          boolean continued = code.startsWith("\\", at - 1) || code.startsWith("\\\r", at - 2);
          draft.drop(next, next + 1);
          next = oneShell && !continued ? dropPrefixes(draft, next + 1) : next + 1;
        } else if (c == '\\'
            && !recipe
            && (code.startsWith("\n", next) || code.startsWith("\r\n", next))) {
          while (next < code.length() && code.charAt(next) <= ' ') {
            next++;
          }
          draft.unescape(at, next, " ");
        } else if (c == '\\' && !recipe && code.startsWith("#", next)) {
          draft.unescape(at, ++next, "#");
        } else if (c == '@' && Template.endOfName(code, at) > 0) {
          next = Template.endOfName(code, at);
          draft.placeholder(at, next);
        }
        at = next;
      }
      draft.systems = conditions.systems();
      draft.group = rules;
      draft.target = recipe ? target : "";
      if (conditions.systems() == Systems.OTHER
          || (conditions.systems() & ~(Systems.OTHER | Systems.UNNAMED)) == 0) {
        draft.doubt(Piece.Certainty.UNSURE);
      }
      pieces.add(draft.finish(dialect, conditions.doubt(), line));
    }

    /** Drops @, - and +, and a variable that stands for one of them, as $(Q) does. */
    private int dropPrefixes(Draft draft, int from) {
      String code = draft.text();
      int at = from;
      while (at < code.length()) {
        int end = code.charAt(at) == '$' ? MakeVariables.endOfReference(code, at) : -1;
        if (Template.endOfName(code, at) > 0
            && code.startsWith("@", Template.endOfName(code, at))) {
          at = Template.endOfName(code, at);
        } else if ("@-+ \t".indexOf(code.charAt(at)) >= 0 && Template.endOfName(code, at) < 0) {
          at++;
        } else if (end > 0
            && variables.isPrefix(
                code.substring(at, end),
                end < code.length() && Character.isLetter(code.charAt(end)))) {
          at = end;
        } else {
          break;
        }
      }
      draft.drop(from, at);
      return at;
    }

    /** Replaces what a $ starts, and returns where that ends. */
    private int reference(Draft draft, int at) {
      String code = draft.text();
      int end = MakeVariables.endOfReference(code, at);
      if (end < 0) {
        draft.doubt(Piece.Certainty.UNSURE);
        return code.length();
      } else if (code.charAt(at + 1) == '$') {
        draft.unescape(at, end, "$");
        return end;
      }
      String reference = code.substring(at, end);
      Optional<String> value = variables.expand(reference);
      if (value.isPresent()) {
        draft.substitute(at, end, value.get());
      } else if (MakeVariables.isPathname(reference)) {
        draft.values.put(draft.placeholder(at, end), "target");
      } else {
        draft.placeholder(at, end);
      }
      if (value.isEmpty() && MakeVariables.mayBeCode(reference)) {
        draft.doubt(Piece.Certainty.UNSURE);
      }
      return end;
    }
  }

  /**
   * Make starts its default shell only for a line with some of its syntax outside single quotes.
   */
  private static boolean needsShell(String line) {
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '\'';
      if (!quoted && "#;\"*?[]&|<>(){}$`^~!\n".indexOf(line.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFragment(Source file) {
    return !file.name().endsWith("akefile") && !file.name().contains("akefile.");
  }

  /** Such as makefile.vcwin32; a plain Makefile may have rules for several systems. */
  private static boolean isForWindows(Source file) {
    return !file.name().endsWith("akefile")
        && !file.text().contains("ifeq")
        && (file.text().contains("nologo") || file.text().contains("\tif exist "));
  }

  private static boolean isForCmd(String recipe) {
    int start = 0;
    while (start < recipe.length() && "@-".indexOf(recipe.charAt(start)) >= 0) {
      start++;
    }
    return recipe.startsWith("if exist ", start) || recipe.startsWith("if not exist ", start);
  }
}
